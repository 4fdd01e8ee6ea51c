import type { Solids } from '../model/scene'

/** Metres along the side of a tile. */
export const TILE = 16
/** With this many, the cache starts again. They cover a square kilometre. */
const MAX_TILES = 4096
/**
 * Recent tiles are also kept in a direct-mapped cache of this many a side, which is quicker than a
 * `Map`.
 */
const RECENT = 16

/** Heights that were measured over one square of the world. Its least corner is `TILE` × (x, z). */
export class Tile {
  /** Whether the heights are yet to be measured, or the solids have changed since they were. */
  isStale = true
  readonly heights: Float64Array

  constructor(
    readonly x: number,
    readonly z: number,
    length: number,
  ) {
    this.heights = new Float64Array(length).fill(Number.NaN)
  }
}

/** Tiles of what has been measured of the solids. It marks those under a change as stale. */
export class TileCache {
  private readonly tiles = new Map<number, Tile>()
  private readonly recent = new Array<Tile | undefined>(RECENT * RECENT).fill(undefined)
  private version: number

  /** Each tile holds `length` heights, which start as NaN. */
  constructor(
    private readonly solids: Solids,
    private readonly length: number,
  ) {
    this.version = solids.version
  }

  update(): void {
    const { solids } = this
    if (solids.version === this.version) return
    if (!solids.forEachChange(this.version, this.markStale)) this.markAllStale()
    this.version = solids.version
  }

  /** `x` and `z` are 32-bit integers. */
  get(x: number, z: number): Tile {
    const slot = (z & (RECENT - 1)) * RECENT + (x & (RECENT - 1))
    const tile = this.recent[slot]
    if (tile !== undefined && tile.x === x && tile.z === z) return tile
    const found = this.find(x, z)
    this.recent[slot] = found
    return found
  }

  private find(x: number, z: number): Tile {
    const { tiles } = this
    const known = tiles.get(keyOf(x, z))
    if (known?.x === x && known.z === z) return known
    if (tiles.size >= MAX_TILES) {
      tiles.clear()
      this.recent.fill(undefined)
    }
    const tile = new Tile(x, z, this.length)
    tiles.set(keyOf(x, z), tile)
    return tile
  }

  private readonly markStale = (min: Float64Array, max: Float64Array): void => {
    // A tile's edge belongs to its neighbour too.
    const west = Math.ceil(min[0] / TILE) - 1
    const north = Math.ceil(min[2] / TILE) - 1
    const east = Math.floor(max[0] / TILE)
    const south = Math.floor(max[2] / TILE)
    if ((east - west + 1) * (south - north + 1) > this.tiles.size) {
      for (const tile of this.tiles.values()) {
        tile.isStale ||= tile.x >= west && tile.x <= east && tile.z >= north && tile.z <= south
      }
      return
    }
    for (let z = north; z <= south; z++) {
      for (let x = west; x <= east; x++) {
        const tile = this.tiles.get(keyOf(x, z))
        if (tile) tile.isStale = true
      }
    }
  }

  private markAllStale(): void {
    for (const tile of this.tiles.values()) tile.isStale = true
  }
}

/** Tiles 500 km apart share a key, and then take turns in the cache. */
function keyOf(x: number, z: number): number {
  return ((z & 0x7fff) << 15) | (x & 0x7fff)
}
