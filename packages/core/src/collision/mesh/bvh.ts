import { type Vector, vector } from '../../maths/vector'

/** A node is eight words: its least corner, its greatest corner, and then these two. */
export const NODE_WORDS = 8
/** For a leaf, its first place in `order`. Otherwise its second child; the first is the next node. */
export const LINK = 6
/** For a leaf, its number of triangles. Otherwise −1 − the axis along which its children are ordered. */
export const COUNT = 7
/** No path from the root is longer. */
export const MAX_DEPTH = 128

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

export type Vertices = Float32Array | Float64Array

/** A bounding volume hierarchy over triangles. Nodes are in depth-first order, and addressed by word. */
export interface Bvh {
  /** Two views of the nodes. Corners are measured from `centre`, so they stay precise far from the origin. */
  readonly boxes: Float32Array
  readonly links: Int32Array
  /** Where each triangle starts in the indices, leaf by leaf. */
  readonly order: Int32Array
  readonly centre: Vector
  /** The exact least and greatest corner of all the triangles. */
  readonly bounds: Vector
  /** How far rounding may have moved a node's corner. */
  readonly rounding: number
}

/** Spreads nine bits to every third place, and leaves a place free above each nine places. */
function spread(cell: number): number {
  const bits = (cell & 7) | ((cell & 0o70) << 7) | ((cell & 0o700) << 14)
  return (bits & 0x100401) | ((bits & 0x200802) << 2) | ((bits & 0x401004) << 4)
}

/**
 * Builds a linear BVH: triangles are radix-sorted along a Morton curve, and each node splits where
 * the highest bit of its keys changes. Every tenth bit of a key says that the triangle is large for
 * the cell so far, so that a road or a wall does not swell the boxes of the detail beside it.
 */
class Builder {
  boxes: Float32Array
  links: Int32Array
  used = 0
  readonly order: Int32Array
  readonly centre = vector()
  readonly bounds = vector(6)
  private readonly keys: Int32Array
  private readonly spareKeys: Int32Array
  private readonly spareOrder: Int32Array
  private readonly counts: Int32Array
  /** What `measure` last found. */
  private readonly box = vector(6)

  constructor(
    private readonly vertices: Vertices,
    private readonly indices: Int32Array,
  ) {
    const count = indices.length / 3
    const spare = count < FEWEST_FOR_RADIX_SORT ? 0 : count
    this.order = new Int32Array(count)
    this.keys = new Int32Array(count)
    this.spareKeys = new Int32Array(spare)
    this.spareOrder = new Int32Array(spare)
    this.counts = new Int32Array(spare && RADIX)
    this.links = new Int32Array(NODE_WORDS * Math.ceil(0.8 * count))
    this.boxes = new Float32Array(this.links.buffer)
  }

  build(): void {
    const { order, box, bounds, centre } = this
    for (let i = 0; i < order.length; i++) order[i] = 3 * i
    this.measure(0, order.length)
    for (let k = 0; k < 6; k++) bounds[k] = box[k]
    for (let k = 0; k < 3; k++) centre[k] = (box[k] + box[3 + k]) / 2
    this.sort(0, order.length)
    this.addNode(0, order.length, 0)
  }

  private measure(start: number, end: number): void {
    const { vertices, indices, order, box } = this
    let minX = Infinity
    let minY = Infinity
    let minZ = Infinity
    let maxX = -Infinity
    let maxY = -Infinity
    let maxZ = -Infinity
    for (let i = start; i < end; i++) {
      for (let corner = order[i], last = corner + 2; corner <= last; corner++) {
        const at = 3 * indices[corner]
        const x = vertices[at]
        const y = vertices[at + 1]
        const z = vertices[at + 2]
        if (x < minX) minX = x
        if (x > maxX) maxX = x
        if (y < minY) minY = y
        if (y > maxY) maxY = y
        if (z < minZ) minZ = z
        if (z > maxZ) maxZ = z
      }
    }
    box[0] = minX
    box[1] = minY
    box[2] = minZ
    box[3] = maxX
    box[4] = maxY
    box[5] = maxZ
  }

