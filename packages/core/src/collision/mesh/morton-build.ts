import { vector } from '../../base/maths/vector'
import { Bvh } from './bvh'

const LEAF_SIZE = 4
/** Cells along each axis of the grid that sort keys are taken from. */
const CELLS = 512
/** A run of equal keys longer than this is sorted again, on a grid of its own. */
const LONGEST_UNSORTED_RUN = 12
/** Below this depth nodes are only halved, which keeps the tree within `MAX_DEPTH`. */
const DEEPEST_SORT = 64
const RADIX_BITS = 10
const RADIX = 1 << RADIX_BITS
const FEWEST_FOR_RADIX_SORT = 64
/** Triangles handled between one pause and the next. */
const SLICE = 1024
/** The work of each stage for one triangle, where 1 is about that of testing it against a ray. */
const WORK = { measure: 1, key: 2, radixPass: 0.5, subtree: 6 }

/** A job that pauses often, and each time says how much work it has just done. */
export type Work<Result> = Generator<number, Result, void>

/** Spreads nine bits to every third place, and leaves a place free above each nine places. */
function spread(cell: number): number {
  const bits = (cell & 7) | ((cell & 0o70) << 7) | ((cell & 0o700) << 14)
  return (bits & 0x100401) | ((bits & 0x200802) << 2) | ((bits & 0x401004) << 4)
}

/** From the lowest, the bits of a key stand for x, z and y in turn. */
function axisOf(bit: number): number {
  return (2 * ((bit + 10) % 10)) % 3
}

/** Triangles that a grid of their own could not tell apart are not sorted again. */
function depthBelow(depth: number, bit: number): number {
  return bit < 0 ? DEEPEST_SORT : depth + 1
}

function* inSlices(
  start: number,
  end: number,
  workEach: number,
  job: (from: number, to: number) => void,
): Work<void> {
  for (let from = start; from < end; from += SLICE) {
    const to = Math.min(end, from + SLICE)
    job(from, to)
    yield Math.ceil(workEach * (to - from))
  }
}

/** Keys, and the triangles that they belong to. */
type SortedPair = readonly [Int32Array, Int32Array]

function countDigits(
  from: number,
  to: number,
  shift: number,
  source: SortedPair,
  counts: Int32Array,
): void {
  const keys = source[0]
  for (let i = from; i < to; i++) counts[(keys[i] >> shift) & (RADIX - 1)]++
}

function countsToPlaces(counts: Int32Array, start: number): void {
  for (let digit = 0, place = start; digit < RADIX; digit++) {
    const count = counts[digit]
    counts[digit] = place
    place += count
  }
}

function scatter(
  from: number,
  to: number,
  shift: number,
  source: SortedPair,
  places: Int32Array,
  target: SortedPair,
): void {
  const keys = source[0]
  const order = source[1]
  const sortedKeys = target[0]
  const sortedOrder = target[1]
  for (let i = from; i < to; i++) {
    const place = places[(keys[i] >> shift) & (RADIX - 1)]++
    sortedKeys[place] = keys[i]
    sortedOrder[place] = order[i]
  }
}

/**
 * Builds a linear BVH: triangles are radix-sorted along a Morton curve, and each node splits where
 * the highest bit of its keys changes. Every tenth bit of a key says that the triangle is large for
 * the cell so far, so that a road or a wall does not swell the boxes of the detail beside it.
 */
class MortonBuilder {
  private readonly keys: Int32Array
  private readonly spareKeys: Int32Array
  private readonly spareOrder: Int32Array
  private readonly counts: Int32Array
  /** The bounds of the triangles being sorted. */
  private readonly box = vector(6)

  constructor(private readonly bvh: Bvh) {
    const count = bvh.order.length
    const spare = count < FEWEST_FOR_RADIX_SORT ? 0 : count
    this.keys = new Int32Array(count)
    this.spareKeys = new Int32Array(spare)
    this.spareOrder = new Int32Array(spare)
    this.counts = new Int32Array(spare && RADIX)
  }

  *build(draft: Bvh): Work<Bvh> {
    const { bvh, box } = this
    const count = bvh.order.length
    yield* inSlices(0, count, 0.1, (from, to) =>
      bvh.order.set(draft.order.subarray(from, to), from),
    )
    for (let k = 0; k < 6; k++) box[k] = draft.bounds[k]
    yield* this.sort(0, count)
    yield* this.addTree(0, count, 0)
    return bvh.finish()
  }

  /** Builds the upper nodes, and pauses after each small subtree. */
  private *addTree(start: number, end: number, depth: number): Work<number> {
    if (end - start <= SLICE) {
      const node = this.addSubtree(start, end, depth)
      yield WORK.subtree * (end - start)
      return node
    }
    if (this.needsSorting(start, end, depth)) yield* this.sortAgain(start, end)
    const node = this.bvh.addNode()
    const bit = this.highestDifferingBit(start, end)
    const middle = this.split(start, end, bit)
    yield* this.addTree(start, middle, depthBelow(depth, bit))
    const second = yield* this.addTree(middle, end, depthBelow(depth, bit))
    return this.bvh.join(node, second, axisOf(bit))
  }

  /** The same with no pauses, which is several times quicker for each node. */
  private addSubtree(start: number, end: number, depth: number): number {
    const { bvh } = this
    if (end - start <= LEAF_SIZE) return bvh.addLeaf(start, end)
    if (this.needsSorting(start, end, depth)) this.sortAgainNow(start, end)
    const node = bvh.addNode()
    const bit = this.highestDifferingBit(start, end)
    const middle = this.split(start, end, bit)
    this.addSubtree(start, middle, depthBelow(depth, bit))
    return bvh.join(node, this.addSubtree(middle, end, depthBelow(depth, bit)), axisOf(bit))
  }

