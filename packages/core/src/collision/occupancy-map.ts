import { add, overlap, shiftBox, type Vector, vector } from '../base/maths/vector'
import type { Plan } from '../effect/plan'
import { Box, Column, MapPlane, Sweep } from '../kernels/layout'
import type { Pass } from '../kernels/pass'
import type { OpenPool } from '../pool/pool'
import type { Storage } from '../pool/storage'
import type { Collider } from './collider'
import type { ColliderSet } from './collider-set'
import type { Visitor } from './grid-level'
import { MeshSpans } from './mesh-spans'
import { OccupancyRaster } from './occupancy-raster'
import type { Probe } from './probe'

/** The map is wider than the particles by this share on each side, so that it lasts as they move. */
const MARGIN = 0.15
/** It is fitted to the particles again when this share of them are beyond it, and after this many steps. */
const MOST_STRAYS = 1 / 512
const LONGEST_USE = 240
/** A map that keeps scrolling is fitted sooner, so that the strip to be drawn is about this many cells wide. */
const STRIP_CELLS = 12
/** Its size and reach are kept while they are within this range of what is wanted, so that it can scroll. */
const KEPT_RATIOS = [0.85, 1.5]
const ROWS_FOR_FINE_MAP = 16_384
const CELLS_A_SOLID = 32
/** Rows whose speed is read to judge how far a step reaches. */
const SPEED_SAMPLES = 64
/** Steps over which a layer with a `meshTolerance` draws a mesh that covers all its map. */
const STEPS_TO_CATCH_UP = 24
/** Metres by which solids are grown, for the rounding of 32-bit positions. */
const ROUNDING = 0.002

function paddingOf({ settings, instance }: OpenPool): number {
  return ROUNDING + 1.75 * (settings.collision?.radius ?? 0) * instance.scale
}

function isCloseEnough(ratio: number): boolean {
  return ratio >= KEPT_RATIOS[0] && ratio <= KEPT_RATIOS[1]
}

/**
 * Where a pool's particles may meet something: a level grid, whose cells each give the top of all
 * that is solid in them and one gap below that. The SIMD sweep reads it, and only the few rows that
 * it flags get an exact test. The rim is solid and stands for all beyond, so there is no blind spot.
 * It scrolls with the particles, and only the cells that are new or have changed are drawn.
 */
export class OccupancyMap implements Visitor {
  /** Rows found on the rim since the map was last checked. */
  strays = 2 ** 29
  readonly at: number
  /** What it was made for. When the pool changes either, it needs a new map. */
  readonly storage: Storage
  readonly plan: Plan
  /** Steps since the map was fitted, and how many there may be. */
  private uses = 0
  private mostUses = LONGEST_USE
  private fixedVersion = 0
  private moverVersion = -1
  /** The map of the colliders that stand still; and the whole one, where the kernel reads it. */
  private fixed: Float32Array = new Float32Array(0)
  private whole: Float32Array = this.fixed
  private readonly raster = new OccupancyRaster()
  /** Metres: the longest level step allowed for. */
  private reach = 0.5
  /** The part of the world that the map should cover, and how many solids are there. */
  private readonly wanted = vector(6)
  private solids = 0
  /** The part of the world that has changed, and whether some of it has yet to be drawn. */
  private readonly changed = vector(6)
  private isBehind = false
  private readonly strip = vector(6)

  constructor(
    private readonly pool: OpenPool,
    private readonly pass: Pass,
  ) {
    this.storage = pool.storage
    this.plan = pool.plan
    this.at = pool.at + pool.stride * pool.plan.layout.names.length
    this.raster.drawsMeshes = !pool.settings.collision?.ignoresFixedMeshes
    this.raster.groups = pool.colliderGroups ?? []
  }

  update(colliders: ColliderSet): void {
    const { pool, raster } = this
    const { movers } = colliders
    const needsFitting =
      ++this.uses > this.mostUses ||
      this.strays > pool.count * MOST_STRAYS ||
      raster.corner[1] !== pool.origin[1] ||
      raster.padding < paddingOf(pool)
    this.strays = 0
    if (needsFitting) {
      this.fit(colliders)
      this.uses = 0
    }
    const hasChanged = this.drawChanges(colliders)
    raster.setWindow(0, raster.cells, 0, raster.cells)
    if (!needsFitting && !hasChanged && this.moverVersion === colliders.moverVersion) return
    this.moverVersion = colliders.moverVersion
    this.whole.set(this.fixed)
    raster.map = this.whole
    for (let i = 0; i < movers.length; i++) raster.addMerged(movers[i].swept)
  }

  shift(offset: Vector): void {
    add(this.raster.corner, offset)
    shiftBox(this.changed, offset)
  }

