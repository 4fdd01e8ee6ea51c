import type { World } from 'bitecs'
import { forEachTriangle } from 'mizzle'
import { wrap } from '../wrap'
import { type HeightTile, NOTHING, TILE } from './height-tile'
import type { Occluders } from './occluders'

/** Tiles, and texels, along the side of a cascade. */
const TILES = 8
export const CASCADE_SIDE = TILES * TILE
/** Texels from the viewer within which shaders read a cascade. The rest is drawn ahead of need. */
export const CASCADE_REACH = 3 * TILE - 4

/** A tile's state. A stale one is out of date, and a blank one belongs to some other place. */
const CURRENT = 0
const STALE = 1
const BLANK = 2

/** The world, the rasteriser and the occluders that drawing a tile needs. */
export interface TileDrawContext {
  readonly world: World
  readonly tile: HeightTile
  readonly occluders: Occluders
}

/**
 * One level of an occlusion map: for each line of fall near a viewer, the height of the first thing
 * that it meets. It scrolls as a torus, so a move draws only the tiles that are new. Its texels are
 * counted from the world's first origin, so a level shift of the origin draws none.
 */
export class Cascade {
  readonly heights = new Float32Array(CASCADE_SIDE * CASCADE_SIDE)
  /** The viewer's place, in texels from the world's origin. */
  readonly centre = new Float64Array(2)
  /** Tiles that are not current. */
  backlog = TILES * TILES
  /** The rows of texels that have been written since the owner last reset these. */
  dirtyStart = CASCADE_SIDE
  dirtyEnd = 0
  readonly #states = new Uint8Array(TILES * TILES).fill(BLANK)
  /** The first tile of the window, in tiles from the world's origin. */
  #west = Number.NaN
  #north = Number.NaN
  readonly #min = new Float64Array(3)
  readonly #max = new Float64Array(3)

  /** `texel` is in metres, the slant is as a `HeightTile`'s, and `origin` is the world's, live. */
  constructor(
    readonly texel: number,
    readonly slantX: number,
    readonly slantZ: number,
    readonly origin: ArrayLike<number>,
  ) {}

