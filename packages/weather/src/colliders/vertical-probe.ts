import { type ColliderInfo, forEachTriangle, raycast } from 'mizzle'
import { LIFT } from './exposure'
import type { Site } from './site'

/** Metres. A surface this close beneath another is hidden by it, and is no storey of its own. */
export const LEAST_HEADROOM = 0.3

/** Metres. Two faces of a mesh that look at each other across less than this are an inside-out slab. */
const THICKEST_INVERTED_SLAB = 1.5
/** The most metres of rise in a metre that a structure's surface is taken to have. */
const STEEPEST = 4
/** A line that misses a triangle by this share of its size still meets it, so seams have no gaps. */
const SEAM = 1e-6
/** Metres round the line in which triangles are asked for. */
export const MARGIN = 1e-3
/** Metres above and below zero between which structures are looked for. */
const TALLEST = 1e7

/** Triangles copied from colliders: nine world coordinates for each, and the collider that it came from. */
interface Triangles {
  readonly corners: Float64Array
  readonly owners: readonly ColliderInfo[]
}

/** A place where a vertical line passes through a surface. */
export class Crossing {
  y = 0.5
  /** Metres of rise in a metre along X and along Z. */
  slopeX = 0.5
  slopeZ = 0.5
  /** Undefined on the base. */
  structure: ColliderInfo | undefined = undefined
  isWoundDown = false
  /** Whether it seems to be the lower face of a closed mesh. A mesh's winding can mislead. */
  isUnderside = false
  /** Whether it is the highest on its line. */
  isTop = false
}

/**
 * Intersects a vertical line with the world, to find every storey along it. The ground's survey,
 * the samplers and the wind all use it.
 */
export class VerticalProbe {
  /** The line's x and z are read from here. */
  readonly point = new Float64Array(3)
  /** The first `count` are the result, from the top down. The objects are reused. */
  readonly crossings: Crossing[] = []
  count = 0
  private structure: ColliderInfo | undefined = undefined
  private readonly near: ColliderInfo[] = []
  private nearCount = 0
  private readonly min = new Float64Array(3)
  private readonly max = new Float64Array(3)

  constructor(private readonly site: Site) {}

  /** Probes the base and the given structures. Returns how many of those the line came near. */
  probe(structures: readonly ColliderInfo[], count = structures.length): number {
    const { point, min, max } = this
    min[0] = point[0] - MARGIN
    min[1] = -Infinity
    min[2] = point[2] - MARGIN
    max[0] = point[0] + MARGIN
    max[1] = Infinity
    max[2] = point[2] + MARGIN
    this.count = 0
    let tried = 0
    for (let i = 0; i < count; i++) {
      const { min: low, max: high } = structures[i]
      if (low[0] > max[0] || high[0] < min[0] || low[2] > max[2] || high[2] < min[2]) continue
      this.intersectStructure(structures[i])
      tried++
    }
    this.finish()
    return tried
  }

  /** Probes the base and some triangles of a list: the first `count` of `chosen`, in rising order. */
  probeTriangles({ corners, owners }: Triangles, chosen: readonly number[], count: number): void {
    const west = this.point[0] - MARGIN
    const east = this.point[0] + MARGIN
    this.count = 0
    this.structure = undefined
    for (let i = 0; i < count; i++) {
      const at = 9 * chosen[i]
      if (corners[at] < west && corners[at + 3] < west && corners[at + 6] < west) continue
      if (corners[at] > east && corners[at + 3] > east && corners[at + 6] > east) continue
      if (owners[chosen[i]] !== this.structure) this.markUndersides()
      this.structure = owners[chosen[i]]
      this.intersectTriangle(corners, at)
    }
    this.markUndersides()
    this.finish()
  }

  /**
   * Probes the base and all the world's structures. The broad phase is a raycast whose filter notes
   * each collider and rejects it.
   */
  probeWorld(): void {
    const { point, min, max } = this
    min.set(point)
    max.set(point)
    min[1] = -TALLEST
    max[1] = TALLEST
    this.nearCount = 0
    raycast(this.site.geometry.world, max, min, undefined, this.collect)
    this.probe(this.near, this.nearCount)
  }

  /** The base, or with no base the lowest storey. */
  findGround(): Crossing | undefined {
    const { hasBase } = this.site
    for (let i = this.count - 1; i >= 0; i--) {
      const crossing = this.crossings[i]
      if (hasBase ? !crossing.structure : !crossing.isUnderside) return crossing
    }
    return undefined
  }

  /** The highest surface that is no more than `tolerance` metres above a point on the line. */
  findUnder(point: Float64Array, tolerance: number): Crossing | undefined {
    for (let i = 0; i < this.count; i++) {
      const crossing = this.crossings[i]
      // What was taken for an underside is a floor after all, if something stands on it.
      if (crossing.y <= point[1] + (crossing.isUnderside ? LIFT : tolerance)) return crossing
    }
    return undefined
  }

