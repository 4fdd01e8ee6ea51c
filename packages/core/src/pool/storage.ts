import type { Plan } from '../effect/plan'
import { MapPlane } from '../kernels/layout'
import type { Block, Heap } from '../memory/heap'

/** Below this many rows, testing each against the colliders costs less than keeping a map. */
const FEWEST_ROWS_FOR_MAP = 512
const ROWS_FOR_FINE_MAP = 16_384

/** A block laid out as columns, followed by the occupancy map if there is one. */
export interface Storage {
  readonly block: Block
  readonly rows: number
  /** Words from one column to the next. */
  readonly stride: number
  /** Cells along each side of the map. */
  readonly mapCells: number
}

export function allocateStorage(
  heap: Heap,
  { layout, settings }: Plan,
  rows: number,
): Storage | undefined {
  // Whole cache lines, with room for the kernels to run over. An odd number of them keeps the
  // columns of one row from competing for the same set of the cache.
  const stride = (Math.ceil((rows + 3) / 16) | 1) * 16
  const hasMap = settings.collision && rows >= FEWEST_ROWS_FOR_MAP
  const mapCells = !hasMap ? 0 : rows < ROWS_FOR_FINE_MAP ? 32 : 64
  const block = heap.allocate(stride * layout.names.length + MapPlane.Count * mapCells * mapCells)
  return block && { block, rows, stride, mapCells }
}
