import { type Vector, vector } from '../base/maths/vector'
import { MapPlane } from '../kernels/layout'
import { type Collider, isAmong } from './collider'
import type { Visitor } from './grid-level'
import type { MeshSpans } from './mesh-spans'
import { Span } from './surface'
import { TriangleQuery } from './triangle-query'

/** Metres. The open space under all that is solid may be underground, so it counts as a gap this tall. */
const UNDERSIDE = 2
/** Parts of a mesh up to this many cells across are drawn as their bounds. */
const MERGED_CELLS = 1

function gapHeight(floor: number, roof: number): number {
  if (floor > -Infinity) return roof - floor
  return roof > -Infinity ? UNDERSIDE : 0
}

/** Draws colliders into a window of an occupancy map, by conservative rasterisation. */
export class OccupancyRaster extends TriangleQuery implements Visitor {
  map: Float32Array = new Float32Array(0)
  /** Along a side. */
  cells = 0
  /** The map's least corner in the world, of which y is the height that it measures from. */
  readonly corner = vector()
  /** Cells a metre, along x and z. */
  readonly scale = vector()
  /** Metres by which solids are grown: sideways, and up and down. */
  grow = 0.5
  padding = 0.5
  drawsMeshes = true
  /** The groups of colliders that are drawn. */
  groups: readonly string[] = []
  /** If it is set, meshes are drawn into it too. */
  meshSpans: MeshSpans | undefined = undefined
  /** The serial number of the mesh that is being drawn, or 0. */
  private mesh = 0
  /** The window, in cells. Both ends are in it. */
  private firstX = 0
  private lastX = 0
  private firstZ = 0
  private lastZ = 0
  /** Metres: a triangle's plane along a row, by its height in cell 0, its rise a cell and its range in one. */
  private slabHeight = 0.5
  private slabRise = 0.5
  private slabHalfThickness = 0.5
  private readonly span = new Span()
  /** Bounds of the triangle being drawn: along z of all of it, and along x of its part in one row. */
  private readonly part = vector(6)

  /** Sets the window to these cells, less the rim, and `box` to all that could mark them. */
  setWindow(firstX: number, lastX: number, firstZ: number, lastZ: number): void {
    const { box, corner, scale, grow, cells } = this
    this.firstX = Math.max(1, firstX)
    this.firstZ = Math.max(1, firstZ)
    this.lastX = Math.min(cells - 2, lastX)
    this.lastZ = Math.min(cells - 2, lastZ)
    box[0] = corner[0] + this.firstX / scale[0] - grow
    box[1] = -Infinity
    box[2] = corner[2] + this.firstZ / scale[2] - grow
    box[3] = corner[0] + (this.lastX + 1) / scale[0] + grow
    box[4] = Infinity
    box[5] = corner[2] + (this.lastZ + 1) / scale[2] + grow
    this.detail = MERGED_CELLS / Math.max(scale[0], scale[2]) + grow
  }

  /** Sets the window to the cells that something within these bounds could mark. */
  setWindowOver(bounds: Vector): void {
    this.setWindow(0, this.cells, 0, this.cells)
    this.setWindow(
      this.firstCell(bounds, 0),
      this.lastCell(bounds, 0),
      this.firstCell(bounds, 2),
      this.lastCell(bounds, 2),
    )
  }

  clearWindow(): void {
    const { map, cells } = this
    for (let plane = 0; plane < MapPlane.Count; plane++) {
      for (let z = this.firstZ; z <= this.lastZ; z++) {
        const row = (plane * cells + z) * cells
        map.fill(-Infinity, row + this.firstX, row + this.lastX + 1)
      }
    }
    for (let z = this.firstZ; z <= this.lastZ; z++)
      this.meshSpans?.clear(z * cells + this.firstX, z * cells + this.lastX)
  }

  /** Draws a collider, unless it is moving. */
  test(collider: Collider): void {
    if (collider.isMoving || !this.touches(collider.swept)) return
    if (!isAmong(collider, this.groups)) return
    if (collider.surface.span) this.addGround(collider)
    else if (collider.type === 'mesh') this.addMesh(collider)
    else this.addMerged(collider.swept)
  }

  /** Draws a solid box. */
  override addMerged(bounds: Vector): void {
    const { span } = this
    const firstX = this.firstCell(bounds, 0)
    const lastX = this.lastCell(bounds, 0)
    const lastZ = this.lastCell(bounds, 2)
    span.bottom = bounds[1]
    span.top = bounds[4]
    this.slabHalfThickness = Infinity
    for (let z = this.firstCell(bounds, 2); z <= lastZ; z++) this.markRow(z, firstX, lastX)
  }

