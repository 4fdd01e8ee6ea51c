import type { ViewerInfo } from 'mizzle'
import type { Forcing } from './forcing'
import type { Layout } from './layout'
import { type Surfaces, TILE } from './surfaces'

/** A window moves by whole multiples of this share of its side. */
const JUMP = 1 / 4

/** A square of `TILE` × `TILE` cells. */
export class Tile {
  /** Undefined before its first survey, and while it has nothing to keep. */
  surfaces: Surfaces | undefined = undefined
  isSurveyed = false
  /** A loaded save has its surfaces, so it gets some even with no structure near. */
  isInSave = false
  /** Whether its last survey found a structure in it, or one that may shade it. */
  hasStructures = false
  /** The y of its lowest surface, or of the base. */
  lowest = Infinity
  /** The y of its highest surface. */
  highest = -Infinity
  /** Whether its solids have changed since its last survey began. */
  isChanged = false
  /** The weather that is held back from it while it waits for a survey of such a change. */
  backlog: Forcing | undefined = undefined
  /** The serial number of the last sweep that was applied to it or added to its backlog. */
  lastSweep = 0

  /** Its place, in tiles from the first cell of the layout. */
  constructor(
    readonly x: number,
    readonly z: number,
  ) {}
}

/** Sets the x and z of `point` to the middle of a cell of a tile. */
export function locateCell(layout: Layout, tile: Tile, cell: number, point: Float64Array): void {
  point[0] = layout.minX + (tile.x * TILE + (cell % TILE)) * layout.cellX
  point[2] = layout.minZ + (tile.z * TILE + Math.floor(cell / TILE)) * layout.cellZ
}

/** The place of the north-west tile of a window. */
export interface Corner {
  readonly west: number
  readonly north: number
}

/** A rectangle of tiles, row by row from its corner. */
export interface TileWindow extends Corner {
  readonly tiles: readonly Tile[]
}

/** The tiles that are kept: one window pinned over the terrain, or one round each viewer. */
export class TileMap {
  /** Tiles along the sides of a window. */
  readonly across: number
  readonly down: number
  /** Windows that overlap share their tiles. */
  windows: readonly TileWindow[] = []
  /** Each tile once. It is a new array whenever a window has moved. */
  tiles: Tile[] = []

  constructor(readonly layout: Layout) {
    this.across = Math.ceil(layout.columns / TILE)
    this.down = Math.ceil(layout.rows / TILE)
    if (layout.isPinned) this.place([[0, 0]])
  }

  find(x: number, z: number, windows = this.windows): Tile | undefined {
    const { across, down } = this
    for (let i = 0; i < windows.length; i++) {
      const column = x - windows[i].west
      const row = z - windows[i].north
      if (column >= 0 && column < across && row >= 0 && row < down) {
        return windows[i].tiles[row * across + column]
      }
    }
    return undefined
  }

  /** The tile that holds a world point. */
  findAt(point: Float64Array): Tile | undefined {
    const { minX, minZ, cellX, cellZ, columns, rows, isPinned } = this.layout
    const u = (point[0] - minX) / cellX + 0.5
    const v = (point[2] - minZ) / cellZ + 0.5
    if (!isPinned) return this.find(Math.floor(u / TILE), Math.floor(v / TILE))
    if (u > columns || v > rows) return undefined
    const x = Math.floor(Math.min(u, columns - 1) / TILE)
    return this.find(x, Math.floor(Math.min(v, rows - 1) / TILE))
  }

  /** Visits the tiles that touch an area (least x and z, then greatest), once for each window. */
  forEachIn(area: Float64Array, visit: (tile: Tile) => void): void {
    const { across, down } = this
    const { minX, minZ, cellX, cellZ } = this.layout
    const firstX = Math.floor(((area[0] - minX) / cellX + 0.5) / TILE)
    const firstZ = Math.floor(((area[1] - minZ) / cellZ + 0.5) / TILE)
    const lastX = Math.floor(((area[2] - minX) / cellX + 0.5) / TILE)
    const lastZ = Math.floor(((area[3] - minZ) / cellZ + 0.5) / TILE)
    for (const { west, north, tiles } of this.windows) {
      const lastColumn = Math.min(lastX - west, across - 1)
      const lastRow = Math.min(lastZ - north, down - 1)
      for (let row = Math.max(firstZ - north, 0); row <= lastRow; row++) {
        for (let column = Math.max(firstX - west, 0); column <= lastColumn; column++) {
          visit(tiles[row * across + column])
        }
      }
    }
  }

  /**
   * Keeps a window round each viewer, starting from the corners `from`. Returns whether any has
   * moved, come or gone.
   */
  follow(viewers: readonly ViewerInfo[], from: readonly Corner[] = this.windows): boolean {
    const { windows } = this
    if (this.layout.isPinned) return false
    let hasMoved = viewers.length !== windows.length
    for (let i = 0; i < viewers.length && !hasMoved; i++) {
      const { west, north } = windows[i]
      hasMoved =
        this.corner(viewers, from, i, 0) !== west || this.corner(viewers, from, i, 2) !== north
    }
    if (!hasMoved) return false
    this.place(
      viewers.map((_, i) => [this.corner(viewers, from, i, 0), this.corner(viewers, from, i, 2)]),
    )
    return true
  }

  /** Where a viewer's window should start along a world axis, in tiles. */
  private corner(
    viewers: readonly ViewerInfo[],
    from: readonly Corner[],
    index: number,
    axis: 0 | 2,
  ): number {
    const { layout, across } = this
    const start = index >= from.length ? 0 : axis === 0 ? from[index].west : from[index].north
    const min = axis === 0 ? layout.minX : layout.minZ
    const place = (viewers[index].position[axis] - min) / (layout.cellX * TILE)
    const jumps = (place - start - across / 2) / (across * JUMP)
    // Hysteresis keeps a viewer who walks to and fro from moving the window each time.
    return Math.abs(jumps) < 0.75 ? start : start + Math.round(jumps) * across * JUMP
  }

  private place(corners: readonly (readonly [number, number])[]): void {
    const { across, down } = this
    const windows: TileWindow[] = []
    for (const [west, north] of corners) {
      const tiles = Array.from({ length: across * down }, (_, i) => {
        const x = west + (i % across)
        const z = north + Math.floor(i / across)
        return this.find(x, z) ?? this.find(x, z, windows) ?? new Tile(x, z)
      })
      windows.push({ west, north, tiles })
    }
    this.windows = windows
    this.tiles = [...new Set(windows.flatMap(({ tiles }) => tiles))]
  }
}
