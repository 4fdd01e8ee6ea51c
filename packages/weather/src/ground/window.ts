import { EXPOSURE, type Grid } from './grid'
import { PATCH } from './patch'

/** The window moves by whole multiples of this share of its side. */
const JUMP = 1 / 4

/** Cells by which a window must move along one axis for `position` to be near its middle. */
export function cellsToMove(position: number, min: number, cell: number, side: number): number {
  const jumps = ((position - min) / cell - side / 2) / (side * JUMP)
  // The slack keeps a viewer who walks to and fro from moving it each time.
  return Math.abs(jumps) < 0.75 ? 0 : Math.round(jumps) * side * JUMP
}

function shift(
  grid: Grid,
  data: Float32Array | Float64Array,
  move: readonly [number, number],
  fresh: ArrayLike<number>,
): void {
  const { columns, rows } = grid
  const width = fresh.length
  const offset = (move[1] * columns + move[0]) * width
  if (offset > 0) data.copyWithin(0, offset)
  else data.copyWithin(-offset, 0)
  const firstKept = Math.max(-move[0], 0)
  const endKept = Math.min(columns - move[0], columns)
  for (let row = 0; row < rows; row++) {
    const isRowKept = row + move[1] >= 0 && row + move[1] < rows
    for (let column = 0; column < columns; column++) {
      if (isRowKept && column >= firstKept && column < endKept) continue
      for (let i = 0; i < width; i++) data[(row * columns + column) * width + i] = fresh[i]
    }
  }
}

/** Moves the window on the endless plane by so many columns and rows. New cells are open ground. */
export function scrollWindow(grid: Grid, move: readonly [number, number]): void {
  const bare = new Float32Array(PATCH)
  const uncovered = new Float32Array(PATCH)
  uncovered[EXPOSURE] = 1
  shift(grid, grid.surfaceStore, move, grid.openStore)
  shift(grid, grid.topStore, move, bare)
  shift(grid, grid.topNormal, move, [1])
  shift(grid, grid.surface.data, move, grid.open)
  shift(grid, grid.tops.data, move, grid.open)
  shift(grid, grid.cover.data, move, uncovered)
  grid.minX += move[0] * grid.cellX
  grid.minZ += move[1] * grid.cellZ
  for (const layer of [grid.surface, grid.tops, grid.cover]) layer.touch(0, grid.rows)
}