  writeParameters(colliders: ColliderSet): void {
    const { floats, origin, settings } = this.pool
    const { scale, corner, cells, padding } = this.raster
    for (let i = 0; i < 2; i++) {
      floats[Sweep.Scale + i] = scale[2 * i] / 2
      floats[Sweep.Offset + i] = (origin[2 * i] - corner[2 * i]) * scale[2 * i] - 0.5
    }
    floats[Sweep.Cells] = cells
    floats[Sweep.Reach] = this.reach
    floats[Sweep.Ceiling] = colliders.ceiling + padding - origin[1]
    floats[Sweep.SkipHidden] = settings.collision?.response === 'hide' ? 1 : 0
  }

  /**
   * Stops a probe, whose row the sweep has flagged, at the column that the fixed meshes fill in its
   * cell. Returns false if the map is too coarse for the layer, or the step is not within one cell.
   */
  approximateMeshes(probe: Probe, colliders: ColliderSet): boolean {
    const { meshSpans, corner, scale, cells } = this.raster
    if (!meshSpans) return false
    const { from, to } = probe
    const x = ((from[0] + to[0]) / 2 - corner[0]) * scale[0]
    const z = ((from[2] + to[2]) / 2 - corner[2]) * scale[2]
    const isInside = x >= 1 && x < cells - 1 && z >= 1 && z < cells - 1
    const isShort = Math.max(Math.abs(to[0] - from[0]), Math.abs(to[2] - from[2])) <= this.reach
    if (!isInside || !isShort || !Number.isFinite(to[1] - from[1])) return false
    const serial = meshSpans.read((z | 0) * cells + (x | 0), corner, from)
    const mesh = serial === 0 ? undefined : colliders.bySerial.get(serial)
    if (mesh) probe.hitColumn(meshSpans, mesh)
    return true
  }

  /** Counts a collider towards `solids`. A mesh may hold any number of things. */
  test(collider: Collider): void {
    if (overlap(collider.swept, this.wanted))
      this.solids += collider.type === 'mesh' ? this.pool.count / CELLS_A_SOLID : 1
  }

  /** Draws where the fixed colliders have changed, and says whether it drew anything. */
  private drawChanges(colliders: ColliderSet): boolean {
    const { raster, changed, strip } = this
    const { changes } = colliders
    const mustBeExact = !raster.meshSpans || changes.solidVersion > this.fixedVersion
    const wasBehind = this.isBehind
    if (wasBehind && mustBeExact) this.drawOver(changed, colliders)
    if (!wasBehind || mustBeExact) {
      raster.setWindow(0, raster.cells, 0, raster.cells)
      this.isBehind = changes.bound(changed, raster.box, this.fixedVersion)
      this.fixedVersion = changes.version
      if (!this.isBehind) return wasBehind
      changed[2] = Math.max(changed[2], raster.box[2])
      changed[5] = Math.min(changed[5], raster.box[5])
    }
    // A streamed tile is drawn a strip at a time where that is allowed, so that no frame is long.
    const depth = mustBeExact ? Infinity : raster.cells / STEPS_TO_CATCH_UP / raster.scale[2]
    for (let k = 0; k < 6; k++) strip[k] = changed[k]
    strip[5] = changed[2] = Math.min(changed[2] + depth, changed[5])
    this.isBehind = changed[2] < changed[5]
    this.drawOver(strip, colliders)
    return true
  }

  private drawOver(bounds: Vector, colliders: ColliderSet): void {
    this.raster.setWindowOver(bounds)
    this.drawWindow(colliders)
  }

  /** Moves the map to where the particles are, and lays it out afresh if its cells no longer suit them. */
  private fit(colliders: ColliderSet): void {
    const { pool, raster, wanted } = this
    const { corner, scale } = raster
    const padding = paddingOf(pool)
    const reach = this.measure(padding)
    const cells = this.chooseCells(colliders, reach)
    const canScroll =
      cells === raster.cells &&
      padding === raster.padding &&
      corner[1] === pool.origin[1] &&
      isCloseEnough(this.reach / reach) &&
      isCloseEnough(cells / scale[0] / (wanted[3] - wanted[0])) &&
      isCloseEnough(cells / scale[2] / (wanted[5] - wanted[2]))
    if (canScroll) {
      this.scroll(colliders)
      return
    }
    if (cells !== raster.cells) {
      raster.cells = cells
      raster.meshSpans = undefined
      this.fixed = new Float32Array(MapPlane.Count * cells * cells)
      this.whole = pool.floats.subarray(this.at, this.at + this.fixed.length)
      this.drawRim()
    }
    this.reach = reach
    raster.padding = padding
    // A row is looked up at the middle of its step, and the step reaches half as far each way.
    raster.grow = reach / 2 + padding
    corner[1] = pool.origin[1]
    for (let k = 0; k < 3; k += 2) {
      corner[k] = wanted[k]
      scale[k] = cells / (wanted[3 + k] - wanted[k])
    }
    const error = 1 / Math.min(scale[0], scale[2]) + raster.grow
    const isFineEnough =
      raster.drawsMeshes &&
      error <= (pool.settings.collision?.meshTolerance ?? 0) * pool.instance.scale
    raster.meshSpans = isFineEnough ? (raster.meshSpans ?? new MeshSpans(cells)) : undefined
    raster.setWindow(0, cells, 0, cells)
    this.drawWindow(colliders)
    this.fixedVersion = colliders.changes.version
    this.isBehind = false
  }

