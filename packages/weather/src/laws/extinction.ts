import { dropSpeed, hailSpeed } from './fall-speed'

// Rates are in mm/h of water, and extinctions in 1/m. Extinctions add.

/** Extinction × visibility: at the meteorological optical range, 5% of contrast is left. */
export const OPTICAL_RANGE = -Math.log(0.05)
/** Extinction of air with nothing falling, which lets one see 40 km. */
export const CLEAR_AIR = OPTICAL_RANGE / 40_000

const SNOW_SPEED = 1 // m/s
const DRIZZLE_DIAMETER = 0.35 // mm
const HAIL_DIAMETER = 10 // mm

/** σ = 0.312·R^0.67 per km. Published fits differ by up to 1.75×. */
export function rainExtinction(rate: number): number {
  return 0.312e-3 * rate ** 0.67
}

/** σ = 10.36·C^0.7776 per km, for C g/m³ in the air (NOAA's UPP). Observations scatter 3–10×. */
export function snowExtinction(rate: number): number {
  const concentration = rate / 3.6 / SNOW_SPEED
  return 10.36e-3 * concentration ** 0.7776
}

/** Geometric optics: equal spheres far larger than light waves remove twice their cross-section. */
function sphereExtinction(rate: number, diameter: number, speed: number): number {
  return (3 * rate) / (3600 * speed * diameter)
}

/** Drizzle, taken as equal drops. */
export function drizzleExtinction(rate: number): number {
  return sphereExtinction(rate, DRIZZLE_DIAMETER, dropSpeed(DRIZZLE_DIAMETER))
}

/** Hail, taken as equal stones. */
export function hailExtinction(rate: number): number {
  return sphereExtinction(rate, HAIL_DIAMETER, hailSpeed(HAIL_DIAMETER))
}
