import type { LookShader } from '../looks/look-shader'

const MIN_VERTICES = 4096
/** Two triangles from the four corners of a quad. */
const QUAD = [0, 1, 2, 2, 1, 3]

/** The indices needed to draw so many vertices. */
export function indexCountOf(primitive: LookShader['primitive'], vertices: number): number {
  return primitive === 'quads' ? (vertices / 4) * QUAD.length : vertices
}

/** The two index patterns that all particles share, grown as draws need them. */
export class IndexPool {
  #quads = new Uint32Array(0)
  #inOrder = new Uint32Array(0)

  get(primitive: LookShader['primitive'], vertices: number): Uint32Array {
    const held = primitive === 'quads' ? this.#quads : this.#inOrder
    if (held.length >= indexCountOf(primitive, vertices)) return held
    const room = Math.max(2 ** Math.ceil(Math.log2(vertices)), MIN_VERTICES)
    const indices = new Uint32Array(indexCountOf(primitive, room))
    if (primitive === 'quads') {
      for (let i = 0; i < indices.length; i++) indices[i] = Math.floor(i / 6) * 4 + QUAD[i % 6]
      this.#quads = indices
    } else {
      for (let i = 0; i < indices.length; i++) indices[i] = i
      this.#inOrder = indices
    }
    return indices
  }
}
