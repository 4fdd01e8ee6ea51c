import type { ColliderInfo } from 'mizzle'
import type { Site } from '../colliders/site'
import { MARGIN, VerticalProbe } from '../colliders/vertical-probe'
import { snowHeld } from '../laws/lying-water'
import { dropToGround } from '../terrain/terrain'
import type { Layout } from './layout'
import { CELLS, MAX_STOREYS, NONE, Surfaces, TILE } from './surfaces'
import { locateCell, type Tile } from './tile-map'
import { isMadeOfTriangles, type TriangleList } from './triangle-list'
import type { WorkCounter } from './work-counter'

// The work of a cell, and of a search of one structure for it, in the units of a `WorkCounter`.
const CELL_WORK = 6
const STRUCTURE_WORK = 60

/** Turns the solids in a tile into its surfaces, a cell at a time. */
export class Rasteriser {
  private readonly probe: VerticalProbe
  /** Working space: the listed triangles that reach the row of cells under way. */
  private readonly inRow: number[] = []
  private count = 0
  private readonly first = new Uint16Array(CELLS + 1)
  private readonly ground = new Int16Array(CELLS)
  private readonly y = new Float32Array(CELLS * MAX_STOREYS)
  private readonly slopes = new Float32Array(2 * CELLS * MAX_STOREYS)
  private readonly aside = new Float64Array(3)

  constructor(
    private readonly site: Site,
    private readonly layout: Layout,
    private readonly triangles: TriangleList,
    private readonly counter: WorkCounter,
  ) {
    this.probe = new VerticalProbe(site)
  }

  /** The surfaces of a tile among some structures. They are bare, open to the sky and not linked. */
  *run(tile: Tile, structures: readonly ColliderInfo[]): Generator<void, Surfaces> {
    const { probe, counter } = this
    const { solids } = this.site.geometry
    this.count = 0
    if (structures.every(isMadeOfTriangles) && (yield* this.listTriangles(tile, structures))) {
      for (let row = 0; row < TILE; row++) {
        this.addRow(tile, row)
        if (counter.shouldYield()) yield
      }
      return this.finish()
    }
    let present = structures.filter(solids.has)
    for (let cell = 0; cell < CELLS; cell++) {
      if (!this.beginCell(tile, cell)) continue
      counter.work += STRUCTURE_WORK * probe.probe(present)
      this.addStoreys(tile, cell)
      if (!counter.shouldYield()) continue
      const { version } = solids
      yield
      if (solids.version !== version) present = present.filter(solids.has)
    }
    return this.finish()
  }

  /** Rasterises the base alone, without yielding. */
  rasteriseBase(tile: Tile): Surfaces {
    this.count = 0
    this.triangles.clear()
    for (let row = 0; row < TILE; row++) this.addRow(tile, row)
    return this.finish()
  }

  /** Lists the triangles over a tile's cells. Returns false if there are too many. */
  private *listTriangles(
    tile: Tile,
    structures: readonly ColliderInfo[],
  ): Generator<void, boolean> {
    const { triangles, layout } = this
    const { min, max } = triangles
    locateCell(layout, tile, 0, min)
    locateCell(layout, tile, CELLS - 1, max)
    min.set([min[0] - MARGIN, -Infinity, min[2] - MARGIN])
    max.set([max[0] + MARGIN, Infinity, max[2] + MARGIN])
    triangles.clear()
    for (const structure of structures) {
      if (this.site.geometry.solids.has(structure) && !triangles.add(structure)) return false
      if (this.counter.shouldYield()) yield
    }
    return true
  }

