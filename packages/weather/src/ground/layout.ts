import { MizzleError } from 'mizzle'
import type { GroundMap } from '../model/scene'
import type { Heightfield } from '../terrain/terrain'

/** Metres across a cell near a viewer. */
export const DETAIL_CELL = 0.5

const DEFAULT_SIDE = 512
const LONGEST_SIDE = 1024
/** Cells across the window round a viewer. */
const WINDOW_SIDE = 256

/** A lattice of cells: the middle of cell (i, j) is at (minX + i·cellX, minZ + j·cellZ). */
export interface Layout extends Pick<GroundMap, 'columns' | 'rows' | 'cellX' | 'cellZ'> {
  minX: number
  minZ: number
  /** If not, the lattice is endless, and `columns` × `rows` is the window round each viewer. */
  readonly isPinned: boolean
}

/**
 * Lays cells of about `cell` metres over a terrain, or throws if that would take too many. With no
 * terrain, they lie where they would if the `origin` had never been shifted.
 */
export function layOut(
  terrain: Heightfield | undefined,
  cell: number | 'auto',
  origin: Readonly<ArrayLike<number>>,
): Layout {
  if (!terrain) {
    const side = cell === 'auto' ? DETAIL_CELL : cell
    const min = (side * (1 - WINDOW_SIDE)) / 2
    return {
      columns: WINDOW_SIDE,
      rows: WINDOW_SIDE,
      minX: min - origin[0],
      minZ: min - origin[2],
      cellX: side,
      cellZ: side,
      isPinned: false,
    }
  }
  const longest = Math.max(...terrain.size)
  const side = cell === 'auto' ? Math.max(longest / DEFAULT_SIDE, DETAIL_CELL) : cell
  const [columns, rows] = terrain.size.map((metres) => Math.max(Math.round(metres / side), 2))
  if (Math.max(columns, rows) > LONGEST_SIDE) {
    const allowed = `at least ${longest / LONGEST_SIDE} (m) on a terrain ${longest} m across`
    throw new MizzleError('options.groundCell', cell, allowed)
  }
  const cellX = terrain.size[0] / columns
  const cellZ = terrain.size[1] / rows
  const minX = terrain.minX + cellX / 2
  const minZ = terrain.minZ + cellZ / 2
  return { columns, rows, minX, minZ, cellX, cellZ, isPinned: true }
}

/** Whether its cells are clearly larger than those wanted near a viewer. */
export function isCoarse({ cellX, cellZ }: Layout): boolean {
  return Math.max(cellX, cellZ) > 1.1 * DETAIL_CELL
}
