import { findNeighbours, type Grid, TERRAIN_Y } from './grid'
import { PATCH } from './patch'

/**
 * Every cell, each after all its higher neighbours. Unlike a sort by height, it mostly goes from
 * a cell to one close by, which suits the cache.
 */
export function downhillOrder(grid: Grid): Int32Array {
  const cells = grid.columns * grid.rows
  const cover = grid.cover.data
  const neighbours = new Int32Array(4)
  const isAbove = (cell: number, other: number): boolean =>
    cover[cell * PATCH + TERRAIN_Y] > cover[other * PATCH + TERRAIN_Y]

  const waitingFor = new Uint8Array(cells)
  const ready: number[] = []
  for (let cell = cells - 1; cell >= 0; cell--) {
    findNeighbours(grid, cell, neighbours)
    for (let side = 0; side < 4; side++) if (isAbove(neighbours[side], cell)) waitingFor[cell]++
    if (waitingFor[cell] === 0) ready.push(cell)
  }
  const order = new Int32Array(cells)
  for (let i = 0; i < cells; i++) {
    const cell = ready.pop() as number
    order[i] = cell
    findNeighbours(grid, cell, neighbours)
    for (let side = 3; side >= 0; side--) {
      const next = neighbours[side]
      if (isAbove(cell, next) && --waitingFor[next] === 0) ready.push(next)
    }
  }
  return order
}