  /** Adds a row of cells from the listed triangles. */
  private addRow(tile: Tile, row: number): void {
    const { probe, triangles, inRow } = this
    const { corners } = triangles
    locateCell(this.layout, tile, row * TILE, probe.point)
    const north = probe.point[2] - MARGIN
    const south = probe.point[2] + MARGIN
    let count = 0
    for (let i = 0, at = 2; i < triangles.count; i++, at += 9) {
      if (corners[at] < north && corners[at + 3] < north && corners[at + 6] < north) continue
      if (corners[at] > south && corners[at + 3] > south && corners[at + 6] > south) continue
      inRow[count++] = i
    }
    for (let cell = row * TILE; cell < (row + 1) * TILE; cell++) {
      if (!this.beginCell(tile, cell)) continue
      probe.probeTriangles(triangles, inRow, count)
      this.addStoreys(tile, cell)
    }
    this.counter.work += (triangles.count + TILE * count) >> 2
  }

  /**
   * Moves the probe to a cell, which has no storeys yet. Returns false if the cell is outside the
   * layout.
   */
  private beginCell(tile: Tile, cell: number): boolean {
    const { layout } = this
    this.first[cell] = this.count
    this.ground[cell] = NONE
    this.counter.work += CELL_WORK
    locateCell(layout, tile, cell, this.probe.point)
    if (!layout.isPinned) return true
    return indexOf(tile, cell, 0) < layout.columns && indexOf(tile, cell, 1) < layout.rows
  }

  /** Stores the storeys that the probe has found in a cell. */
  private addStoreys(tile: Tile, cell: number): void {
    const { probe } = this
    const ground = probe.findGround()
    let room = MAX_STOREYS - 1
    for (let storey = 0; storey < probe.count; storey++) {
      const crossing = probe.crossings[storey]
      if (crossing === ground) this.ground[cell] = this.count
      else if (crossing.isUnderside || room-- <= 0) continue
      this.y[this.count] = crossing.y
      this.slopes[2 * this.count] = crossing.slopeX
      this.slopes[2 * this.count + 1] = crossing.slopeZ
      if (!crossing.structure) this.measureTerrainSlopes(tile, cell)
      this.count++
    }
  }

  private finish(): Surfaces {
    const { count, first, y, slopes } = this
    const surfaces = new Surfaces(count, this.site.hasBase)
    first[CELLS] = count
    surfaces.first.set(first)
    surfaces.ground.set(this.ground)
    let sum = 0
    for (let cell = 0; cell < CELLS; cell++) {
      for (let surface = first[cell]; surface < first[cell + 1]; surface++) {
        const slopeX = slopes[2 * surface]
        const slopeZ = slopes[2 * surface + 1]
        surfaces.cell[surface] = cell
        surfaces.y[surface] = y[surface]
        surfaces.slopes[2 * surface] = slopeX
        surfaces.slopes[2 * surface + 1] = slopeZ
        surfaces.snowRetention[surface] = snowHeld(
          1 / Math.sqrt(1 + slopeX * slopeX + slopeZ * slopeZ),
        )
        sum += y[surface]
      }
    }
    surfaces.meanY = sum / Math.max(count, 1)
    return surfaces
  }

  /** Takes the slopes from the cells on either side, since one triangle may be far smaller than a cell. */
  private measureTerrainSlopes(tile: Tile, cell: number): void {
    const { aside, layout } = this
    const { terrain } = this.site.geometry
    if (!terrain) return
    for (let axis = 0; axis < 2; axis++) {
      const index = indexOf(tile, cell, axis)
      const last = (axis === 0 ? layout.columns : layout.rows) - 1
      const metres = axis === 0 ? layout.cellX : layout.cellZ
      const back = layout.isPinned && index === 0 ? 0 : metres
      const on = layout.isPinned && index === last ? 0 : metres
      aside[0] = this.probe.point[0]
      aside[2] = this.probe.point[2]
      aside[2 * axis] -= back
      dropToGround(terrain, aside)
      const behind = aside[1]
      aside[2 * axis] += back + on
      dropToGround(terrain, aside)
      this.slopes[2 * this.count + axis] = (aside[1] - behind) / (back + on)
    }
  }
}

/** The column (axis 0) or the row (axis 1) of a tile's cell in the whole layout. */
function indexOf({ x, z }: Tile, cell: number, axis: number): number {
  return axis === 0 ? x * TILE + (cell % TILE) : z * TILE + Math.floor(cell / TILE)
}