  follow(viewer: ArrayLike<number>): void {
    const { centre } = this
    centre[0] = (viewer[0] + this.origin[0] - this.slantX * viewer[1]) / this.texel
    centre[1] = (viewer[2] + this.origin[2] - this.slantZ * viewer[1]) / this.texel
    const west = Math.round(centre[0] / TILE) - TILES / 2
    const north = Math.round(centre[1] / TILE) - TILES / 2
    if (west === this.#west && north === this.#north) return
    for (let z = north; z < north + TILES; z++) {
      for (let x = west; x < west + TILES; x++) {
        const wasInside = isInWindow(x - this.#west) && isInWindow(z - this.#north)
        if (!wasInside) this.#mark(x, z, BLANK)
      }
    }
    this.#west = west
    this.#north = north
  }

  /** Marks the tiles whose lines of fall pass through a box. */
  invalidate(min: ArrayLike<number>, max: ArrayLike<number>): void {
    for (let z = this.#north; z < this.#north + TILES; z++) {
      for (let x = this.#west; x < this.#west + TILES; x++) {
        if (this.#tileCrossesBox(x, z, min, max)) this.#mark(x, z, STALE)
      }
    }
  }

  invalidateAll(): void {
    for (let i = 0; i < TILES * TILES; i++) this.#mark(i % TILES, Math.floor(i / TILES), STALE)
  }

  /** Draws the blank tiles that a shader could read now. */
  drawNeeded(context: TileDrawContext): void {
    const { centre } = this
    const first = (axis: number): number => Math.floor((centre[axis] - CASCADE_REACH - 2) / TILE)
    const last = (axis: number): number => Math.floor((centre[axis] + CASCADE_REACH + 2) / TILE)
    for (let z = first(1); z <= last(1); z++) {
      for (let x = first(0); x <= last(0); x++) {
        if (this.#states[slotOf(x, z)] === BLANK) this.#draw(x, z, context)
      }
    }
  }

  /** Draws the nearest tile of the backlog. */
  drawNext(context: TileDrawContext): void {
    let nearest = Infinity
    let bestX = 0
    let bestZ = 0
    for (let z = this.#north; z < this.#north + TILES; z++) {
      for (let x = this.#west; x < this.#west + TILES; x++) {
        if (this.#states[slotOf(x, z)] === CURRENT) continue
        const east = (x + 0.5) * TILE - this.centre[0]
        const south = (z + 0.5) * TILE - this.centre[1]
        if (east * east + south * south >= nearest) continue
        nearest = east * east + south * south
        bestX = x
        bestZ = z
      }
    }
    this.#draw(bestX, bestZ, context)
  }

  #mark(x: number, z: number, state: number): void {
    const slot = slotOf(x, z)
    if (this.#states[slot] === CURRENT) this.backlog++
    this.#states[slot] = Math.max(this.#states[slot], state)
  }

  /** Sets `#min` and `#max` round a tile's lines of fall, between two heights. */
  #boundLines(x: number, z: number, bottom: number, top: number): void {
    const { slantX, slantZ } = this
    const width = TILE * this.texel
    const west = x * width - this.origin[0]
    const north = z * width - this.origin[2]
    this.#min[0] = west + Math.min(slantX * bottom, slantX * top)
    this.#max[0] = west + width + Math.max(slantX * bottom, slantX * top)
    this.#min[1] = bottom
    this.#max[1] = top
    this.#min[2] = north + Math.min(slantZ * bottom, slantZ * top)
    this.#max[2] = north + width + Math.max(slantZ * bottom, slantZ * top)
  }

  #tileCrossesBox(x: number, z: number, min: ArrayLike<number>, max: ArrayLike<number>): boolean {
    this.#boundLines(x, z, min[1], max[1])
    const low = this.#min
    const high = this.#max
    return low[0] <= max[0] && high[0] >= min[0] && low[2] <= max[2] && high[2] >= min[2]
  }

  #draw(x: number, z: number, { world, tile, occluders }: TileDrawContext): void {
    const { texel } = this
    tile.slantX = this.slantX
    tile.slantZ = this.slantZ
    tile.firstX = (x * TILE + 0.5) * texel - this.origin[0]
    tile.firstZ = (z * TILE + 0.5) * texel - this.origin[2]
    tile.texelsPerMetre = 1 / texel
    tile.heights.fill(NOTHING)
    const slant = Math.max(Math.abs(this.slantX), Math.abs(this.slantZ))
    this.#boundLines(x, z, occluders.bottom, occluders.top)
    for (const { entity, min, max } of occluders.findIn(this.#min, this.#max)) {
      if (!this.#tileCrossesBox(x, z, min, max)) continue
      // One box round all of a tall slanted column would hold far more triangles than these slabs.
      const slabs = Math.min(Math.ceil(((max[1] - min[1]) * slant) / (TILE * texel)), 64) || 1
      const height = (max[1] - min[1]) / slabs
      for (let slab = 0; slab < slabs; slab++) {
        this.#boundLines(x, z, min[1] + slab * height - texel, min[1] + (slab + 1) * height + texel)
        forEachTriangle(world, entity, this.#min, this.#max, tile.add, texel)
      }
    }
    this.#store(x, z, tile)
  }

  #store(x: number, z: number, { heights }: HeightTile): void {
    const firstRow = wrap(z, TILES) * TILE
    const corner = firstRow * CASCADE_SIDE + wrap(x, TILES) * TILE
    for (let row = 0; row < TILE; row++) {
      for (let column = 0; column < TILE; column++)
        this.heights[corner + row * CASCADE_SIDE + column] = heights[row * TILE + column]
    }
    this.dirtyStart = Math.min(this.dirtyStart, firstRow)
    this.dirtyEnd = Math.max(this.dirtyEnd, firstRow + TILE)
    this.#states[slotOf(x, z)] = CURRENT
    this.backlog--
  }
}

function isInWindow(tiles: number): boolean {
  return tiles >= 0 && tiles < TILES
}

function slotOf(x: number, z: number): number {
  return wrap(z, TILES) * TILES + wrap(x, TILES)
}