  private readonly collect = (collider: ColliderInfo): boolean => {
    if (this.site.isStructure(collider)) this.near[this.nearCount++] = collider
    return false
  }

  private finish(): void {
    if (this.site.hasBase) this.intersectBase()
    if (this.count > 1) this.removeHidden()
    if (this.count > 0) this.crossings[0].isTop = true
  }

  private intersectStructure(structure: ColliderInfo): void {
    this.structure = structure
    if (structure.type === 'sphere') this.intersectSphere(structure)
    else forEachTriangle(this.site.geometry.world, structure.entity, this.min, this.max, this.visit)
    this.markUndersides()
  }

  private intersectBase(): void {
    this.structure = undefined
    const crossing = this.nextCrossing()
    this.site.dropToBase(this.point)
    crossing.y = this.point[1]
    crossing.slopeX = crossing.slopeZ = 0
    this.insert(crossing)
  }

  /** A sphere has too many triangles to go through for each line. */
  private intersectSphere({ min, max }: ColliderInfo): void {
    const radius = (max[1] - min[1]) / 2
    const x = this.point[0] - min[0] - radius
    const z = this.point[2] - min[2] - radius
    const rise = Math.sqrt(radius * radius - x * x - z * z)
    if (!(rise > 0)) return
    const crossing = this.nextCrossing()
    crossing.y = min[1] + radius + rise
    crossing.slopeX = -x / rise
    crossing.slopeZ = -z / rise
    this.insert(crossing)
  }

  private readonly visit = (corners: Float64Array): void => this.intersectTriangle(corners, 0)

  private intersectTriangle(corners: Float64Array, at: number): void {
    const ux = corners[at + 3] - corners[at]
    const uz = corners[at + 5] - corners[at + 2]
    const vx = corners[at + 6] - corners[at]
    const vz = corners[at + 8] - corners[at + 2]
    const upward = uz * vx - ux * vz
    if (upward === 0 || (upward < 0 && this.structure?.type !== 'mesh')) return
    const x = this.point[0] - corners[at]
    const z = this.point[2] - corners[at + 2]
    const u = (z * vx - x * vz) / upward
    const v = (x * uz - z * ux) / upward
    if (!(u >= -SEAM && v >= -SEAM && u + v <= 1 + SEAM)) return
    const uy = corners[at + 4] - corners[at + 1]
    const vy = corners[at + 7] - corners[at + 1]
    const crossing = this.nextCrossing()
    crossing.y = corners[at + 1] + u * uy + v * vy
    crossing.slopeX = (vy * uz - uy * vz) / upward
    crossing.slopeZ = (uy * vx - vy * ux) / upward
    crossing.isWoundDown = upward < 0
    this.insert(crossing)
  }

  /** The first unused crossing, to fill in and then insert. */
  private nextCrossing(): Crossing {
    if (this.count === this.crossings.length) this.crossings.push(new Crossing())
    const crossing = this.crossings[this.count]
    crossing.structure = this.structure
    crossing.isWoundDown = crossing.isUnderside = crossing.isTop = false
    return crossing
  }

  private insert(crossing: Crossing): void {
    const { crossings } = this
    crossing.slopeX = Math.min(Math.max(crossing.slopeX, -STEEPEST), STEEPEST)
    crossing.slopeZ = Math.min(Math.max(crossing.slopeZ, -STEEPEST), STEEPEST)
    let at = this.count++
    for (; at > 0 && crossings[at - 1].y < crossing.y; at--) crossings[at] = crossings[at - 1]
    crossings[at] = crossing
  }

  /** A mesh's highest face is a top, however it is wound. Those below are judged by the tops above. */
  private markUndersides(): void {
    const mesh = this.structure
    if (mesh?.type !== 'mesh') return
    let isUnderUpwardTop = false
    let downwardTop = Infinity
    for (let i = 0; i < this.count; i++) {
      const crossing = this.crossings[i]
      if (crossing.structure !== mesh) continue
      crossing.isUnderside = crossing.isWoundDown
        ? isUnderUpwardTop
        : downwardTop - crossing.y < THICKEST_INVERTED_SLAB
      if (crossing.isUnderside) continue
      if (crossing.isWoundDown) downwardTop = crossing.y
      else isUnderUpwardTop = true
    }
  }

  /** The base is always kept, and stands for whatever lies flush with it. */
  private removeHidden(): void {
    const { crossings } = this
    const flush = this.site.hasBase ? this.point[1] + LIFT : -Infinity
    let above = Infinity
    let kept = 0
    for (let i = 0; i < this.count; i++) {
      const crossing = crossings[i]
      const isFlush = crossing.y <= flush && crossing.y > flush - LEAST_HEADROOM
      if (crossing.structure && (isFlush || above - crossing.y < LEAST_HEADROOM)) continue
      if (!crossing.isUnderside) above = crossing.y
      crossings[i] = crossings[kept]
      crossings[kept++] = crossing
    }
    this.count = kept
  }
}
