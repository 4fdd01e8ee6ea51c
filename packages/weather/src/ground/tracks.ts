import type { TrackMap } from '../model/scene'
import { VersionedLayer } from './versioned-layer'

/** The share of the snow's depth that a full track takes away. */
export const RUT_DEPTH = 0.7

const TEXEL = 0.125 // m
/** Texels along the side of a tile, and tiles along the side of the window. Powers of two. */
const TILE = 32
const TILES = 32
const SIZE = TILE * TILES
/** Enough for about 16 km of track in 4 MB. Beyond it, the oldest tile is used again. */
export const MAX_TILES = 4096
export const TEXELS = TILE * TILE
const TILES_FILLED_PER_FRAME = 16
const FULL = 255
/** Metres of new snow that hide a track in a mere dusting. */
const SHALLOWEST_RUT = 0.005

/** A square of the world in which something has pressed the snow. */
interface Tile {
  /** Its place, in tiles from the world's origin. */
  x: number
  z: number
  /** The value of `filled` when its texels were last brought up to date. */
  filledTo: number
  readonly texels: Uint8Array
}

/** A tile as it is now. Its texels are all too deep by `fill`, which is from 0 to 1. */
export interface TrackTile extends Pick<Tile, 'x' | 'z' | 'texels'> {
  readonly fill: number
}

/** A small integer, which a Map takes without boxing. Tiles 131 km apart share one. */
function keyOf(x: number, z: number): number {
  return ((x & 0x7fff) << 15) | (z & 0x7fff)
}

/** Tracks in the snow, kept as sparse tiles anywhere, and shown in a window around the viewer. */
export class Tracks extends VersionedLayer<Uint8Array> implements TrackMap {
  readonly columns = SIZE
  readonly rows = SIZE
  readonly cell = TEXEL
  private west = -TILES / 2
  private north = -TILES / 2
  /**
   * How far snow has filled tracks since the start, where 255 fills a whole track. Tiles catch up
   * with it lazily.
   */
  private filled = 0
  private readonly tiles: Tile[] = []
  private readonly byPlace = new Map<number, Tile>()
  private readonly shown = new Array<Tile | undefined>(TILES * TILES).fill(undefined)
  private oldest = 0
  private nextToFill = 0

  /** The texels stay where they are when the world's `origin`, which is live, is shifted. */
  constructor(private readonly origin: Float64Array) {
    super(new Uint8Array(SIZE * SIZE), SIZE)
  }

  get minX(): number {
    return this.west * TILE * TEXEL - this.origin[0]
  }

  get minZ(): number {
    return this.north * TILE * TEXEL - this.origin[2]
  }

  /** Presses a strip with round ends, `width` metres across. */
  press(startX: number, startZ: number, endX: number, endZ: number, width: number): void {
    const dx = endX - startX
    const dz = endZ - startZ
    const fromX = startX + this.origin[0]
    const fromZ = startZ + this.origin[2]
    const toX = fromX + dx
    const toZ = fromZ + dz
    const lengthSquared = Math.max(dx * dx + dz * dz, 1e-12)
    // The edge fades over one texel, and even the thinnest strip presses its middle fully.
    const reach = Math.max(width / 2, TEXEL) + TEXEL / 2
    const south = Math.floor((Math.max(fromZ, toZ) + reach) / TEXEL)
    const east = Math.floor((Math.max(fromX, toX) + reach) / TEXEL)
    for (let j = Math.floor((Math.min(fromZ, toZ) - reach) / TEXEL); j <= south; j++) {
      for (let i = Math.floor((Math.min(fromX, toX) - reach) / TEXEL); i <= east; i++) {
        const x = (i + 0.5) * TEXEL - fromX
        const z = (j + 0.5) * TEXEL - fromZ
        const along = Math.min(Math.max((x * dx + z * dz) / lengthSquared, 0), 1)
        const inside = reach - Math.sqrt((x - along * dx) ** 2 + (z - along * dz) ** 2)
        if (inside > 0) this.pressTexel(i, j, Math.round(Math.min(inside / TEXEL, 1) * FULL))
      }
    }
  }

  /** How far the snow is pressed under a point, from 0 to 1. */
  pressedAt(point: Float64Array): number {
    const i = Math.floor((point[0] + this.origin[0]) / TEXEL)
    const j = Math.floor((point[2] + this.origin[2]) / TEXEL)
    const tile = this.find(Math.floor(i / TILE), Math.floor(j / TILE))
    if (!tile) return 0
    const texel = tile.texels[(j & (TILE - 1)) * TILE + (i & (TILE - 1))]
    return Math.max(texel - (this.filled - tile.filledTo), 0) / FULL
  }

  /** Notes that open snow went from one depth to another as `fallen` was added, all in metres. */
  addSnowfall(before: number, after: number, fallen: number): void {
    const rut = Math.max((RUT_DEPTH * (before + after)) / 2, SHALLOWEST_RUT)
    const hasThawed = before > 0 && after === 0
    this.filled += FULL * (hasThawed ? 1 : Math.min(fallen / rut, 1))
  }

