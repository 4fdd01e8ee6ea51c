import { type ColliderInfo, raycast } from 'mizzle'
import { HIGHEST_COVER } from '../colliders/exposure'
import { LEAST_MESH_TOLERANCE } from './effects'
import type { FallState } from './fall'
import { Hit } from './hit'
import { type Stage, steepestSlant } from './stage'

/** A box has about one cell for this many rows, within these limits on the cells along its side. */
const ROWS_PER_CELL = 16
const CELLS_ACROSS = [24, 100] as const
/** A change of slant, in metres for each metre up, for which the map is started again. */
const SLANT_TOLERANCE = 0.05
/** Metres that the box may rise or sink before the map is started again. */
const LEVEL_TOLERANCE = 100
/** The rays that may go to filling the map, for each point that it is asked about. */
const RAYS_PER_POINT = 0.25
/** The same in a frame in which the solids have changed. A new mesh has only its draft BVH, so rays cost more. */
const RAYS_PER_POINT_AT_CHANGE = 0.02
/** Once a frame has cast this many rays to fill the map, its stale cells wait. */
const RAYS_FOR_STALE_CELLS = 64
/** The most cells by which a ridge is taken to stand above the samples on each side of it. */
const HIGHEST_RIDGE = 2
const CLEARANCE = 0.02 // m
/** Metres. It stands for an endless side of a collider, so that shearing gives no NaN. */
const ENDLESS = 1e12

/**
 * The numbers kept for a point of the lattice: the height at which its ray first meets a solid, and
 * for the cell that starts there, the heights above which all is open and below which all is covered.
 */
const enum Entry {
  Sample,
  OpenAbove,
  CoveredBelow,
  /** 1 if the solids there have changed since those two heights were found. */
  IsStale,
  Count,
}

/**
 * A shadow map of the solids round one box, as the typical particle's fall sees them. It spares
 * most rows a ray of their own among meshes. It is a torus that is fixed to the world, and is
 * filled by rays where it is read. Near the edge of a shadow it casts a short ray from the point.
 */
export class ShadowMap {
  /** The point that `isCovered` is asked about, in world metres. */
  readonly point = new Float64Array(3)
  /** Metres by which a shadow may be too wide. With cells no wider, fewer points need a ray. */
  tolerance = 0.5
  /** Heights are measured from this y, at which the lattice is not sheared. NaN is not yet known. */
  private level = Number.NaN
  private heights = new Float32Array(0)
  /** The column and row of the lattice that each place in the torus now holds. */
  private owners = new Int32Array(0)
  private side = 0
  /** Metres across a cell. */
  private cell = 0.5
  /** Metres along X and Z for each metre up. */
  private slantX = 0.5
  private slantZ = 0.5
  private raysLeft = 0.5
  private raysPerPoint = RAYS_PER_POINT
  private raysThisFrame = 0
  /** Metres up that `castFromPoint` goes. It is a field because an argument would be boxed. */
  private rise = 0.5
  private version = -1
  /** The world's origin when the lattice was laid out. */
  private readonly origin = new Float64Array(3)
  /** The part of the lattice under changed solids: least column and row, then greatest. */
  private readonly changed = new Float64Array(4)
  private readonly from = new Float64Array(3)
  private readonly to = new Float64Array(3)
  private readonly hit = new Hit()

  constructor(
    private readonly stage: Stage,
    private readonly castsShadow: (collider: ColliderInfo) => boolean,
  ) {}

