import type { FallKind, WeatherScene } from 'mizzle/weather'

/**
 * The steepest slant that is drawn, in metres aside for each metre of fall. Eddies fill the lee of a
 * house, with snow most of all, and a map along one direction would leave it bare with a hard edge.
 */
const STEEPEST: Record<FallKind, number> = { rain: 0.25, drizzle: 0.2, snow: 0.1, hail: 0.25 }
const KINDS = Object.keys(STEEPEST) as FallKind[]
/** Metres of snow from which it is the snow's outline that shows, and not the rain's. */
const LYING_SNOW = 0.005

/** The direction from which what lies on surfaces has come. */
export class DrawnSlant {
  /** Metres along X and Z for each metre up. */
  x = 0
  z = 0
  #snowDepth = 0

  update({ falls, ground }: WeatherScene): void {
    const depth = ground.open[2]
    // Old snow stays where it fell, so a new wind counts by the share of the snow that it brought.
    const weight = depth > LYING_SNOW ? Math.max(depth - this.#snowDepth, 0) / depth : 1
    this.#snowDepth = depth
    let total = 0
    let x = 0
    let z = 0
    for (let i = 0; i < KINDS.length; i++) {
      const { rate, velocity } = falls[KINDS[i]]
      if (rate === 0) continue
      const sideways = Math.sqrt(velocity[0] ** 2 + velocity[2] ** 2) / STEEPEST[KINDS[i]]
      const scale = rate / Math.sqrt(velocity[1] ** 2 + sideways ** 2)
      x -= velocity[0] * scale
      z -= velocity[2] * scale
      total += rate
    }
    if (total === 0) return
    this.x += (x / total - this.x) * weight
    this.z += (z / total - this.z) * weight
  }
}
