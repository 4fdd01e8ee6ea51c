import { snowHeld } from '../laws/lying-water'
import { findNeighbours, type Grid, TERRAIN_Y } from './grid'
import { PATCH } from './patch'

/** Where snow goes that slides over the edge of the terrain. */
export const OFF_THE_EDGE = -1
const UNKNOWN = -2

/** For each cell, the share of snow that stays on it, and the cell where the rest comes to lie. */
export interface Slopes {
  readonly held: Float32Array
  readonly foot: Int32Array
}

function normalY({ columns, rows, cellX, cellZ, cover }: Grid, cell: number): number {
  const column = cell % columns
  const row = (cell - column) / columns
  const slope = (back: number, on: number, stride: number, metres: number): number => {
    const ahead = cover.data[(cell + on * stride) * PATCH + TERRAIN_Y]
    const behind = cover.data[(cell - back * stride) * PATCH + TERRAIN_Y]
    return (ahead - behind) / ((back + on) * metres)
  }
  const alongX = slope(Math.min(column, 1), Math.min(columns - 1 - column, 1), 1, cellX)
  const alongZ = slope(Math.min(row, 1), Math.min(rows - 1 - row, 1), columns, cellZ)
  return 1 / Math.sqrt(1 + alongX * alongX + alongZ * alongZ)
}

/** The lowest of a cell and its four neighbours. `neighbours` is working space. */
function downhill(grid: Grid, cell: number, neighbours: Int32Array): number {
  const height = (of: number): number => grid.cover.data[of * PATCH + TERRAIN_Y]
  findNeighbours(grid, cell, neighbours)
  let lowest = cell
  for (const next of neighbours) if (height(next) < height(lowest)) lowest = next
  return lowest === cell && neighbours.includes(cell) ? OFF_THE_EDGE : lowest
}

/** Follows the fall line from each steep cell to the first that holds snow. */
export function surveySlopes(grid: Grid): Slopes {
  const cells = grid.columns * grid.rows
  const held = new Float32Array(cells).fill(1)
  const foot = new Int32Array(cells).fill(UNKNOWN)
  if (!grid.terrain) return { held, foot }
  for (let cell = 0; cell < cells; cell++) held[cell] = snowHeld(normalY(grid, cell))
  const neighbours = new Int32Array(4)
  for (let start = 0; start < cells; start++) {
    if (held[start] === 1 || foot[start] !== UNKNOWN) continue
    const path: number[] = []
    let cell = start
    while (cell !== OFF_THE_EDGE && held[cell] < 1 && foot[cell] === UNKNOWN) {
      path.push(cell)
      const next = downhill(grid, cell, neighbours)
      if (next === cell) break
      cell = next
    }
    const end = cell === OFF_THE_EDGE || foot[cell] === UNKNOWN ? cell : foot[cell]
    for (const passed of path) foot[passed] = end
  }
  return { held, foot }
}