  fillSome(): void {
    const { tiles } = this
    for (let i = Math.min(TILES_FILLED_PER_FRAME, tiles.length); i > 0; i--) {
      this.nextToFill = (this.nextToFill + 1) % tiles.length
      this.fill(tiles[this.nextToFill])
    }
  }

  fillAll(): void {
    for (const tile of this.tiles) this.fill(tile)
  }

  clear(): void {
    this.filled += FULL
    this.fillAll()
  }

  /** Copies the tiles that still have a track, oldest first. */
  copyTiles(): TrackTile[] {
    const { tiles, oldest } = this
    return [...tiles.slice(oldest), ...tiles.slice(0, oldest)]
      .map(({ x, z, texels, filledTo }) => {
        const steps = Math.floor(this.filled - filledTo)
        const fill = this.filled - filledTo - steps
        return { x, z, fill, texels: texels.map((texel) => Math.max(texel - steps, 0)) }
      })
      .filter(({ texels }) => texels.some((texel) => texel > 0))
  }

  /** Drops every track, and takes those of `copyTiles`. */
  replaceTiles(copies: readonly TrackTile[]): void {
    this.tiles.length = this.oldest = 0
    this.byPlace.clear()
    this.shown.fill(undefined)
    this.data.fill(0)
    this.markDirty(0, SIZE)
    for (const { x, z, fill, texels } of copies) {
      const tile = this.find(x, z) ?? this.allocateTile(x, z)
      tile.texels.set(texels)
      tile.filledTo = this.filled - fill
      this.copyToWindow(x, z)
    }
  }

  /** Centres the window on a point, to the nearest tile. */
  follow(viewer: Float64Array): void {
    const west = Math.round((viewer[0] + this.origin[0]) / (TILE * TEXEL)) - TILES / 2
    const north = Math.round((viewer[2] + this.origin[2]) / (TILE * TEXEL)) - TILES / 2
    if (west === this.west && north === this.north) return
    this.west = west
    this.north = north
    if (this.tiles.length === 0) return
    for (let z = north; z < north + TILES; z++) {
      for (let x = west; x < west + TILES; x++) {
        if (this.shown[slotOf(x, z)] !== this.find(x, z)) this.copyToWindow(x, z)
      }
    }
  }

  private find(x: number, z: number): Tile | undefined {
    const tile = this.byPlace.get(keyOf(x, z))
    return tile && tile.x === x && tile.z === z ? tile : undefined
  }

  private allocateTile(x: number, z: number): Tile {
    let tile = this.tiles.length < MAX_TILES ? undefined : this.tiles[this.oldest]
    if (tile) {
      this.oldest = (this.oldest + 1) % MAX_TILES
      if (this.find(tile.x, tile.z) === tile) this.byPlace.delete(keyOf(tile.x, tile.z))
      this.copyToWindow(tile.x, tile.z)
      tile.texels.fill(0)
    } else {
      tile = { x, z, filledTo: 0, texels: new Uint8Array(TEXELS) }
      this.tiles.push(tile)
    }
    tile.x = x
    tile.z = z
    tile.filledTo = this.filled
    this.byPlace.set(keyOf(x, z), tile)
    this.copyToWindow(x, z)
    return tile
  }

  private pressTexel(i: number, j: number, pressed: number): void {
    const x = Math.floor(i / TILE)
    const z = Math.floor(j / TILE)
    const tile = this.find(x, z) ?? this.allocateTile(x, z)
    this.fill(tile)
    const at = (j & (TILE - 1)) * TILE + (i & (TILE - 1))
    if (tile.texels[at] >= pressed) return
    tile.texels[at] = pressed
    if (this.shown[slotOf(x, z)] !== tile) return
    this.data[(j & (SIZE - 1)) * SIZE + (i & (SIZE - 1))] = pressed
    this.markDirty(j & (SIZE - 1), 1)
  }

  private fill(tile: Tile): void {
    const steps = Math.floor(this.filled - tile.filledTo)
    if (steps < 1) return
    const { texels } = tile
    let hadTracks = false
    for (let i = 0; i < texels.length; i++) {
      hadTracks ||= texels[i] > 0
      texels[i] = Math.max(texels[i] - steps, 0)
    }
    tile.filledTo += steps
    if (hadTracks) this.copyToWindow(tile.x, tile.z)
  }

  /** Copies a place's tile, or bare snow, to the window if the place is in it. */
  private copyToWindow(x: number, z: number): void {
    const { west, north, data } = this
    if (x < west || x >= west + TILES || z < north || z >= north + TILES) return
    const tile = this.find(x, z)
    const firstRow = (z & (TILES - 1)) * TILE
    const corner = firstRow * SIZE + (x & (TILES - 1)) * TILE
    for (let j = 0; j < TILE; j++) {
      for (let i = 0; i < TILE; i++)
        data[corner + j * SIZE + i] = tile ? tile.texels[j * TILE + i] : 0
    }
    this.shown[slotOf(x, z)] = tile
    this.markDirty(firstRow, TILE)
  }
}

function slotOf(x: number, z: number): number {
  return (z & (TILES - 1)) * TILES + (x & (TILES - 1))
}
