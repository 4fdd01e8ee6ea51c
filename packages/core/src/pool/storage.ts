import { MizzleError } from '../base/error'
import type { Plan } from '../effect/plan'
import type { Block, Heap } from '../kernels/heap'
import { MapPlane } from '../kernels/layout'

/** Below this many rows, testing each against the colliders costs less than keeping a map. */
const FEWEST_ROWS_FOR_MAP = 512
const MOST_MAP_CELLS = 256

/** If memory is refused for fewer rows than this, a lower capacity would not help. */
const FEWEST_ROWS_TO_BLAME = 16_384

/** Words in a cache line. */
const LINE = 16

/** A block laid out as columns, followed by the occupancy map if there is one. */
export interface Storage {
  readonly block: Block
  readonly rows: number
  /** Words from one column to the next. */
  readonly stride: number
  /** The most cells along each side of the map: about one for each row in all. */
  readonly mapCells: number
}

export function allocateStorage(
  heap: Heap,
  { layout, settings }: Plan,
  rows: number,
): Storage | undefined {
  // The kernels write up to three rows too many. A small pool is packed tight. A large one has an odd
  // number of cache lines a column, so that one row's columns do not compete for a set of the cache.
  const stride =
    rows < FEWEST_ROWS_FOR_MAP ? (rows + 6) & ~3 : (Math.ceil((rows + 3) / LINE) | 1) * LINE
  const hasMap = settings.collision && rows >= FEWEST_ROWS_FOR_MAP
  const finest = Math.min(2 ** Math.floor(Math.log2(rows) / 2), MOST_MAP_CELLS)
  const mapCells = hasMap ? Math.max(32, finest) : 0
  const words = stride * layout.names.length + MapPlane.Count * mapCells * mapCells
  const block = heap.allocate(Math.ceil(words / LINE) * LINE)
  return block && { block, rows, stride, mapCells }
}

/** Allocates for each plan that `rowsOf` gives a number for. If one fails, it frees all and throws. */
export function allocateAll(
  heap: Heap,
  plans: readonly Plan[],
  rowsOf: (plan: Plan) => number | undefined,
): (Storage | undefined)[] {
  const storages = new Array<Storage | undefined>(plans.length)
  for (let i = 0; i < plans.length; i++) {
    const plan = plans[i]
    const rows = rowsOf(plan)
    const storage = rows === undefined ? undefined : allocateStorage(heap, plan, rows)
    if (rows !== undefined && !storage) {
      for (const taken of storages) if (taken) heap.free(taken.block)
      if (rows < FEWEST_ROWS_TO_BLAME) {
        const wanted = `available, but the system has no more for the ${rows} particles of ${plan.field}`
        throw new MizzleError('memory', 'used up', wanted)
      }
      const allowed = `small enough for memory, at ${4 * plan.layout.names.length} bytes a particle and under 2 GiB a layer`
      throw new MizzleError(`${plan.field}.capacity`, rows, allowed)
    }
    storages[i] = storage
  }
  return storages
}
