import { Box, Column, MapPlane, Sweep } from '../kernels/layout'
import { vector } from '../maths/vector'
import type { Pool } from '../pool/pool'
import type { Collider } from './collider'
import type { ColliderSet } from './collider-set'
import { Span } from './surface'

/** The map is wider than the particles by this share on each side, so that it lasts as they move. */
const MARGIN = 0.15
/** It is laid out afresh when this share of the rows are beyond it, and after this many steps. */
const MOST_STRAYS = 1 / 512
const LONGEST_USE = 240
const ROWS_FOR_FINE_MAP = 16_384
const CELLS_A_SOLID = 32
/** Rows whose speed is read to judge how far a step reaches. */
const SPEED_SAMPLES = 64
/** Metres by which solids are grown, for the rounding of 32-bit positions. */
const ROUNDING = 0.002

/**
 * Where a pool's particles may meet something: a level grid, whose cells each give the top of all
 * that is solid in them and one gap below that. The SIMD sweep reads it, and only the few rows that
 * it flags get an exact test. The rim is solid and stands for all beyond, so there is no blind spot.
 */
export class OccupancyMap {
  /** Rows found on the rim since the map was last checked. */
  strays = 2 ** 29
  readonly at: number
  private uses = 0
  private groundVersion = -1
  private solidVersion = -1
  private cells = 0
  /** The map of the ground alone, which seldom changes; and the whole one, where the kernel reads it. */
  private ground: Float32Array = new Float32Array(0)
  private whole: Float32Array = this.ground
  /** The origin that heights are taken from, the least corner in the world, and cells a metre. */
  private readonly origin = vector()
  private readonly corner = vector()
  private readonly scale = vector()
  /** Metres: the longest level step allowed for, and how far from a surface contact can be. */
  private reach = 0.5
  private padding = 0.5
  private readonly span = new Span()

  constructor(private readonly pool: Pool) {
    this.at = pool.at + pool.stride * pool.plan.layout.names.length
  }

  update(colliders: ColliderSet): void {
    const { pool } = this
    const { list } = colliders
    const isStale = this.strays > pool.count * MOST_STRAYS || ++this.uses > LONGEST_USE
    const redoGround =
      isStale || this.groundVersion !== colliders.groundVersion || this.origin[1] !== pool.origin[1]
    this.strays = 0
    if (redoGround) {
      this.layOut(list)
      this.clear()
      for (let i = 0; i < list.length; i++) if (list[i].surface.span) this.markGround(list[i])
    }
    if (redoGround || this.solidVersion !== colliders.solidVersion) {
      this.whole.set(this.ground)
      for (let i = 0; i < list.length; i++) if (!list[i].surface.span) this.markSolid(list[i])
    }
    this.groundVersion = colliders.groundVersion
    this.solidVersion = colliders.solidVersion
  }

  writeParameters(colliders: ColliderSet): void {
    const { floats, origin, settings } = this.pool
    for (let i = 0; i < 2; i++) {
      floats[Sweep.Scale + i] = this.scale[2 * i] / 2
      floats[Sweep.Offset + i] = (origin[2 * i] - this.corner[2 * i]) * this.scale[2 * i] - 0.5
    }
    floats[Sweep.Cells] = this.cells
    floats[Sweep.Reach] = this.reach
    floats[Sweep.Ceiling] = colliders.ceiling + this.padding - origin[1]
    floats[Sweep.SkipHidden] = settings.collision?.response === 'hide' ? 1 : 0
  }

  private layOut(colliders: readonly Collider[]): void {
    const { pool, corner, scale } = this
    const { floats, at, stride, count, origin } = pool
    let fastest = 0
    for (let row = at; row < at + count; row += Math.ceil(count / SPEED_SAMPLES)) {
      const x = Math.abs(floats[row + Column.VelocityX * stride])
      const z = Math.abs(floats[row + Column.VelocityZ * stride])
      if (x + z < Infinity) fastest = Math.max(fastest, x, z)
    }
    this.uses = 0
    this.origin[1] = origin[1]
    this.padding = ROUNDING + 1.75 * (pool.settings.collision?.radius ?? 0)
    this.reach = (1.5 * fastest + 0.5) * pool.state.pass.step
    pool.kernels.measure(at, stride, count, 0)
    for (let k = 0; k < 3; k++) {
      // A row that is lost at infinity must not take the map with it.
      const low = Math.max(-1e6, Math.min(1e6, floats[Box.Min + k]))
      const size = Math.max(0, Math.min(1e6, floats[Box.Max + k]) - low)
      const margin = k === 1 ? 0 : size * MARGIN + 4 * this.reach + this.padding
      corner[k] = origin[k] + low - margin
      scale[k] = size + 2 * margin
    }
    this.divide(colliders)
    for (let k = 0; k < 3; k++) scale[k] = this.cells / scale[k]
  }

