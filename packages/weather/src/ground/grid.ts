import { MizzleError } from 'mizzle'
import type { GroundMap } from '../scene'
import { dropToGround, type Heightfield } from '../terrain/terrain'
import { Layer } from './layer'
import { PATCH } from './patch'

// The four numbers of a point of `cover`.
export const TERRAIN_Y = 0
export const TOP_Y = 1
export const EXPOSURE = 2
export const ROOFED = 3

const FINEST_DEFAULT_CELL = 0.5 // m
const DEFAULT_SIDE = 512
const LONGEST_SIDE = 1024
/** Cells across the window that stands in for the endless plane. */
const WINDOW_SIDE = 256

type Layout = Pick<GroundMap, 'columns' | 'rows' | 'minX' | 'minZ' | 'cellX' | 'cellZ'>

/** Lays cells of about `cell` metres over a terrain, or throws if that would take too many. */
export function layOut(terrain: Heightfield | undefined, cell: number | 'auto'): Layout {
  if (!terrain) {
    const side = cell === 'auto' ? FINEST_DEFAULT_CELL : cell
    const min = (side * (1 - WINDOW_SIDE)) / 2
    return {
      columns: WINDOW_SIDE,
      rows: WINDOW_SIDE,
      minX: min,
      minZ: min,
      cellX: side,
      cellZ: side,
    }
  }
  const longest = Math.max(...terrain.size)
  const side = cell === 'auto' ? Math.max(longest / DEFAULT_SIDE, FINEST_DEFAULT_CELL) : cell
  const [columns, rows] = terrain.size.map((metres) => Math.max(Math.round(metres / side), 2))
  if (Math.max(columns, rows) > LONGEST_SIDE) {
    const allowed = `at least ${longest / LONGEST_SIDE} (m) on a terrain ${longest} m across`
    throw new MizzleError('options.groundCell', cell, allowed)
  }
  const cellX = terrain.size[0] / columns
  const cellZ = terrain.size[1] / rows
  const minX = terrain.minX + cellX / 2
  const minZ = terrain.minZ + cellZ / 2
  return { columns, rows, minX, minZ, cellX, cellZ }
}

/** The cells of the ground: what the simulation keeps, and the maps that it publishes. */
export class Grid implements GroundMap {
  readonly columns: number
  readonly rows: number
  minX: number
  minZ: number
  readonly cellX: number
  readonly cellZ: number
  readonly surface: Layer
  readonly tops: Layer
  readonly cover: Layer
  readonly open = new Float32Array(PATCH)
  readonly surfaceStore: Float64Array
  readonly topStore: Float64Array
  readonly openStore = new Float64Array(PATCH)
  /** The upward part of the normal of each cell's top. */
  readonly topNormal: Float32Array

  constructor(
    layout: Layout,
    readonly terrain: Heightfield | undefined,
  ) {
    this.columns = layout.columns
    this.rows = layout.rows
    this.minX = layout.minX
    this.minZ = layout.minZ
    this.cellX = layout.cellX
    this.cellZ = layout.cellZ
    const cells = this.columns * this.rows
    this.surface = new Layer(new Float32Array(cells * PATCH), this.rows)
    this.tops = new Layer(new Float32Array(cells * PATCH), this.rows)
    this.cover = new Layer(new Float32Array(cells * PATCH), this.rows)
    this.surfaceStore = new Float64Array(cells * PATCH)
    this.topStore = new Float64Array(cells * PATCH)
    this.topNormal = new Float32Array(cells)
    const point = new Float64Array(3)
    for (let cell = 0; cell < cells; cell++) {
      this.locate(cell, point)
      dropToGround(terrain, point)
      this.cover.data[cell * PATCH + TERRAIN_Y] = point[1]
      this.cover.data[cell * PATCH + TOP_Y] = point[1]
      this.cover.data[cell * PATCH + EXPOSURE] = 1
    }
  }

  /** Writes the world x and z of a cell's centre into `point`. */
  locate(cell: number, point: Float64Array): void {
    point[0] = this.minX + (cell % this.columns) * this.cellX
    point[2] = this.minZ + Math.floor(cell / this.columns) * this.cellZ
  }
}

/** Writes a cell's neighbours west, east, north and south. Past an edge, it is the cell itself. */
export function findNeighbours({ columns, rows }: Grid, cell: number, out: Int32Array): void {
  const column = cell % columns
  out[0] = column > 0 ? cell - 1 : cell
  out[1] = column < columns - 1 ? cell + 1 : cell
  out[2] = cell >= columns ? cell - columns : cell
  out[3] = cell < (rows - 1) * columns ? cell + columns : cell
}