  /** Sorts triangles by their keys on a grid over `box`, which must hold them. */
  private sort(start: number, end: number): void {
    this.writeKeys(start, end)
    if (end - start < FEWEST_FOR_RADIX_SORT) {
      this.insertionSort(start, end)
      return
    }
    const { keys, order, spareKeys, spareOrder } = this
    this.radixPass(start, end, 0, keys, order, spareKeys, spareOrder)
    this.radixPass(start, end, RADIX_BITS, spareKeys, spareOrder, keys, order)
    this.radixPass(start, end, 2 * RADIX_BITS, keys, order, spareKeys, spareOrder)
    keys.set(spareKeys.subarray(start, end), start)
    order.set(spareOrder.subarray(start, end), start)
  }

  private writeKeys(start: number, end: number): void {
    const { vertices: v, indices, order, keys, box } = this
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
    const { keys, order } = this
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

  private radixPass(
    start: number,
    end: number,
    shift: number,
    keys: Int32Array,
    order: Int32Array,
    keysOut: Int32Array,
    orderOut: Int32Array,
  ): void {
    const counts = this.counts.fill(0)
    for (let i = start; i < end; i++) counts[(keys[i] >> shift) & (RADIX - 1)]++
    for (let digit = 0, place = start; digit < RADIX; digit++) {
      const count = counts[digit]
      counts[digit] = place
      place += count
    }
    for (let i = start; i < end; i++) {
      const place = counts[(keys[i] >> shift) & (RADIX - 1)]++
      keysOut[place] = keys[i]
      orderOut[place] = order[i]
    }
  }

  private addNode(start: number, end: number, depth: number): number {
    const { keys } = this
    if (this.used === this.links.length) this.grow()
    const node = this.used
    this.used += NODE_WORDS
    if (end - start <= LEAF_SIZE) {
      this.writeLeaf(node, start, end)
      return node
    }
    if (
      keys[start] === keys[end - 1] &&
      end - start > LONGEST_UNSORTED_RUN &&
      depth < DEEPEST_SORT
    ) {
      this.measure(start, end)
      this.sort(start, end)
    }
    const bit = 31 - Math.clz32(keys[start] ^ keys[end - 1])
    const middle = bit < 0 ? (start + end) >> 1 : this.firstWithBit(start, end, bit)
    // Triangles that a grid of their own cannot tell apart are not sorted again.
    const below = bit < 0 ? DEEPEST_SORT : depth + 1
    const first = this.addNode(start, middle, below)
    const second = this.addNode(middle, end, below)
    const { boxes, links } = this
    for (let k = 0; k < 3; k++) {
      boxes[node + k] = Math.min(boxes[first + k], boxes[second + k])
      boxes[node + 3 + k] = Math.max(boxes[first + 3 + k], boxes[second + 3 + k])
    }
    links[node + LINK] = second
    // From the lowest, the bits of a key stand for x, z and y in turn.
    links[node + COUNT] = -1 - ((2 * ((bit + 10) % 10)) % 3)
    return node
  }

  private firstWithBit(start: number, end: number, bit: number): number {
    let low = start + 1
    for (let high = end - 1; low < high; ) {
      const middle = (low + high) >> 1
      if ((this.keys[middle] >> bit) & 1) high = middle
      else low = middle + 1
    }
    return low
  }

  private writeLeaf(node: number, start: number, end: number): void {
    const { boxes, links, box, centre } = this
    this.measure(start, end)
    for (let k = 0; k < 3; k++) {
      boxes[node + k] = box[k] - centre[k]
      boxes[node + 3 + k] = box[3 + k] - centre[k]
    }
    links[node + LINK] = start
    links[node + COUNT] = end - start
  }

  private grow(): void {
    const links = new Int32Array(NODE_WORDS * Math.ceil((1.3 * this.used) / NODE_WORDS))
    links.set(this.links)
    this.links = links
    this.boxes = new Float32Array(links.buffer)
  }
}

export function buildBvh(vertices: Vertices, indices: Int32Array): Bvh {
  const builder = new Builder(vertices, indices)
  builder.build()
  const { boxes, links, order, centre, bounds } = builder
  const size = Math.max(bounds[3] - bounds[0], bounds[4] - bounds[1], bounds[5] - bounds[2])
  return { boxes, links, order, centre, bounds, rounding: 1e-7 * size }
}