  /** Sets `wanted`, and returns the reach that the particles need. */
  private measure(padding: number): number {
    const { pool, wanted } = this
    const { floats, at, stride, count, origin } = pool
    const carried = Math.max(Math.abs(pool.carried[0]), Math.abs(pool.carried[2]))
    let fastest = 0
    for (let row = at; row < at + count; row += Math.ceil(count / SPEED_SAMPLES)) {
      const x = Math.abs(floats[row + Column.VelocityX * stride])
      const z = Math.abs(floats[row + Column.VelocityZ * stride])
      if (x + z < Infinity) fastest = Math.max(fastest, x, z)
    }
    const reach = (1.5 * fastest + 0.5) * this.pass.step + 1.5 * carried
    pool.kernels.measure(at, stride, count, 0)
    for (let k = 0; k < 3; k += 2) {
      // A row that is lost at infinity must not take the map with it.
      const low = Math.max(-1e6, Math.min(1e6, floats[Box.Min + k])) || 0
      const size = Math.max(0, Math.min(1e6, floats[Box.Max + k]) - low) || 0
      const margin = size * MARGIN + 4 * reach + padding
      wanted[k] = origin[k] + low - margin
      wanted[3 + k] = origin[k] + low + size + margin
    }
    wanted[1] = -Infinity
    wanted[4] = Infinity
    return reach
  }

  /** A finer map costs more to draw, and pays only among many solids, with cells wider than the reach. */
  private chooseCells({ grid }: ColliderSet, reach: number): number {
    const { pool, raster } = this
    const { mapCells } = pool.storage
    if (raster.cells === mapCells) return mapCells
    this.solids = 0
    grid.visitBox(this.wanted, this)
    let cells = pool.count < ROWS_FOR_FINE_MAP ? 32 : 64
    const useful = (this.wanted[3] - this.wanted[0]) / reach
    while (cells * cells < this.solids * CELLS_A_SOLID && 2 * cells <= useful) cells *= 2
    // It is never made coarser again, so that a count on the edge allocates nothing.
    return Math.max(raster.cells, Math.min(cells, mapCells))
  }

  /** Centres the map on `wanted` by whole cells, and draws the strips that come into it. */
  private scroll(colliders: ColliderSet): void {
    const { raster, wanted, fixed } = this
    const { corner, scale, cells } = raster
    const x = Math.round(((wanted[0] + wanted[3]) / 2 - corner[0]) * scale[0] - cells / 2)
    const z = Math.round(((wanted[2] + wanted[5]) / 2 - corner[2]) * scale[2] - cells / 2)
    const stepsForStrip = (this.uses * STRIP_CELLS) / (Math.abs(x) + Math.abs(z))
    this.mostUses = Math.floor(Math.min(stepsForStrip, 2 * this.uses, LONGEST_USE))
    if (x === 0 && z === 0) return
    corner[0] += x / scale[0]
    corner[2] += z / scale[2]
    // All the planes slide as one array. What wraps round an edge lands in the new strips or the rim.
    const shift = z * cells + x
    fixed.copyWithin(Math.max(0, -shift), Math.max(0, shift))
    raster.meshSpans?.slide(shift)
    this.drawRim()
    const last = cells - 2
    if (z !== 0) {
      raster.setWindow(1, last, z > 0 ? last + 1 - z : 1, z > 0 ? last : -z)
      this.drawWindow(colliders)
    }
    if (x !== 0 && Math.abs(z) < last) {
      raster.setWindow(x > 0 ? last + 1 - x : 1, x > 0 ? last : -x, 1 - z, last - z)
      this.drawWindow(colliders)
    }
  }

  private drawWindow({ grid }: ColliderSet): void {
    const { raster } = this
    raster.map = this.fixed
    raster.clearWindow()
    grid.visitBox(raster.box, raster)
  }

  private drawRim(): void {
    const { fixed } = this
    const { cells } = this.raster
    for (let plane = 0; plane < MapPlane.Count; plane++) {
      const value = plane === MapPlane.GapRoof ? -Infinity : Infinity
      const start = plane * cells * cells
      const end = start + cells * cells
      fixed.fill(value, start, start + cells).fill(value, end - cells, end)
      for (let row = start + cells; row < end; row += cells) fixed[row - 1] = fixed[row] = value
    }
  }
}
