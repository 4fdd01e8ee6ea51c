import type { World } from 'bitecs'
import { type ColliderInfo, forEachTriangle } from 'mizzle'
import { HIGHEST_COVER } from '../colliders/exposure'
import type { WorkCounter } from './work-counter'

// The work of a search, and of each triangle that it finds, in the units of a `WorkCounter`.
const SEARCH_WORK = 60
const TRIANGLE_WORK = 4

/** With more triangles than this round a tile, it is quicker to search their BVHs for each ray. */
const MAX_TRIANGLES = 16_384

/**
 * Whether a solid's triangles stop the same rays as the solid does. A ray that starts inside a box
 * must be long enough to reach a face.
 */
export function isMadeOfTriangles({ type, min, max }: ColliderInfo): boolean {
  return type === 'mesh' || (type === 'box' && max[1] - min[1] < HIGHEST_COVER)
}

/** A copy of the triangles in or near one tile, so that one search serves all its cells. */
export class TriangleList {
  /** Nine world coordinates for each triangle. */
  corners = new Float64Array(9 * 64)
  /** The collider of each triangle. Those of one call to `add` are together. */
  readonly owners: ColliderInfo[] = []
  count = 0
  /** The box that `add` searches. */
  readonly min = new Float64Array(3)
  readonly max = new Float64Array(3)
  /** It is thrown to end a search, as `forEachTriangle` cannot be stopped in any other way. */
  private readonly overflow = new RangeError('There are too many triangles to list.')

  constructor(
    private readonly world: World,
    private readonly counter: WorkCounter,
  ) {}

  clear(): void {
    this.count = 0
  }

  /** Adds a collider's triangles in the box. Returns false if there are too many. */
  add(collider: ColliderInfo): boolean {
    this.counter.work += SEARCH_WORK
    const first = this.count
    try {
      forEachTriangle(this.world, collider.entity, this.min, this.max, this.append)
    } catch (error) {
      if (error === this.overflow) return false
      throw error
    }
    for (let i = first; i < this.count; i++) this.owners[i] = collider
    return true
  }

  private readonly append = (triangle: Float64Array): void => {
    if (this.count === MAX_TRIANGLES) throw this.overflow
    this.counter.work += TRIANGLE_WORK
    const at = 9 * this.count++
    if (at === this.corners.length) {
      const grown = new Float64Array(2 * at)
      grown.set(this.corners)
      this.corners = grown
    }
    const { corners } = this
    for (let k = 0; k < 9; k++) corners[at + k] = triangle[k]
  }
}
