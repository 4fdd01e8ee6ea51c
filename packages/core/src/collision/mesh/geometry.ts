import { type Bvh, draftBvh, type Vertices } from './bvh'
import { buildSorted, type Work } from './morton-build'

/** A draft over this many triangles or fewer is as good as any tree. */
const MOST_LEFT_AS_DRAFT = 4

/**
 * Our copy of a mesh's triangles, shared by all its placements. It answers from a draft BVH at once,
 * and a better one is built in slices, so that adding a large mesh makes no long frame.
 */
export class Geometry {
  bvh: Bvh
  /** The rest of the build, until it is done. */
  building: Work<Bvh> | undefined
  /**
   * Nodes and triangles tested through the draft, and not yet matched by as much work on the build.
   * A draft that answers slowly is therefore soon replaced, whether or not the world is stepped.
   */
  debt = 0
  users = 0

  /** `siblings` are the live geometries made from the same `positions` array, this one among them. */
  constructor(
    readonly vertices: Vertices,
    readonly indices: Int32Array,
    readonly isIndexed: boolean,
    private readonly siblings: Geometry[],
  ) {
    this.bvh = draftBvh(vertices, indices)
    this.building = indices.length > 3 * MOST_LEFT_AS_DRAFT ? buildSorted(this.bvh) : undefined
    siblings.push(this)
  }

  /** Builds until it has done this much work or has finished. Returns what is left, or overspent. */
  build(work: number): number {
    let left = work
    while (this.building && left > 0) {
      const slice = this.building.next()
      if (slice.done) {
        this.bvh = slice.value
        this.building = undefined
      } else {
        left -= slice.value
      }
    }
    return left
  }

  /** The tree for a query to use from start to end. */
  tree(): Bvh {
    this.debt = this.building ? this.build(this.debt) : 0
    return this.bvh
  }

  release(): void {
    if (--this.users > 0) return
    this.siblings.splice(this.siblings.indexOf(this), 1)
    this.building = undefined
  }
}
