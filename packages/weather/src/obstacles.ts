import type { EntityId, World } from 'bitecs'
import { queryColliders, type RayHit, raycast } from 'mizzle'
import type { Hold } from './owned'
import type { SolidSet } from './solids'
import { dropToGround, type Heightfield } from './terrain/terrain'

/** A collider as core lists it. */
export type Obstacle = ReturnType<typeof queryColliders>[number]

/** Which colliders stop a ray: all, all but the viewer's shelter, or those that stay put. */
export type Counting = 'all' | 'unsheltered' | 'fixed'

const MOST_PASSED_THROUGH = 8
const CLEARANCE = 0.01 // m

/** A class, since a literal can share its shape with one whose `distance` is not a plain double. */
class Hit implements RayHit {
  distance = 0
  readonly point = new Float64Array(3)
  readonly normal = new Float64Array(3)
  collider = 0
}

/** The colliders that can stand between a point and the sky. The terrain is never one of them. */
export class Obstacles {
  /** The ends of the ray that `blocked` casts, in world metres. */
  readonly from = new Float64Array(3)
  readonly to = new Float64Array(3)
  readonly hit = new Hit()
  /** Weather's own colliders. */
  terrain: Hold = { entity: 0 }
  floor: Hold = { entity: 0 }
  shelter: Hold = { entity: 0 }
  terrainShape: Heightfield | undefined
  private listed: readonly Obstacle[] = []
  private others: readonly Obstacle[] = []
  private readonly byEntity = new Map<EntityId, Obstacle>()

  constructor(
    private readonly world: World,
    private readonly solids: SolidSet,
  ) {}

  /** A new array only when a collider has been added or removed. */
  list(): readonly Obstacle[] {
    const listed = queryColliders(this.world)
    if (listed === this.listed) return this.others
    this.listed = listed
    this.others = listed.filter(
      ({ entity }) => entity !== this.terrain.entity && entity !== this.floor.entity,
    )
    this.byEntity.clear()
    for (const obstacle of this.others) this.byEntity.set(obstacle.entity, obstacle)
    return this.others
  }

  /** Whether a collider leaves its mark on the ground. A plane has no edges to mark. */
  isFixed(obstacle: Obstacle): boolean {
    return obstacle.type !== 'plane' && this.solids.has(obstacle)
  }

  /** Whether the ray meets a collider that counts, which is then in `hit`. It may move the ray. */
  blocked(counting: Counting): boolean {
    if (this.list().length === 0) return false
    for (let passed = 0; passed < MOST_PASSED_THROUGH; passed++) {
      if (!raycast(this.world, this.from, this.to, this.hit)) return false
      const obstacle = this.byEntity.get(this.hit.collider)
      if (!obstacle) {
        if (this.to[1] < this.from[1]) return false
        this.climb()
        continue
      }
      if (counting === 'all') return true
      if (counting === 'fixed' ? this.isFixed(obstacle) : obstacle.entity !== this.shelter.entity) {
        return true
      }
      if (!this.passThrough(obstacle)) return false
    }
    return false
  }

  /** The air lifts over a hill, so a ray that meets the terrain goes on straight up from there. */
  private climb(): void {
    const { from, to, terrainShape } = this
    from[0] = to[0] = this.hit.point[0]
    from[2] = to[2] = this.hit.point[2]
    dropToGround(terrainShape, from)
    from[1] += CLEARANCE
    to[1] = Math.max(to[1], from[1])
  }

  /** Moves `from` to just beyond an obstacle's bounds. Returns whether any of the ray is left. */
  private passThrough({ min, max }: Obstacle): boolean {
    const { from, to } = this
    let exit = 1
    for (let axis = 0; axis < 3; axis++) {
      const span = to[axis] - from[axis]
      if (span > 0) exit = Math.min(exit, (max[axis] + CLEARANCE - from[axis]) / span)
      if (span < 0) exit = Math.min(exit, (min[axis] - CLEARANCE - from[axis]) / span)
    }
    for (let axis = 0; axis < 3; axis++) from[axis] += (to[axis] - from[axis]) * exit
    return exit < 1
  }
}
