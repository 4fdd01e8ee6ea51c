import { HIGHEST_COVER, SPREAD } from '../exposure'
import type { FallState } from './fall'
import type { Stage } from './stage'

/** With more colliders than this around a box, core's grid is quicker than trying each. */
const MOST_TRIED = 32
/** The slowest particles of a kind fall at about this share of the typical speed. */
const SLOWEST = 1 / 3

/** The colliders that stand in or upwind of a box. Most of its rows can then do without a ray. */
export class Shade {
  /** The y above which none of them reaches. */
  ceiling = -Infinity
  private count = 0
  /** The least and then the greatest corner of each. */
  private readonly bounds = new Float64Array(6 * MOST_TRIED)

  constructor(private readonly stage: Stage) {}

  survey(min: Float64Array, max: Float64Array, fall: FallState): void {
    const obstacles = this.stage.obstacles.list()
    const lean = this.stage.air.speed / (-fall.velocity[1] * SLOWEST) + SPREAD
    this.ceiling = -Infinity
    this.count = 0
    for (let i = 0; i < obstacles.length; i++) {
      const { min: low, max: high } = obstacles[i]
      const reach = Math.min(high[1] - min[1], HIGHEST_COVER) * lean
      const isAside =
        low[0] > max[0] + reach ||
        high[0] < min[0] - reach ||
        low[2] > max[2] + reach ||
        high[2] < min[2] - reach
      if (isAside || high[1] < min[1]) continue
      this.ceiling = Math.max(this.ceiling, high[1])
      for (let axis = 0; axis < 3 && this.count < MOST_TRIED; axis++) {
        this.bounds[6 * this.count + axis] = low[axis]
        this.bounds[6 * this.count + 3 + axis] = high[axis]
      }
      this.count++
    }
  }

  /** Whether a collider stops the ray that `stage.obstacles` holds. */
  blocks(): boolean {
    const { bounds, count } = this
    const { obstacles } = this.stage
    const { from, to } = obstacles
    const west = Math.min(from[0], to[0])
    const east = Math.max(from[0], to[0])
    const north = Math.min(from[2], to[2])
    const south = Math.max(from[2], to[2])
    // Written so that a row that a game has set to NaN casts no ray.
    let mayMeet = count > MOST_TRIED && west <= east && north <= south
    for (let at = 0; !mayMeet && at < 6 * count; at += 6) {
      const overlapsX = bounds[at] <= east && bounds[at + 3] >= west
      const overlapsZ = bounds[at + 2] <= south && bounds[at + 5] >= north
      mayMeet = overlapsX && overlapsZ && bounds[at + 4] >= from[1]
    }
    return mayMeet && obstacles.blocked('all')
  }
}
