import { forEachTriangle, raycast } from 'mizzle'
import { REFERENCE_HEIGHT } from '../laws/wind-profile'
import { Hit } from './hit'
import type { Stage } from './stage'
import { TILE, type Tile, TileCache } from './tile-cache'

/** Cells along the side of a tile. The height is measured at their corners. */
const CELLS = 4
const POINTS = CELLS + 1
/** The most tiles that a frame measures for the first time, and again after the solids change. */
const NEW_TILES_A_FRAME = 256
const STALE_TILES_A_FRAME = 1
/** Metres above and below zero within which surfaces are looked for. */
const FARTHEST = 1e6
/** A point this far outside a triangle, as a share of its size, is still on it. */
const EDGE = 1e-9

/** The lowest upward surface of the solids, measured every 4 m wherever it is asked for. */
export class LowestSurface {
  /** Rises whenever `drop` finds nothing under a point, or under a place within 4 m of it. */
  voidsMet = 0
  private readonly tiles: TileCache
  private readonly measured = new WeakSet<Tile>()
  private newTilesLeft = 0
  private staleTilesLeft = 0
  private readonly from = new Float64Array(3)
  private readonly to = new Float64Array(3)
  private readonly hit = new Hit()
  /** The lowest triangle that `visitTriangle` has seen. */
  private lowest = 0.5

  constructor(private readonly stage: Stage) {
    this.tiles = new TileCache(stage.solids, POINTS * POINTS)
  }

  /** Call in each frame. */
  update(): void {
    this.tiles.update()
    this.newTilesLeft = NEW_TILES_A_FRAME
    this.staleTilesLeft = STALE_TILES_A_FRAME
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
    if (Number.isNaN(height)) this.dropByVoid(point, heights, at)
    else point[1] = height
  }

  private dropByVoid(point: Float64Array, heights: Float64Array, at: number): void {
    let lowest = Infinity
    for (let corner = 0; corner < 4; corner++) {
      const height = heights[at + (corner & 1) + (corner >> 1) * POINTS]
      if (height < lowest) lowest = height
    }
    point[1] = lowest < Infinity ? lowest : point[1] - REFERENCE_HEIGHT
    this.voidsMet = (this.voidsMet + 1) % 2 ** 30
  }

  /** A tile that has to wait keeps its old heights, so that a change to the level makes no hitch. */
  private refresh(tile: Tile): void {
    if (this.measured.has(tile) ? this.staleTilesLeft-- <= 0 : this.newTilesLeft-- <= 0) return
    const { from, to } = this
    for (let i = 0; i < tile.heights.length; i++) {
      from[0] = to[0] = (tile.x + (i % POINTS) / CELLS) * TILE
      from[2] = to[2] = (tile.z + Math.floor(i / POINTS) / CELLS) * TILE
      this.measureColumn()
      tile.heights[i] = this.lowest
    }
    tile.isStale = false
    this.measured.add(tile)
  }

  /** A ray from below finds the lowest solid. If that has any thickness, its top is the ground. */
  private measureColumn(): void {
    const { from, to, hit } = this
    const { world, solids } = this.stage
    from[1] = -FARTHEST
    to[1] = FARTHEST
    this.lowest = Number.NaN
    if (!raycast(world, from, to, hit, solids.has)) return
    forEachTriangle(world, hit.collider, from, to, this.visitTriangle)
    if (Number.isNaN(this.lowest)) this.lowest = hit.point[1]
  }

  private readonly visitTriangle = (corners: Float64Array): void => {
    const { from } = this
    const ax = corners[0] - from[0]
    const az = corners[2] - from[2]
    const bx = corners[3] - from[0]
    const bz = corners[5] - from[2]
    const cx = corners[6] - from[0]
    const cz = corners[8] - from[2]
    // The corners' barycentric weights, which are all positive inside a triangle that faces up.
    const a = bz * cx - bx * cz
    const b = cz * ax - cx * az
    const c = az * bx - ax * bz
    const area = a + b + c
    if (!(area > 0) || Math.min(a, b, c) < -EDGE * area) return
    const height = (a * corners[1] + b * corners[4] + c * corners[7]) / area
    if (!(height >= this.lowest)) this.lowest = height
  }
}
