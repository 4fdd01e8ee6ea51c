import { vector } from '../../base/maths/vector'
import { MAX_DEPTH } from './bvh'
import { Geometry } from './geometry'
import {
  checkLengths,
  copyIndices,
  copyPositions,
  type Numbers,
  sameIndices,
  samePositions,
} from './mesh-arrays'
import { TriangleSweep } from './triangle'

/** The building done in each step. It is counted in work and not in time, so that runs repeat. */
const WORK_A_STEP = 20_000

/** What the meshes of one world share: their geometries, and the scratch space of a query. */
export class MeshStore {
  readonly sweep = new TriangleSweep()
  readonly stack = new Int32Array(MAX_DEPTH)
  readonly box = vector(6)
  /** By the game's `positions` array, which is not kept alive. */
  private readonly geometries = new WeakMap<object, Geometry[]>()
  private readonly unfinished = new Set<Geometry>()

  /** Finds or makes the geometry of these arrays. They are compared in full, as a game may refill them. */
  acquire(positions: Numbers, indices: Numbers | undefined): Geometry {
    checkLengths(positions, indices)
    const siblings = this.geometries.get(positions) ?? []
    // Parts of one model often share their vertices, and differ in their indices.
    const vertices = siblings.find((other) => samePositions(other.vertices, positions))?.vertices
    const geometry =
      siblings.find(
        (other) =>
          other.vertices === vertices &&
          (indices ? sameIndices(other.indices, indices) : !other.isIndexed),
      ) ??
      new Geometry(
        vertices ?? copyPositions(positions),
        copyIndices(indices, positions.length / 3),
        indices !== undefined,
        siblings,
      )
    this.geometries.set(positions, siblings)
    if (geometry.building) this.unfinished.add(geometry)
    geometry.users++
    return geometry
  }

  release(geometry: Geometry): void {
    geometry.release()
    if (!geometry.building) this.unfinished.delete(geometry)
  }

  /** Does one step's share of the builds, oldest first. */
  buildSlice(): void {
    const { unfinished } = this
    if (unfinished.size === 0) return
    let work = WORK_A_STEP
    for (const geometry of unfinished) {
      work = geometry.build(work)
      if (geometry.building) return
      unfinished.delete(geometry)
    }
  }
}
