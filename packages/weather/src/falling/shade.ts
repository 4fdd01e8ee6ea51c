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

  private readonly fillsBounds = new Uint8Array(MOST_TRIED)

  constructor(private readonly stage: Stage) {}

  survey(min: Float64Array, max: Float64Array, fall: FallState): void {
    const obstacles = this.stage.obstacles.list()
    const lean = this.stage.air.speed / (-fall.velocity[1] * SLOWEST) + SPREAD
    this.ceiling = -Infinity
    this.count = 0
    for (let i = 0; i < obstacles.length; i++) {
      const { min: low, max: high, type, isTurned } = obstacles[i]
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
      if (this.count < MOST_TRIED)
        this.fillsBounds[this.count] = type === 'box' && !isTurned ? 1 : 0
      this.count++
    }
  }

  /** Whether a collider stops the rising ray that `stage.obstacles` holds. */
  blocks(): boolean {
    const { bounds, count } = this
    const { obstacles } = this.stage
    const { from, to } = obstacles
    const perRise = 1 / (to[1] - from[1])
    const leanX = (to[0] - from[0]) * perRise
    const leanZ = (to[2] - from[2]) * perRise
    // A row that a game has set to NaN casts no ray.
    if (!Number.isFinite(leanX + leanZ)) return false
    let mayMeet = count > MOST_TRIED
    for (let i = 0; i < count && count <= MOST_TRIED; i++) {
      const at = 6 * i
      // Where the ray is at the foot and at the top of the bounds.
      const top = bounds[at + 4] - from[1]
      const foot = bounds[at + 1] > from[1] ? bounds[at + 1] - from[1] : 0
      const x0 = from[0] + leanX * foot
      const x1 = from[0] + leanX * top
      if (top < 0 || (x0 < bounds[at] && x1 < bounds[at])) continue
      if (x0 > bounds[at + 3] && x1 > bounds[at + 3]) continue
      const z0 = from[2] + leanZ * foot
      const z1 = from[2] + leanZ * top
      if (z0 < bounds[at + 2] && z1 < bounds[at + 2]) continue
      if (z0 > bounds[at + 5] && z1 > bounds[at + 5]) continue
      const entersBounds =
        x0 >= bounds[at] && x0 <= bounds[at + 3] && z0 >= bounds[at + 2] && z0 <= bounds[at + 5]
      if (entersBounds && this.fillsBounds[i] && foot <= to[1] - from[1]) return true
      mayMeet = true
    }
    return mayMeet && obstacles.blocked('all')
  }
}
