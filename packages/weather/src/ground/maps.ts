import { floorHeight, type Site } from '../colliders/site'
import type { GroundMap } from '../model/scene'
import { PATCH_STRIDE, writeTexel } from './patch'
import { NONE, type Surfaces, TILE } from './surfaces'
import type { Tile, TileMap } from './tile-map'
import { VersionedLayer } from './versioned-layer'

/** The y that is shown where there is no surface, or none is known yet. A half float can hold it. */
const NO_GROUND = -60_000

/** The maps for renderers: the ground and the highest storey of each cell in a level's first window. */
export class GroundMaps implements GroundMap {
  readonly columns: number
  readonly rows: number
  minX: number
  minZ: number
  readonly cellX: number
  readonly cellZ: number
  readonly surface: VersionedLayer
  readonly tops: VersionedLayer
  readonly cover: VersionedLayer
  readonly open = new Float32Array(PATCH_STRIDE)
  readonly #map: TileMap
  readonly #site: Site
  /** The tile at the maps' corner. */
  #west = 0
  #north = 0

  constructor(map: TileMap, site: Site) {
    const { layout } = map
    this.#map = map
    this.#site = site
    this.columns = layout.columns
    this.rows = layout.rows
    this.minX = layout.minX
    this.minZ = layout.minZ
    this.cellX = layout.cellX
    this.cellZ = layout.cellZ
    const length = this.columns * this.rows * PATCH_STRIDE
    this.surface = new VersionedLayer(new Float32Array(length), this.rows)
    this.tops = new VersionedLayer(new Float32Array(length), this.rows)
    this.cover = new VersionedLayer(new Float32Array(length), this.rows)
    for (const tile of map.tiles) this.#writeTile(tile)
  }

  publishOpen(patch: Float64Array): void {
    writeTexel(patch, 0, this.open, 0)
  }

  /** Writes what now lies on one row of cells to the maps. */
  publishRow(row: number): void {
    const { across, windows } = this.#map
    const { tiles } = windows[0]
    const firstTile = Math.floor(row / TILE) * across
    for (let i = 0; i < across; i++) this.#writeLying(tiles[firstTile + i].surfaces, i * TILE, row)
    this.surface.markDirty(row, 1)
    this.tops.markDirty(row, 1)
  }

  /** Writes a tile's new surfaces to the maps, if they cover it. */
  publishTile(tile: Tile): void {
    if (this.#writeTile(tile)) this.#markDirty((tile.z - this.#north) * TILE, TILE)
  }

  /** Moves the maps to where the first window now is. `isNew` if they have shown nothing so far. */
  scroll(isNew: boolean): void {
    const { across, down, windows } = this.#map
    const { west, north, tiles } = windows[0]
    const [oldWest, oldNorth] = [this.#west, this.#north]
    if (!isNew && west === oldWest && north === oldNorth) return
    const offset = ((north - oldNorth) * this.columns + west - oldWest) * TILE * PATCH_STRIDE
    for (const { data } of [this.surface, this.tops, this.cover]) {
      if (offset > 0) data.copyWithin(0, offset)
      else data.copyWithin(-offset, 0)
    }
    this.#west = west
    this.#north = north
    this.#placeCorner()
    for (const tile of tiles) {
      const [x, z] = [tile.x - oldWest, tile.z - oldNorth]
      if (isNew || x < 0 || x >= across || z < 0 || z >= down) this.#writeTile(tile)
    }
    this.#markDirty(0, this.rows)
  }

  /** Call after the layout has moved, and the surfaces have risen by so many metres. */
  shift(rise: number): void {
    this.#placeCorner()
    if (rise !== 0) for (const tile of this.#map.tiles) this.publishTile(tile)
  }

  clear(): void {
    this.open.fill(0)
    for (const layer of [this.surface, this.tops]) {
      layer.data.fill(0)
      layer.markDirty(0, this.rows)
    }
  }

  #placeCorner(): void {
    const { layout } = this.#map
    this.minX = layout.minX + this.#west * TILE * this.cellX
    this.minZ = layout.minZ + this.#north * TILE * this.cellZ
  }

  #markDirty(firstRow: number, count: number): void {
    for (const layer of [this.surface, this.tops, this.cover]) layer.markDirty(firstRow, count)
  }

  /** Returns whether the tile is on the maps. */
  #writeTile({ x, z, surfaces }: Tile): boolean {
    const column = (x - this.#west) * TILE
    const firstRow = (z - this.#north) * TILE
    if (column < 0 || column >= this.columns || firstRow < 0 || firstRow >= this.rows) return false
    for (let row = firstRow; row < Math.min(firstRow + TILE, this.rows); row++) {
      this.#writeCover(surfaces, column, row)
      this.#writeLying(surfaces, column, row)
    }
    return true
  }

  /** Writes the part of a row that lies in the tile which starts at `column`. */
  #writeCover(surfaces: Surfaces | undefined, column: number, row: number): void {
    const { data } = this.cover
    const unknown = this.#site.hasBase ? floorHeight(this.#site.geometry) : NO_GROUND
    const width = Math.min(TILE, this.columns - column)
    for (let i = 0; i < width; i++) {
      const cell = (row % TILE) * TILE + i
      const at = (row * this.columns + column + i) * PATCH_STRIDE
      const ground = surfaces ? surfaces.ground[cell] : NONE
      const isKnown = surfaces !== undefined && ground !== NONE
      data[at] = isKnown ? surfaces.y[ground] : unknown
      data[at + 1] = isKnown ? surfaces.y[surfaces.first[cell]] : unknown
      data[at + 2] = isKnown ? surfaces.exposure[ground] : 1
      data[at + 3] = isKnown && surfaces.isRoofed(ground) ? 1 : 0
    }
  }

  /** The same for what lies there. Where there is no such surface, the texel is `open`. */
  #writeLying(surfaces: Surfaces | undefined, column: number, row: number): void {
    const { open } = this
    const surface = this.surface.data
    const tops = this.tops.data
    const width = Math.min(TILE, this.columns - column)
    for (let i = 0; i < width; i++) {
      const cell = (row % TILE) * TILE + i
      const at = (row * this.columns + column + i) * PATCH_STRIDE
      const ground = surfaces ? surfaces.ground[cell] : NONE
      const top = surfaces && ground !== NONE ? surfaces.first[cell] : NONE
      if (surfaces && ground !== NONE)
        writeTexel(surfaces.store, ground * PATCH_STRIDE, surface, at)
      else for (let k = 0; k < PATCH_STRIDE; k++) surface[at + k] = open[k]
      if (surfaces && top !== ground) writeTexel(surfaces.store, top * PATCH_STRIDE, tops, at)
      else for (let k = 0; k < PATCH_STRIDE; k++) tops[at + k] = open[k]
    }
  }
}
