import { type ColliderInfo, queryColliders } from 'mizzle'
import { HIGHEST_COVER } from '../exposure'
import { STEEPEST_SLANT, type Stage } from './stage'

/** Metres that a box may move along each axis before the list is made again. */
const MARGIN = 8

/** The colliders that could shade a box, kept from frame to frame since a level may have thousands. */
export class NearbyColliders {
  private readonly near: ColliderInfo[] = []
  /** What the list was made from, and where the box's least corner then was. */
  private all: readonly ColliderInfo[] = []
  private version = -1
  private readonly corner = new Float64Array(3)

  constructor(private readonly stage: Stage) {}

  /** At least all that could, but for the terrain and the floor. The box keeps its size. */
  find(min: Float64Array, max: Float64Array): readonly ColliderInfo[] {
    const { world, solids } = this.stage
    const all = queryColliders(world)
    let isStale = all !== this.all || solids.version !== this.version
    for (let axis = 0; axis < 3; axis++) {
      isStale ||= Math.abs(min[axis] - this.corner[axis]) > MARGIN
    }
    if (!isStale) return this.near
    this.all = all
    this.version = solids.version
    this.corner.set(min)
    this.list(min, max)
    return this.near
  }

  private list(min: Float64Array, max: Float64Array): void {
    const { all, near } = this
    const { terrain, floor, shelter } = this.stage.obstacles
    let count = 0
    for (let i = 0; i < all.length; i++) {
      const { entity, type, moves, min: low, max: high } = all[i]
      if (entity === terrain.entity || entity === floor.entity) continue
      const rise = Math.min(high[1] - min[1] + MARGIN, HIGHEST_COVER)
      const reach = MARGIN + rise * STEEPEST_SLANT
      const isNear =
        rise >= 0 &&
        low[0] <= max[0] + reach &&
        high[0] >= min[0] - reach &&
        low[2] <= max[2] + reach &&
        high[2] >= min[2] - reach
      // These can come near with no change to the solids.
      const mayArrive = moves > 0 || type === 'plane' || entity === shelter.entity
      if (isNear || mayArrive) near[count++] = all[i]
    }
    near.length = count
  }
}