  /** Call in each frame, with the box, the rows that it can hold, and what falls in it. */
  follow(min: Float64Array, max: Float64Array, rows: number, { velocity, kind }: FallState): void {
    const { solids, origin } = this.stage
    const steepest = steepestSlant(this.stage, kind.flutters)
    const aside = Math.sqrt(velocity[0] ** 2 + velocity[2] ** 2)
    const seconds = 1 / Math.max(-velocity[1], aside / steepest)
    const slantX = -velocity[0] * seconds
    const slantZ = -velocity[2] * seconds
    const wanted = Math.sqrt(rows / ROWS_PER_CELL)
    const across = Math.min(Math.max(wanted, CELLS_ACROSS[0]), CELLS_ACROSS[1])
    const finest = Math.min(this.tolerance, LEAST_MESH_TOLERANCE)
    const cell = Math.max((max[0] - min[0]) / across, finest)
    const isCurrent =
      origin[0] === this.origin[0] &&
      origin[1] === this.origin[1] &&
      origin[2] === this.origin[2] &&
      Math.abs(cell / this.cell - 1) < 0.1 &&
      Math.abs(min[1] - this.level) < LEVEL_TOLERANCE &&
      Math.abs(slantX - this.slantX) + Math.abs(slantZ - this.slantZ) < SLANT_TOLERANCE
    if (!isCurrent) {
      this.cell = cell
      this.origin.set(origin)
      this.level = min[1]
      this.slantX = slantX
      this.slantZ = slantZ
      this.clear(across + ((max[1] - min[1]) * steepest) / cell)
    } else if (solids.version !== this.version) this.takeChanges()
    const hasChanged = isCurrent && solids.version !== this.version
    this.raysPerPoint = hasChanged ? RAYS_PER_POINT_AT_CHANGE : RAYS_PER_POINT
    this.version = solids.version
    this.raysLeft = Math.min(this.raysLeft, 0)
    this.raysThisFrame = 0
  }

  isCovered(): boolean {
    const { point, heights } = this
    const height = point[1] - this.level
    this.rise = HIGHEST_COVER
    const u = (point[0] - this.slantX * height) / this.cell
    const v = (point[2] - this.slantZ * height) / this.cell
    if (!(Math.abs(u) + Math.abs(v) < 2 ** 30)) return this.castFromPoint()
    const column = Math.floor(u) | 0
    const row = Math.floor(v) | 0
    const at = this.slotOf(column, row)
    this.raysLeft += this.raysPerPoint
    const isKnown = !Number.isNaN(heights[at + Entry.OpenAbove])
    const isDue = heights[at + Entry.IsStale] === 1 && this.raysThisFrame < RAYS_FOR_STALE_CELLS
    if (!isKnown || isDue) {
      // The map fills over several frames, so that none is long. A stale cell serves meanwhile.
      if (this.raysLeft >= 0) this.measureCell(column, row, at)
      else if (!isKnown) return this.castFromPoint()
    }
    this.rise = heights[at + Entry.OpenAbove] - height
    return this.rise >= 0 && (height < heights[at + Entry.CoveredBelow] || this.castFromPoint())
  }

  /** Says whether a ray from the point, back along the fall, meets a solid. */
  private castFromPoint(): boolean {
    const { point, to, rise } = this
    to[0] = point[0] + this.slantX * rise
    to[1] = point[1] + rise
    to[2] = point[2] + this.slantZ * rise
    // A row that a game has set to NaN casts no ray.
    if (!Number.isFinite(to[0] + to[1] + to[2])) return false
    return raycast(this.stage.world, point, to, undefined, this.isOccluder)
  }

  /** Gives the place of a point of the lattice in `heights`, and empties it if another had it. */
  private slotOf(column: number, row: number): number {
    const { owners, heights, side } = this
    const place = (row & (side - 1)) * side + (column & (side - 1))
    const at = place * Entry.Count
    if (owners[2 * place] === column && owners[2 * place + 1] === row) return at
    owners[2 * place] = column
    owners[2 * place + 1] = row
    heights[at + Entry.Sample] = heights[at + Entry.OpenAbove] = Number.NaN
    return at
  }

