import type { Layout } from './layout'
import { CELLS, NONE, SIDES, type Surfaces, TILE } from './surfaces'

/** Metres of step, such as a kerb, across which two surfaces still count as one storey. */
const HIGHEST_STEP = 0.2

/** The tile that a link leads into. A link below `NONE` crosses into the tile on that side. */
export function linkedTile(tile: Surfaces, link: number, side: number): Surfaces {
  return link > NONE ? tile : (tile.neighbours[side] as Surfaces)
}

/** The surface that a link leads to, within its tile. */
export function linkedSurface(link: number): number {
  return link > NONE ? link : NONE - 1 - link
}

/** A tangent plane, from which the same storey is looked for in a nearby cell. */
export class Tangent {
  y = 0.5
  slopeX = 0.5
  slopeZ = 0.5
  /** Metres from where it touches to the middle of that cell. */
  toX = 0.5
  toZ = 0.5

  /**
   * The highest surface of the cell that continues it, or `NONE`. Across a ridge or a valley, the
   * rise lies between those that the two slopes give.
   */
  findIn({ first, y, slopes }: Surfaces, cell: number): number {
    const ownRise = this.slopeX * this.toX + this.slopeZ * this.toZ
    for (let other = first[cell]; other < first[cell + 1]; other++) {
      const otherRise = slopes[2 * other] * this.toX + slopes[2 * other + 1] * this.toZ
      const rise = y[other] - this.y
      if (rise > Math.max(ownRise, otherRise) + HIGHEST_STEP) continue
      if (rise >= Math.min(ownRise, otherRise) - HIGHEST_STEP) return other
    }
    return NONE
  }
}

/** Joins each surface to those that it continues into, along which water and snow then move. */
export class Linker {
  private readonly tangent = new Tangent()

  constructor(private readonly layout: Layout) {}

  /** Links the surfaces of a new tile among themselves, and orders them. */
  linkWithin(tile: Surfaces): void {
    for (let cell = 0; cell < CELLS; cell++) {
      const column = cell % TILE
      if (column > 0) this.linkCell(tile, cell, 0, tile, cell - 1)
      if (column < TILE - 1) this.linkCell(tile, cell, 1, tile, cell + 1)
      if (cell >= TILE) this.linkCell(tile, cell, 2, tile, cell - TILE)
      if (cell < CELLS - TILE) this.linkCell(tile, cell, 3, tile, cell + TILE)
    }
    orderDownhill(tile)
  }

  /** Links one side of a tile to its neighbour there, or makes that side an edge. */
  linkAcross(tile: Surfaces, side: number, neighbour: Surfaces | undefined): void {
    tile.neighbours[side] = neighbour
    tile.slideEnds = undefined
    for (let along = 0; along < TILE; along++) {
      this.linkCell(tile, borderCell(side, along), side, neighbour, borderCell(side ^ 1, along))
    }
  }

  private linkCell(
    tile: Surfaces,
    cell: number,
    side: number,
    other: Surfaces | undefined,
    otherCell: number,
  ): void {
    const { tangent, layout } = this
    for (let surface = tile.first[cell]; surface < tile.first[cell + 1]; surface++) {
      let found = NONE
      if (other?.hasBase && tile.isOnBase(surface)) {
        found = other.ground[otherCell]
      } else if (other) {
        const direction = side & 1 ? 1 : -1
        tangent.y = tile.y[surface]
        tangent.slopeX = tile.slopes[2 * surface]
        tangent.slopeZ = tile.slopes[2 * surface + 1]
        tangent.toX = side < 2 ? direction * layout.cellX : 0
        tangent.toZ = side < 2 ? 0 : direction * layout.cellZ
        found = tangent.findIn(other, otherCell)
      }
      const isAcross = found !== NONE && other !== tile
      tile.links[SIDES * surface + side] = isAcross ? NONE - 1 - found : found
    }
  }
}

function borderCell(side: number, along: number): number {
  const across = side & 1 ? TILE - 1 : 0
  return side < 2 ? along * TILE + across : across * TILE + along
}

/** A topological sort, which borrows the run-off's working space before the tile is in use. */
function orderDownhill({ count, links, y, downhill, queued: higher }: Surfaces): void {
  for (let at = 0; at < SIDES * count; at++) {
    if (links[at] > NONE && y[links[at]] < y[Math.floor(at / SIDES)]) higher[links[at]]++
  }
  let end = 0
  for (let surface = 0; surface < count; surface++) {
    if (higher[surface] === 0) downhill[end++] = surface
  }
  for (let next = 0; next < end; next++) {
    const surface = downhill[next]
    for (let side = 0; side < SIDES; side++) {
      const link = links[SIDES * surface + side]
      if (link > NONE && y[link] < y[surface] && --higher[link] === 0) downhill[end++] = link
    }
  }
}