  /** A finer map costs more to draw, and pays only among many solids. `scale` holds its size here. */
  private divide(colliders: readonly Collider[]): void {
    const { pool, corner, scale: size } = this
    let solids = 0
    for (let i = 0; i < colliders.length; i++) {
      const { swept } = colliders[i]
      const spansX = swept[3] > corner[0] && swept[0] < corner[0] + size[0]
      if (spansX && swept[5] > corner[2] && swept[2] < corner[2] + size[2]) solids++
    }
    let cells = pool.count < ROWS_FOR_FINE_MAP ? 32 : 64
    while (cells * cells < solids * CELLS_A_SOLID) cells *= 2
    cells = Math.min(cells, pool.storage.mapCells)
    // It is never made coarser again, so that a count on the edge allocates nothing.
    if (cells <= this.cells) return
    this.cells = cells
    this.ground = new Float32Array(MapPlane.Count * cells * cells)
    this.whole = pool.floats.subarray(this.at, this.at + this.ground.length)
  }

  private clear(): void {
    const { cells, ground } = this
    const plane = cells * cells
    for (let cell = 0; cell < plane; cell++) {
      const x = cell % cells
      const isRim = x === 0 || x === cells - 1 || cell < cells || cell >= plane - cells
      ground[cell] = ground[cell + MapPlane.GapFloor * plane] = isRim ? Infinity : -Infinity
      ground[cell + MapPlane.GapRoof * plane] = isRim ? -Infinity : Infinity
    }
  }

  private markGround({ surface, pose, isMoving }: Collider): void {
    const { corner, scale, span, cells } = this
    // A row is looked up at the middle of its step, and the step reaches half as far each way.
    const grow = this.reach / 2 + this.padding
    for (let z = 1; z < cells - 1; z++) {
      for (let x = 1; x < cells - 1; x++) {
        span.minX = corner[0] + x / scale[0] - grow
        span.minZ = corner[2] + z / scale[2] - grow
        span.maxX = corner[0] + (x + 1) / scale[0] + grow
        span.maxZ = corner[2] + (z + 1) / scale[2] + grow
        span.bottom = -Infinity
        span.top = Infinity
        if (!isMoving) surface.span?.(span, pose)
        this.mark(this.ground, z * cells + x)
      }
    }
  }

  private markSolid({ swept }: Collider): void {
    const { corner, scale, span, cells } = this
    const grow = this.reach / 2 + this.padding
    const firstX = Math.max(1, Math.floor((swept[0] - grow - corner[0]) * scale[0]))
    const lastX = Math.min(cells - 2, Math.floor((swept[3] + grow - corner[0]) * scale[0]))
    const firstZ = Math.max(1, Math.floor((swept[2] - grow - corner[2]) * scale[2]))
    const lastZ = Math.min(cells - 2, Math.floor((swept[5] + grow - corner[2]) * scale[2]))
    span.bottom = swept[1]
    span.top = swept[4]
    for (let z = firstZ; z <= lastZ; z++) {
      for (let x = firstX; x <= lastX; x++) this.mark(this.whole, (z * cells + x) | 0)
    }
  }

  /** A solid that stands on the gap's floor, or below all the particles, raises it. Any other roofs it. */
  private mark(map: Float32Array, cell: number): void {
    const { span, padding, origin } = this
    const floor = cell + MapPlane.GapFloor * this.cells * this.cells
    const roof = cell + MapPlane.GapRoof * this.cells * this.cells
    const bottom = span.bottom - padding - origin[1]
    const top = span.top + padding - origin[1]
    if (top > map[cell]) map[cell] = top
    if (bottom <= map[floor] || span.bottom <= this.corner[1])
      map[floor] = Math.max(map[floor], top)
    else map[roof] = Math.min(map[roof], bottom)
  }
}