  private needsSorting(start: number, end: number, depth: number): boolean {
    const isOneRun = this.keys[start] === this.keys[end - 1]
    return isOneRun && end - start > LONGEST_UNSORTED_RUN && depth < DEEPEST_SORT
  }

  /** −1 if all the keys are equal. */
  private highestDifferingBit(start: number, end: number): number {
    return 31 - Math.clz32(this.keys[start] ^ this.keys[end - 1])
  }

  /** The first triangle whose key has the bit, or with no bit the middle one. */
  private split(start: number, end: number, bit: number): number {
    if (bit < 0) return (start + end) >> 1
    let low = start + 1
    for (let high = end - 1; low < high; ) {
      const middle = (low + high) >> 1
      if ((this.keys[middle] >> bit) & 1) high = middle
      else low = middle + 1
    }
    return low
  }

  /** Sorts a run of equal keys on a grid of its own. */
  private *sortAgain(start: number, end: number): Work<void> {
    const { bvh, box } = this
    box.fill(Infinity, 0, 3).fill(-Infinity, 3)
    yield* inSlices(start, end, WORK.measure, (from, to) => {
      bvh.measure(from, to)
      for (let k = 0; k < 3; k++) {
        box[k] = Math.min(box[k], bvh.box[k])
        box[3 + k] = Math.max(box[3 + k], bvh.box[3 + k])
      }
    })
    yield* this.sort(start, end)
  }

  private sortAgainNow(start: number, end: number): void {
    if (end - start >= FEWEST_FOR_RADIX_SORT) {
      Array.from(this.sortAgain(start, end))
      return
    }
    this.bvh.measure(start, end)
    for (let k = 0; k < 6; k++) this.box[k] = this.bvh.box[k]
    this.writeKeys(start, end, this.keys)
    this.insertionSort(start, end)
  }

  /** Sorts triangles by their keys on a grid over `box`, which must hold them. */
  private *sort(start: number, end: number): Work<void> {
    const { keys, spareKeys, spareOrder } = this
    const { order } = this.bvh
    if (end - start < FEWEST_FOR_RADIX_SORT) {
      this.writeKeys(start, end, keys)
      this.insertionSort(start, end)
      yield WORK.key * FEWEST_FOR_RADIX_SORT
      return
    }
    yield* inSlices(start, end, WORK.key, (from, to) => {
      this.writeKeys(from, to, spareKeys)
      spareOrder.set(order.subarray(from, to), from)
    })
    yield* this.radixPass(start, end, 0, [spareKeys, spareOrder], [keys, order])
    yield* this.radixPass(start, end, RADIX_BITS, [keys, order], [spareKeys, spareOrder])
    yield* this.radixPass(start, end, 2 * RADIX_BITS, [spareKeys, spareOrder], [keys, order])
  }

  private *radixPass(
    start: number,
    end: number,
    shift: number,
    source: SortedPair,
    target: SortedPair,
  ): Work<void> {
    const counts = this.counts.fill(0)
    const work = WORK.radixPass / 2
    yield* inSlices(start, end, work, (from, to) => countDigits(from, to, shift, source, counts))
    countsToPlaces(counts, start)
    yield* inSlices(start, end, work, (from, to) =>
      scatter(from, to, shift, source, counts, target),
    )
  }

  private writeKeys(start: number, end: number, keys: Int32Array): void {
    const { vertices: v, indices, order } = this.bvh
    const { box } = this
    const minX = box[0]
    const minY = box[1]
    const minZ = box[2]
    const scale = (CELLS - 0.01) / Math.max(box[3] - minX, box[4] - minY, box[5] - minZ, 1e-30)
    for (let i = start; i < end; i++) {
      const a = 3 * indices[order[i]]
      const b = 3 * indices[order[i] + 1]
      const c = 3 * indices[order[i] + 2]
      const ax = v[a]
      const ay = v[a + 1]
      const az = v[a + 2]
      const ux = v[b] - ax
      const uy = v[b + 1] - ay
      const uz = v[b + 2] - az
      const wx = v[c] - ax
      const wy = v[c + 1] - ay
      const wz = v[c + 2] - az
      const x = ((ax - minX + (ux + wx) * (1 / 3)) * scale) | 0
      const y = ((ay - minY + (uy + wy) * (1 / 3)) * scale) | 0
      const z = ((az - minZ + (uz + wz) * (1 / 3)) * scale) | 0
      // Its length in cells, squared, taken from two of its edges.
      const size = ((ux * ux + uy * uy + uz * uz + wx * wx + wy * wy + wz * wz) * scale * scale) | 0
      const large = (size >= 2 ** 15 ? 1 << 29 : 0) | (size >= 2 ** 9 ? 1 << 19 : 0)
      keys[i] =
        large | (size >= 2 ** 3 ? 1 << 9 : 0) | (spread(y) << 2) | (spread(z) << 1) | spread(x)
    }
  }

  private insertionSort(start: number, end: number): void {
    const { keys } = this
    const { order } = this.bvh
    for (let i = start + 1; i < end; i++) {
      const key = keys[i]
      const triangle = order[i]
      let place = i
      for (; place > start && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1]
        order[place] = order[place - 1]
      }
      keys[place] = key
      order[place] = triangle
    }
  }
}

/** Builds a tree sorted by place over the triangles of a draft. It allocates nothing until it starts. */
export function* buildSorted(draft: Bvh): Work<Bvh> {
  const bvh = new Bvh(draft.vertices, draft.indices, 0.8 * draft.order.length)
  return yield* new MortonBuilder(bvh).build(draft)
}
