import { MizzleError } from '../base/error'
import { grown, NO_ROWS } from '../base/lists'
import { hashCell } from '../base/maths/cell-hash'
import { Groups } from '../effect/columns'
import type { ParticleBatch } from '../pool/batch'
import type { ReadablePool } from '../pool/pool'
import { poolOf, stateOfPool } from './state'

/** The rows of one pool in a spatial hash, as a linked list for each bucket. */
class NeighbourGrid {
  heads = NO_ROWS
  next = NO_ROWS
  /** x, y and z of each row's cell, to tell apart cells that share a bucket. */
  cells = NO_ROWS
  mask = 0
  perCell = 0.5
  isInUse = false

  fill({ floats, at, stride, count }: ReadablePool): void {
    const buckets = 2 ** Math.ceil(Math.log2(4 * count))
    this.mask = buckets - 1
    this.heads = grown(this.heads, buckets).fill(-1, 0, buckets)
    this.next = grown(this.next, count)
    this.cells = grown(this.cells, 3 * count)
    const { heads, next, cells } = this
    for (let row = 0; row < count; row++) {
      for (let axis = 0; axis < 3; axis++) {
        cells[3 * row + axis] = Math.floor(floats[at + axis * stride + row] * this.perCell)
      }
      const bucket = hashCell(cells[3 * row], cells[3 * row + 1], cells[3 * row + 2]) & this.mask
      next[row] = heads[bucket]
      heads[bucket] = row
    }
  }
}

type Visit = (rowA: number, rowB: number) => void

/** Cells are two radii wide, so the neighbours of a point lie in the eight cells nearest to it. */
function search(
  grid: NeighbourGrid,
  hashed: ReadablePool,
  other: ReadablePool,
  isFirstHashed: boolean,
  visit: Visit,
): void {
  const { heads, next, cells, mask, perCell } = grid
  const { floats, at, stride, origin } = hashed
  const { count } = other
  const reachSquared = 0.25 / (perCell * perCell)
  for (let row = 0; row < count && !other.isReleased && !hashed.isReleased; row++) {
    const from = other.at + row
    const x = other.floats[from] + other.origin[0] - origin[0]
    const y = other.floats[from + other.stride] + other.origin[1] - origin[1]
    const z = other.floats[from + 2 * other.stride] + other.origin[2] - origin[2]
    for (let corner = 0; corner < 8; corner++) {
      const cellX = (Math.floor(x * perCell - 0.5) + (corner & 1)) | 0
      const cellY = (Math.floor(y * perCell - 0.5) + ((corner >> 1) & 1)) | 0
      const cellZ = (Math.floor(z * perCell - 0.5) + (corner >> 2)) | 0
      for (let i = heads[hashCell(cellX, cellY, cellZ) & mask]; i >= 0; i = next[i]) {
        if (cells[3 * i] !== cellX || cells[3 * i + 1] !== cellY || cells[3 * i + 2] !== cellZ)
          continue
        if (hashed === other && i >= row) continue
        const dx = floats[at + i] - x
        const dy = floats[at + stride + i] - y
        const dz = floats[at + 2 * stride + i] - z
        if (!(dx * dx + dy * dy + dz * dz <= reachSquared)) continue
        if (isFirstHashed) visit(i, row)
        else visit(row, i)
      }
    }
  }
}

/**
 * Calls `visit` for each particle of `a` and particle of `b` that are within `radius` metres of
 * each other. Given one batch twice, it visits each pair once.
 */
export function forEachNeighbour(
  a: ParticleBatch,
  b: ParticleBatch,
  radius: number,
  visit: Visit,
): void {
  const first = poolOf(a, 'a')
  const second = poolOf(b, 'b')
  if (!(typeof radius === 'number' && radius >= 1e-4 && radius <= 1e9)) {
    throw new MizzleError('radius', radius, 'a number from 0.0001 to 1000000000 (m)')
  }
  if (typeof visit !== 'function') throw new MizzleError('visit', visit, 'a function (rowA, rowB)')
  if (first.count === 0 || second.count === 0) return
  const shared = stateOfPool(first).part(NeighbourGrid)
  // `visit` may start a search of its own.
  const grid = shared.isInUse ? new NeighbourGrid() : shared
  const isFirstHashed = first.count <= second.count
  const hashed = (isFirstHashed ? first : second).read(Groups.Position)
  const other = (isFirstHashed ? second : first).read(Groups.Position)
  grid.perCell = 0.5 / radius
  grid.fill(hashed)
  grid.isInUse = true
  try {
    search(grid, hashed, other, isFirstHashed, visit)
  } finally {
    grid.isInUse = false
  }
}
