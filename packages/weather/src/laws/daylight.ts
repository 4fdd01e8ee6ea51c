const OVERHEAD_SUN = 110_000 // lux
const SUNSET = 400 // lux
const STARLIGHT = 0.002 // lux
const TWILIGHT_TENFOLD = 2.9 // degrees that the sun sinks while the light falls tenfold

/** Light on level ground in lux, for a sun `elevation` degrees up and `cloud` 0–1. Good to 2×. */
export function daylight(elevation: number, cloud: number): number {
  const direct = OVERHEAD_SUN * Math.max(Math.sin((elevation * Math.PI) / 180), 0)
  const twilight = SUNSET * 10 ** (Math.min(elevation, 0) / TWILIGHT_TENFOLD)
  return (direct + twilight + STARLIGHT) * (1 - 0.75 * cloud ** 3)
}
