import { Box, Column, LAYERS, Sweep } from '../kernels/layout'
import { vector } from '../maths/vector'
import type { Pool } from '../pool/pool'
import type { Collider } from './collider'
import type { ColliderSet } from './collider-set'
import { Span } from './surface'

/** The map is wider than the particles by this share on each side, so that it lasts as they move. */
const MARGIN = 0.15
/** It is laid out afresh when this share of the rows are beyond it, and after this many steps. */
const MOST_STRAYS = 1 / 64
const LONGEST_USE = 240
/** Rows whose speed is read to judge how far a step reaches. */
const SPEED_SAMPLES = 64
/** Metres by which solids are grown, for the rounding of 32-bit positions. */
const ROUNDING = 0.002

/**
 * Where a pool's particles may meet something: a level grid with one bit for each layer of height.
 * The SIMD sweep reads it, and only the few rows that it flags get an exact test. The lowest and
 * highest layers have no end, and a row beyond the sides is always flagged, so it has no blind spot.
 */
export class OccupancyMap {
  /** Rows found beyond the map since it was last checked. */
  strays = Infinity
  private uses = 0
  private groundVersion = -1
  private solidVersion = -1
  private readonly cells: number
  /** The bits of the ground alone, which seldom changes. */
  private readonly ground: Int32Array
  /** In the world: the least corner, and cells or layers a metre. */
  private readonly corner = vector()
  private readonly scale = vector()
  /** Metres: the longest level step allowed for, and how far from a surface contact can be. */
  private reach = 0.5
  private padding = 0.5
  private readonly span = new Span()

  constructor(private readonly pool: Pool) {
    this.cells = pool.storage.mapCells
    this.ground = new Int32Array(this.cells * this.cells)
  }

  get at(): number {
    return this.pool.at + this.pool.stride * this.pool.plan.layout.names.length
  }

  update(colliders: ColliderSet): void {
    const isStale = this.strays > this.pool.count * MOST_STRAYS || ++this.uses > LONGEST_USE
    this.strays = 0
    const redoGround = isStale || this.groundVersion !== colliders.groundVersion
    if (redoGround) {
      this.layOut(colliders)
      this.ground.fill(0)
      for (const collider of colliders.list) if (collider.surface.span) this.markGround(collider)
    }
    if (redoGround || this.solidVersion !== colliders.solidVersion) {
      this.pool.words.set(this.ground, this.at)
      for (const collider of colliders.list) if (!collider.surface.span) this.markSolid(collider)
    }
    this.groundVersion = colliders.groundVersion
    this.solidVersion = colliders.solidVersion
  }

  writeParameters(colliders: ColliderSet): void {
    const { floats, origin, settings } = this.pool
    for (let k = 0; k < 3; k++) {
      floats[Sweep.Corner + k] = this.corner[k] - origin[k]
      floats[Sweep.Scale + k] = this.scale[k]
    }
    floats[Sweep.Cells] = this.cells
    floats[Sweep.Reach] = this.reach
    floats[Sweep.Ceiling] = colliders.ceiling + this.padding - origin[1]
    floats[Sweep.SkipHidden] = settings.collision?.response === 'hide' ? 1 : 0
  }

  private layOut(colliders: ColliderSet): void {
    const { pool, corner, scale, span } = this
    const { floats, at, stride, count, origin } = pool
    let fastest = 0
    for (let row = at; row < at + count; row += Math.ceil(count / SPEED_SAMPLES)) {
      const x = Math.abs(floats[row + Column.VelocityX * stride])
      const z = Math.abs(floats[row + Column.VelocityZ * stride])
      if (x + z < Infinity) fastest = Math.max(fastest, x, z)
    }
    this.uses = 0
    this.padding = ROUNDING + 1.75 * (pool.settings.collision?.radius ?? 0)
    this.reach = (1.5 * fastest + 0.5) * pool.state.pass.step
    pool.kernels.measure(at, stride, count, 0)
    for (let k = 0; k < 3; k++) {
      // A row that is lost at infinity must not take the map with it.
      const low = Math.max(-1e6, Math.min(1e6, floats[Box.Min + k]))
      const size = Math.max(0, Math.min(1e6, floats[Box.Max + k]) - low)
      const margin = size * MARGIN + 4 * this.reach
      corner[k] = origin[k] + low - (k === 1 ? 0 : margin)
      scale[k] = size + 2 * margin
    }

    // The layers are spent on the heights at which there is something to hit.
    span.minX = corner[0]
    span.minZ = corner[2]
    span.maxX = corner[0] + scale[0]
    span.maxZ = corner[2] + scale[2]
    let top = -Infinity
    for (const { surface, pose, swept } of colliders.list) {
      if (
        swept[0] > span.maxX ||
        swept[3] < span.minX ||
        swept[2] > span.maxZ ||
        swept[5] < span.minZ
      )
        continue
      span.top = swept[4]
      surface.span?.(span, pose)
      top = Math.max(top, span.top)
    }
    top = Math.max(corner[1] - 1, Math.min(top + 2 * this.padding, corner[1] + scale[1]))
    corner[1] = Math.min(corner[1], top - 0.1)
    scale[0] = this.cells / scale[0]
    scale[1] = (LAYERS - 1) / (top - corner[1])
    scale[2] = this.cells / scale[2]
  }

  private markGround({ surface, pose, isMoving }: Collider): void {
    const { corner, scale, span, cells, ground } = this
    // A row is looked up at the middle of its step, and the step reaches half as far each way.
    const grow = this.reach / 2 + this.padding
    for (let z = 0; z < cells; z++) {
      for (let x = 0; x < cells; x++) {
        span.minX = corner[0] + x / scale[0] - grow
        span.minZ = corner[2] + z / scale[2] - grow
        span.maxX = corner[0] + (x + 1) / scale[0] + grow
        span.maxZ = corner[2] + (z + 1) / scale[2] + grow
        surface.span?.(span, pose)
        ground[z * cells + x] |= isMoving ? -1 : this.bitsOfSpan()
      }
    }
  }

  private markSolid({ swept }: Collider): void {
    const { corner, scale, span, cells, at } = this
    const { words } = this.pool
    const grow = this.reach / 2 + this.padding
    const firstX = Math.max(0, Math.floor((swept[0] - grow - corner[0]) * scale[0]))
    const lastX = Math.min(cells - 1, Math.floor((swept[3] + grow - corner[0]) * scale[0]))
    const firstZ = Math.max(0, Math.floor((swept[2] - grow - corner[2]) * scale[2]))
    const lastZ = Math.min(cells - 1, Math.floor((swept[5] + grow - corner[2]) * scale[2]))
    span.bottom = swept[1]
    span.top = swept[4]
    const bits = this.bitsOfSpan()
    for (let z = firstZ; z <= lastZ; z++) {
      for (let x = firstX; x <= lastX; x++) words[at + z * cells + x] |= bits
    }
  }

  private bitsOfSpan(): number {
    const { span, corner, scale, padding } = this
    if (span.top === -Infinity) return 0
    const first = Math.max(0, Math.min(LAYERS - 1, (span.bottom - padding - corner[1]) * scale[1]))
    const last = Math.max(0, Math.min(LAYERS - 1, (span.top + padding - corner[1]) * scale[1]))
    return (2 << last) - (1 << first)
  }
}
