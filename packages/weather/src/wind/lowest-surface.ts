import type { Geometry } from '../colliders/site'
import { Site } from '../colliders/site'
import { VerticalProbe } from '../colliders/vertical-probe'
import { REFERENCE_HEIGHT } from '../laws/wind-profile'
import { TILE, type Tile, TileCache } from './tile-cache'

/** Cells along the side of a tile. The height is measured at their corners. */
const CELLS = 4
const POINTS = CELLS + 1
/** The most tiles that a frame measures for the first time, and again after the solids change. */
const NEW_TILES_PER_FRAME = 256
const STALE_TILES_PER_FRAME = 1

/** The lowest storey of a level that has no base, measured every 4 m wherever it is asked for. */
export class LowestSurface {
  /**
   * Incremented whenever `drop` finds no surface under a point, or under a place within 4 m of it.
   */
  missCount = 0
  private readonly tiles: TileCache
  private readonly measured = new WeakSet<Tile>()
  private newTilesLeft = 0
  private staleTilesLeft = 0
  private readonly column: VerticalProbe

  constructor(geometry: Geometry) {
    this.column = new VerticalProbe(new Site(geometry))
    this.tiles = new TileCache(geometry.solids, POINTS * POINTS)
  }

  /** Call in each frame. */
  update(): void {
    this.tiles.update()
    this.newTilesLeft = NEW_TILES_PER_FRAME
    this.staleTilesLeft = STALE_TILES_PER_FRAME
  }

  /**
   * Sets `point[1]` to the surface's height. Where there is no surface it goes 10 m down, so that
   * the wind there has its stated speed.
   */
  readonly drop = (point: Float64Array): void => {
    const u = point[0] * (CELLS / TILE)
    const v = point[2] * (CELLS / TILE)
    const column = Math.floor(u) | 0
    const row = Math.floor(v) | 0
    const tile = this.tiles.get(column >> 2, row >> 2)
    if (tile.isStale) this.refresh(tile)
    const { heights } = tile
    const at = (row & (CELLS - 1)) * POINTS + (column & (CELLS - 1))
    const north = heights[at] + (heights[at + 1] - heights[at]) * (u - column)
    const south =
      heights[at + POINTS] + (heights[at + POINTS + 1] - heights[at + POINTS]) * (u - column)
    const height = north + (south - north) * (v - row)
    if (Number.isNaN(height)) this.dropAtEdge(point, heights, at)
    else point[1] = height
  }

  private dropAtEdge(point: Float64Array, heights: Float64Array, at: number): void {
    let lowest = Infinity
    for (let corner = 0; corner < 4; corner++) {
      const height = heights[at + (corner & 1) + (corner >> 1) * POINTS]
      if (height < lowest) lowest = height
    }
    point[1] = lowest < Infinity ? lowest : point[1] - REFERENCE_HEIGHT
    this.missCount = (this.missCount + 1) % 2 ** 30
  }

  /** A tile that has to wait keeps its old heights, so that a change to the level makes no hitch. */
  private refresh(tile: Tile): void {
    if (this.measured.has(tile) ? this.staleTilesLeft-- <= 0 : this.newTilesLeft-- <= 0) return
    const { column } = this
    for (let i = 0; i < tile.heights.length; i++) {
      column.point[0] = (tile.x + (i % POINTS) / CELLS) * TILE
      column.point[2] = (tile.z + Math.floor(i / POINTS) / CELLS) * TILE
      column.probeWorld()
      tile.heights[i] = column.findGround()?.y ?? Number.NaN
    }
    tile.isStale = false
    this.measured.add(tile)
  }
}