  /** Draws the triangle in `corners`, a row of cells at a time, with its plane's heights in each cell. */
  override add(): void {
    const { corners: c, corner, scale, grow, span, part } = this
    part[2] = Math.min(c[2], c[5], c[8])
    part[5] = Math.max(c[2], c[5], c[8])
    const firstZ = this.firstCell(part, 2)
    const lastZ = this.lastCell(part, 2)
    if (firstZ > lastZ) return
    const ux = c[3] - c[0]
    const uy = c[4] - c[1]
    const uz = c[5] - c[2]
    const vx = c[6] - c[0]
    const vy = c[7] - c[1]
    const vz = c[8] - c[2]
    const area = ux * vz - uz * vx
    // Seen from above, a wall or a sliver has too little area to give slopes.
    const hasSlopes = Math.abs(area) > 1e-6 * (ux * ux + uz * uz + vx * vx + vz * vz)
    const slopeX = hasSlopes ? (uy * vz - uz * vy) / area : 0
    const slopeZ = hasSlopes ? (ux * vy - uy * vx) / area : 0
    const width = 1 / scale[0]
    const halfZ = 0.5 / scale[2] + grow
    this.slabRise = slopeX * width
    this.slabHalfThickness = hasSlopes
      ? Math.abs(slopeX) * (width / 2 + grow) + Math.abs(slopeZ) * halfZ
      : Infinity
    for (let z = firstZ; z <= lastZ; z++) {
      const middleZ = corner[2] + (z + 0.5) / scale[2]
      span.minZ = middleZ - halfZ
      span.maxZ = middleZ + halfZ
      this.clipToRow()
      this.slabHeight = c[1] + slopeZ * (middleZ - c[2]) + slopeX * (corner[0] + width / 2 - c[0])
      this.markRow(z, this.firstCell(part, 0), this.lastCell(part, 0))
    }
  }

  /** Bounds the part of the triangle between the span's `minZ` and `maxZ`, in `part` and `span`. */
  private clipToRow(): void {
    const { corners: c, span } = this
    let minX = Infinity
    let maxX = -Infinity
    let bottom = Infinity
    let top = -Infinity
    for (let a = 6, b = 0; b < 9; a = b, b += 3) {
      const near = c[a + 2] < c[b + 2] ? a : b
      const far = a + b - near
      const nearZ = c[near + 2]
      const farZ = c[far + 2]
      if (farZ < span.minZ || nearZ > span.maxZ) continue
      const enters = nearZ < span.minZ ? (span.minZ - nearZ) / (farZ - nearZ) : 0
      const leaves = farZ > span.maxZ ? (span.maxZ - nearZ) / (farZ - nearZ) : 1
      for (let end = 0; end < 2; end++) {
        const share = end === 0 ? enters : leaves
        const x = c[near] + (c[far] - c[near]) * share
        const y = c[near + 1] + (c[far + 1] - c[near + 1]) * share
        if (x < minX) minX = x
        if (x > maxX) maxX = x
        if (y < bottom) bottom = y
        if (y > top) top = y
      }
    }
    this.part[0] = minX
    this.part[3] = maxX
    span.bottom = bottom
    span.top = top
  }

  private addMesh({ surface, pose, serial }: Collider): void {
    if (!this.drawsMeshes) return
    this.mesh = serial
    surface.triangles(this, pose)
    this.mesh = 0
  }

  private addGround({ surface, pose }: Collider): void {
    const { corner, scale, span, grow } = this
    this.slabHalfThickness = Infinity
    for (let z = this.firstZ; z <= this.lastZ; z++) {
      for (let x = this.firstX; x <= this.lastX; x++) {
        span.minX = corner[0] + x / scale[0] - grow
        span.minZ = corner[2] + z / scale[2] - grow
        span.maxX = corner[0] + (x + 1) / scale[0] + grow
        span.maxZ = corner[2] + (z + 1) / scale[2] + grow
        span.bottom = -Infinity
        span.top = Infinity
        surface.span?.(span, pose)
        this.markRow(z, x, x)
      }
    }
  }

  /** The first cell of the window that a solid in these bounds could mark. It may be past the last. */
  private firstCell(bounds: Vector, axis: number): number {
    const cell = (bounds[axis] - this.grow - this.corner[axis]) * this.scale[axis]
    const first = axis === 0 ? this.firstX : this.firstZ
    return cell < first ? first : cell < this.cells ? cell | 0 : this.cells
  }

  private lastCell(bounds: Vector, axis: number): number {
    const cell = (bounds[3 + axis] + this.grow - this.corner[axis]) * this.scale[axis]
    const last = axis === 0 ? this.lastX : this.lastZ
    return cell > last ? last : cell > 0 ? cell | 0 : 0
  }

  /**
   * Makes some cells of a row solid from the span's bottom to its top, or if it is less, as far as
   * the slab goes. Each cell keeps the tallest gap that is left.
   */
  private markRow(z: number, firstX: number, lastX: number): void {
    const { map, span, padding, corner, cells, slabHeight, slabRise, mesh } = this
    const meshSpans = mesh === 0 ? undefined : this.meshSpans
    const floors = MapPlane.GapFloor * cells * cells
    const roofs = MapPlane.GapRoof * cells * cells
    const least = span.bottom - padding - corner[1]
    const most = span.top + padding - corner[1]
    const half = this.slabHalfThickness + padding
    const height = slabHeight - corner[1]
    for (let x = firstX, cell = z * cells + firstX; x <= lastX; x++, cell++) {
      let bottom = height + slabRise * x - half
      let top = height + slabRise * x + half
      if (bottom < least) bottom = least
      if (top > most) top = most
      if (meshSpans) {
        meshSpans.bottom = bottom
        meshSpans.top = top
        meshSpans.mark(cell, mesh)
      }
      const highest = map[cell]
      let floor = map[floors + cell]
      let roof = map[roofs + cell]
      if (top >= floor && bottom <= roof) {
        if (roof - top > gapHeight(floor, bottom)) floor = top
        else roof = bottom
      }
      if (bottom > highest && bottom - highest > gapHeight(floor, roof)) {
        floor = highest
        roof = bottom
      }
      if (top > highest) map[cell] = top
      map[floors + cell] = floor
      map[roofs + cell] = roof
    }
  }
}
