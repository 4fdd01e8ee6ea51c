import { vector } from '../../base/maths/vector'

/** A node is eight words: its least corner, its greatest corner, and then these two. */
export const NODE_WORDS = 8
/** For a leaf, its first place in `order`. Otherwise its second child; the first is the next node. */
export const LINK = 6
/** For a leaf, its number of triangles. Otherwise −1 − the axis along which its children are ordered. */
export const COUNT = 7
/** No path from the root is longer. */
export const MAX_DEPTH = 128

const DRAFT_LEAF_SIZE = 16

export type Vertices = Float32Array | Float64Array

/** A bounding volume hierarchy over triangles. Nodes are in depth-first order, and addressed by word. */
export class Bvh {
  /** Two views of the nodes. */
  boxes: Float32Array
  links: Int32Array
  /** Where each triangle starts in the indices, leaf by leaf. */
  readonly order: Int32Array
  /** Node corners are measured from this vertex, so that they stay precise far from the origin. */
  readonly anchor = vector()
  /** The exact least and greatest corner of the triangles in all the leaves. */
  readonly bounds = vector(6).fill(Infinity, 0, 3).fill(-Infinity, 3)
  /** How far rounding may have moved a node's corner. */
  rounding = 0.5
  /** What `measure` last found. */
  readonly box = vector(6)
  private used = 0

  /** It starts with no nodes, and room for `nodes` of them. */
  constructor(
    readonly vertices: Vertices,
    readonly indices: Int32Array,
    nodes: number,
  ) {
    this.order = new Int32Array(indices.length / 3)
    this.links = new Int32Array(NODE_WORDS * Math.ceil(nodes))
    this.boxes = new Float32Array(this.links.buffer)
    for (let k = 0; k < 3; k++) this.anchor[k] = vertices[3 * indices[0] + k]
  }

  /** Sets `box` to the bounds of a range of `order`. */
  measure(start: number, end: number): void {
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

  /** Reserves the next node. Add its children, and then call `join`. */
  addNode(): number {
    if (this.used === this.links.length) {
      const links = new Int32Array(NODE_WORDS * Math.ceil((1.3 * this.used) / NODE_WORDS))
      links.set(this.links)
      this.links = links
      this.boxes = new Float32Array(links.buffer)
    }
    this.used += NODE_WORDS
    return this.used - NODE_WORDS
  }

  addLeaf(start: number, end: number): number {
    const node = this.addNode()
    const { boxes, links, box, anchor, bounds } = this
    this.measure(start, end)
    for (let k = 0; k < 3; k++) {
      boxes[node + k] = box[k] - anchor[k]
      boxes[node + 3 + k] = box[3 + k] - anchor[k]
      if (box[k] < bounds[k]) bounds[k] = box[k]
      if (box[3 + k] > bounds[3 + k]) bounds[3 + k] = box[3 + k]
    }
    links[node + LINK] = start
    links[node + COUNT] = end - start
    return node
  }

  /** Completes a node whose first child lies before its second along `axis`. */
  join(node: number, second: number, axis: number): number {
    const { boxes, links } = this
    const first = node + NODE_WORDS
    for (let k = 0; k < 3; k++) {
      boxes[node + k] = Math.min(boxes[first + k], boxes[second + k])
      boxes[node + 3 + k] = Math.max(boxes[first + 3 + k], boxes[second + 3 + k])
    }
    links[node + LINK] = second
    links[node + COUNT] = -1 - axis
    return node
  }

  /** Call once the root is complete. */
  finish(): Bvh {
    const { bounds: b } = this
    this.rounding = 2e-7 * Math.max(b[3] - b[0], b[4] - b[1], b[5] - b[2])
    return this
  }
}

function addInOrder(bvh: Bvh, start: number, end: number): number {
  if (end - start <= DRAFT_LEAF_SIZE) {
    for (let i = start; i < end; i++) bvh.order[i] = 3 * i
    return bvh.addLeaf(start, end)
  }
  const node = bvh.addNode()
  const middle = start + DRAFT_LEAF_SIZE * Math.ceil((end - start) / (2 * DRAFT_LEAF_SIZE))
  addInOrder(bvh, start, middle)
  return bvh.join(node, addInOrder(bvh, middle, end), 0)
}

/**
 * Groups the triangles in the order they were given, which takes one pass. Its answers are exact,
 * and fairly quick as long as triangles that are near in the list are near in space.
 */
export function draftBvh(vertices: Vertices, indices: Int32Array): Bvh {
  const count = indices.length / 3
  const bvh = new Bvh(vertices, indices, 2 * Math.ceil(count / DRAFT_LEAF_SIZE))
  addInOrder(bvh, 0, count)
  return bvh.finish()
}
