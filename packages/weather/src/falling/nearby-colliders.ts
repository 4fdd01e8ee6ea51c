import { type ColliderInfo, queryColliders } from 'mizzle'
import { HIGHEST_COVER } from '../colliders/exposure'
import { STEEPEST_SLANT, type Stage } from './stage'

/** Metres that a box may move along each axis before the list is made again. */
const MARGIN = 8
/** With more colliders than this around a box, it is too slow to try each ray against each. */
export const MAX_DIRECT_TESTS = 32

function isMesh({ type }: ColliderInfo): boolean {
  return type === 'mesh'
}

/** The colliders that could shade a box, kept from frame to frame since a level may have thousands. */
export class NearbyColliders {
  /** Whether the solids are left to a shadow map, as they are too many or one of them is a mesh. */
  areSolidsMapped = false
  /** The greatest y of the solids that are left to it. */
  mappedCeiling = -Infinity
  private readonly near: ColliderInfo[] = []
  /** What the list was made from, and where the box's least corner then was. */
  private all: readonly ColliderInfo[] = []
  private version = -1
  private readonly corner = new Float64Array(3)
  private readonly origin = new Float64Array(3)

  constructor(private readonly stage: Stage) {}

  /**
   * Returns every collider that could shade the box, and perhaps more. It leaves out the terrain,
   * the floor and the solids in the shadow map.
   */
  find(min: Float64Array, max: Float64Array): readonly ColliderInfo[] {
    const { world, solids, origin } = this.stage
    const all = queryColliders(world)
    let isStale = all !== this.all || solids.version !== this.version
    for (let axis = 0; axis < 3; axis++) {
      isStale ||=
        Math.abs(min[axis] - this.corner[axis]) > MARGIN || origin[axis] !== this.origin[axis]
    }
    if (!isStale) return this.near
    this.all = all
    this.version = solids.version
    this.corner.set(min)
    this.origin.set(origin)
    this.list(min, max)
    this.removeMapped()
    return this.near
  }

  private list(min: Float64Array, max: Float64Array): void {
    const { near } = this
    const { ownColliders, solids } = this.stage
    const { members, bounds } = solids
    let count = 0
    for (let i = 0, at = 0; i < members.length; i++, at += 6) {
      const rise = Math.min(bounds[at + 4] - min[1] + MARGIN, HIGHEST_COVER)
      const reach = MARGIN + rise * STEEPEST_SLANT
      if (bounds[at] > max[0] + reach || bounds[at + 3] < min[0] - reach) continue
      if (bounds[at + 2] > max[2] + reach || bounds[at + 5] < min[2] - reach || rise < 0) continue
      const { entity } = members[i]
      if (entity !== ownColliders.terrain.entity && entity !== ownColliders.floor.entity)
        near[count++] = members[i]
    }
    // The other colliders can come near with no change to the solids.
    for (const collider of solids.others) near[count++] = collider
    near.length = count
  }

  private removeMapped(): void {
    const { near } = this
    const { solids } = this.stage
    this.mappedCeiling = -Infinity
    this.areSolidsMapped = near.length > MAX_DIRECT_TESTS || near.some(isMesh)
    if (!this.areSolidsMapped) return
    let count = 0
    for (const collider of near) {
      if (collider.type === 'plane' || !solids.has(collider)) near[count++] = collider
      else this.mappedCeiling = Math.max(this.mappedCeiling, collider.max[1])
    }
    near.length = count
    this.areSolidsMapped = this.mappedCeiling > -Infinity
  }
}
