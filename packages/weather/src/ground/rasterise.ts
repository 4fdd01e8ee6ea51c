import type { ColliderInfo } from 'mizzle'
import { snowHeld } from '../laws/lying-water'
import type { Site } from '../site'
import { dropToGround } from '../terrain/terrain'
import { Column } from './column'
import type { Layout } from './layout'
import { CELLS, NONE, Surfaces, TILE } from './surfaces'
import type { Tile } from './tile-map'

/** The most storeys kept for one cell: the ground and the highest ones. The rest are estimated. */
const MOST_STOREYS = 16

/** Turns the solids in a tile into its surfaces, a cell at a time. */
export class Rasteriser {
  private readonly column: Column
  private count = 0
  private readonly first = new Uint16Array(CELLS + 1)
  private readonly ground = new Int16Array(CELLS)
  private readonly y = new Float32Array(CELLS * MOST_STOREYS)
  private readonly slopes = new Float32Array(2 * CELLS * MOST_STOREYS)
  private readonly aside = new Float64Array(3)

  constructor(
    private readonly site: Site,
    private readonly layout: Layout,
  ) {
    this.column = new Column(site)
  }

  /** Adds the storeys of a cell. Call it for each in turn. Returns how many structures it tried. */
  addCell(tile: Tile, cell: number, structures: readonly ColliderInfo[]): number {
    const { column, layout } = this
    if (cell === 0) this.count = 0
    this.first[cell] = this.count
    this.ground[cell] = NONE
    const i = tile.x * TILE + (cell % TILE)
    const j = tile.z * TILE + Math.floor(cell / TILE)
    if (layout.isPinned && (i >= layout.columns || j >= layout.rows)) return 0
    column.point[0] = layout.minX + i * layout.cellX
    column.point[2] = layout.minZ + j * layout.cellZ
    const tried = column.probe(structures)
    const ground = column.findGround()
    let room = MOST_STOREYS - 1
    for (let storey = 0; storey < column.count; storey++) {
      const crossing = column.crossings[storey]
      if (crossing === ground) this.ground[cell] = this.count
      else if (crossing.isUnderside || room-- <= 0) continue
      this.y[this.count] = crossing.y
      this.slopes[2 * this.count] = crossing.slopeX
      this.slopes[2 * this.count + 1] = crossing.slopeZ
      if (!crossing.structure) this.measureTerrainSlopes(i, j)
      this.count++
    }
    return tried
  }

  /** The surfaces of the cells that were added. They are bare, open to the sky and not linked. */
  finish(): Surfaces {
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
        surfaces.held[surface] = snowHeld(1 / Math.sqrt(1 + slopeX * slopeX + slopeZ * slopeZ))
        sum += y[surface]
      }
    }
    surfaces.meanY = sum / Math.max(count, 1)
    return surfaces
  }

  /** Takes the slopes from the cells on either side, since one triangle may be far smaller than a cell. */
  private measureTerrainSlopes(i: number, j: number): void {
    const { aside, layout } = this
    const { terrain } = this.site.stage
    if (!terrain) return
    for (let axis = 0; axis < 2; axis++) {
      const index = axis === 0 ? i : j
      const last = (axis === 0 ? layout.columns : layout.rows) - 1
      const metres = axis === 0 ? layout.cellX : layout.cellZ
      const back = layout.isPinned && index === 0 ? 0 : metres
      const on = layout.isPinned && index === last ? 0 : metres
      aside[0] = this.column.point[0]
      aside[2] = this.column.point[2]
      aside[2 * axis] -= back
      dropToGround(terrain, aside)
      const behind = aside[1]
      aside[2 * axis] += back + on
      dropToGround(terrain, aside)
      this.slopes[2 * this.count + axis] = (aside[1] - behind) / (back + on)
    }
  }
}