  /** It reads the ring of samples round the cell too, since the corner of a roof can reach in. */
  private measureCell(column: number, row: number, at: number): void {
    const { heights } = this
    let lowestCorner = Infinity
    let highestCorner = -Infinity
    let lowest = Infinity
    let highest = -Infinity
    for (let j = -1; j <= 2; j++) {
      for (let i = -1; i <= 2; i++) {
        const sample = this.slotOf(column + i, row + j) + Entry.Sample
        if (Number.isNaN(heights[sample])) this.castRay(column + i, row + j, sample)
        const height = heights[sample]
        lowest = Math.min(lowest, height)
        highest = Math.max(highest, height)
        if ((i | j) >> 1 !== 0) continue
        lowestCorner = Math.min(lowestCorner, height)
        highestCorner = Math.max(highestCorner, height)
      }
    }
    const ridge = highestCorner + Math.min(highestCorner - lowest, HIGHEST_RIDGE * this.cell)
    const openAbove = Math.max(highest, ridge) + CLEARANCE
    heights[at + Entry.OpenAbove] = openAbove
    heights[at + Entry.IsStale] = 0
    // Within the tolerance, a point that is in doubt counts as covered, and so needs no ray.
    if (2 * this.cell <= this.tolerance) heights[at + Entry.CoveredBelow] = openAbove
    else if (this.cell <= this.tolerance) heights[at + Entry.CoveredBelow] = highestCorner
    else heights[at + Entry.CoveredBelow] = lowestCorner
  }

  private castRay(column: number, row: number, sample: number): void {
    const { from, to, hit, cell, level, slantX, slantZ } = this
    const depth = 2 * LEVEL_TOLERANCE
    from[0] = column * cell + slantX * HIGHEST_COVER
    from[1] = level + HIGHEST_COVER
    from[2] = row * cell + slantZ * HIGHEST_COVER
    to[0] = column * cell - slantX * depth
    to[1] = level - depth
    to[2] = row * cell - slantZ * depth
    const isHit = raycast(this.stage.world, from, to, hit, this.isOccluder)
    this.heights[sample] = isHit ? hit.point[1] - level : -depth
    this.raysLeft--
    this.raysThisFrame++
  }

  private readonly isOccluder = (collider: ColliderInfo): boolean =>
    this.castsShadow(collider) && this.stage.solids.has(collider)

  /** Forgets everything, and makes room for at least this many cells along each side. */
  private clear(cells: number): void {
    const side = 2 ** Math.ceil(Math.log2(cells + 4))
    if (side !== this.side) {
      this.side = side
      this.heights = new Float32Array(side * side * Entry.Count)
      this.owners = new Int32Array(side * side * 2)
    }
    this.heights.fill(Number.NaN)
  }

  private takeChanges(): void {
    const { changed, owners, heights } = this
    changed.fill(Infinity, 0, 2).fill(-Infinity, 2)
    if (!this.stage.solids.forEachChange(this.version, this.addChange)) {
      heights.fill(Number.NaN)
      return
    }
    // A cell depends on samples up to two steps from its own.
    const west = changed[0] - 2
    const north = changed[1] - 2
    const east = changed[2] + 2
    const south = changed[3] + 2
    for (let place = 0; place < owners.length / 2; place++) {
      const column = owners[2 * place]
      const row = owners[2 * place + 1]
      if (column < west || column > east || row < north || row > south) continue
      const at = place * Entry.Count
      heights[at + Entry.Sample] = Number.NaN
      heights[at + Entry.IsStale] = 1
    }
  }

  private readonly addChange = (min: Float64Array, max: Float64Array): void => {
    const { changed, cell } = this
    const bottom = Math.max(min[1] - this.level, -ENDLESS)
    const top = Math.min(max[1] - this.level, ENDLESS)
    for (let i = 0; i < 2; i++) {
      const slant = i === 0 ? this.slantX : this.slantZ
      const least = (min[2 * i] - Math.max(slant * bottom, slant * top)) / cell
      const greatest = (max[2 * i] - Math.min(slant * bottom, slant * top)) / cell
      changed[i] = Math.min(changed[i], least)
      changed[2 + i] = Math.max(changed[2 + i], greatest)
    }
  }
}
