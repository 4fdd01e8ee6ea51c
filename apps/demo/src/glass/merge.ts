import { type GlassState, MAX_GLASS_DROPS } from '../scene/frame'
import { WINDSCREEN } from '../world'
import { LARGEST_DROP, removeDrop } from './drops'

/** Metres. Two drops that touch are never more than one cell apart. */
const CELL = 2 * LARGEST_DROP
/** With a spare cell all round, so that no neighbour is out of range. */
const COLUMNS = Math.ceil(WINDSCREEN.width / CELL) + 3
const ROWS = Math.ceil(WINDSCREEN.height / CELL) + 3
const NEIGHBOURS = [0, -1, 1].flatMap((row) => [0, -1, 1].map((column) => row * COLUMNS + column))

/** Pours one drop into another, keeping their volume up to that of the largest drop. */
function absorb({ x, y, radius, tail }: GlassState, into: number, from: number): void {
  const volume = radius[into] ** 3 + radius[from] ** 3
  const share = radius[from] ** 3 / volume
  x[into] += (x[from] - x[into]) * share
  y[into] += (y[from] - y[into]) * share
  if (share > 0.5) tail[into] = tail[from]
  radius[into] = Math.min(LARGEST_DROP, Math.cbrt(volume))
  radius[from] = 0
}

/** Makes a function that joins the drops of water that touch. Flakes lie on one another. */
export function createMerger(): (glass: GlassState) => void {
  const first = new Int16Array(COLUMNS * ROWS)
  const next = new Int16Array(MAX_GLASS_DROPS)

  function findTouching({ x, y, radius }: GlassState, row: number, cell: number): number {
    for (const offset of NEIGHBOURS) {
      for (let other = first[cell + offset]; other >= 0; other = next[other]) {
        const reach = radius[row] + radius[other]
        if ((x[row] - x[other]) ** 2 + (y[row] - y[other]) ** 2 < reach * reach) return other
      }
    }
    return -1
  }

  return (glass) => {
    first.fill(-1)
    for (let row = 0; row < glass.count; row++) {
      if (glass.frozen[row] > 0) continue
      const column = Math.floor((glass.x[row] + WINDSCREEN.width / 2) / CELL) + 1
      const cell = (Math.floor(glass.y[row] / CELL) + 1) * COLUMNS + column
      const other = findTouching(glass, row, cell)
      if (other >= 0) {
        absorb(glass, other, row)
      } else {
        next[row] = first[cell]
        first[cell] = row
      }
    }
    for (let row = glass.count - 1; row >= 0; row--) {
      if (glass.radius[row] === 0) removeDrop(glass, row)
    }
  }
}
