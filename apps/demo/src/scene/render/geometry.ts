import { Buffer, BufferUsage, Geometry } from 'pixi.js'

const FORMATS = ['float32', 'float32x2', 'float32x3', 'float32x4'] as const

/** Floats in each attribute, in the order in which they lie in a vertex. */
export type VertexLayout = Readonly<Record<string, 1 | 2 | 3 | 4>>

/** Indexed triangles from interleaved vertices. A `Float32Array` is used as it is, not copied. */
export function createGeometry(
  layout: VertexLayout,
  vertices: readonly number[] | Float32Array,
  indices: readonly number[],
): Geometry {
  const data = vertices instanceof Float32Array ? vertices : new Float32Array(vertices)
  const buffer = new Buffer({ data, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST })
  const stride = 4 * Object.values<number>(layout).reduce((sum, size) => sum + size)
  let offset = 0
  const attributes = Object.entries(layout).map(([name, size]) => {
    const attribute = { buffer, format: FORMATS[size - 1], stride, offset }
    offset += 4 * size
    return [name, attribute]
  })
  return new Geometry({
    attributes: Object.fromEntries(attributes),
    indexBuffer: new Uint32Array(indices),
  })
}

/** Two triangles for each cell of a grid of vertices that starts at `first`, row by row. */
export function gridIndices(columns: number, rows: number, first = 0): number[] {
  const indices: number[] = []
  for (let j = 0; j < rows - 1; j++) {
    for (let i = 0; i < columns - 1; i++) {
      const corner = first + j * columns + i
      indices.push(corner, corner + columns, corner + 1)
      indices.push(corner + 1, corner + columns, corner + columns + 1)
    }
  }
  return indices
}

/** Two triangles for each run of four vertices. */
export function quadIndices(quads: number): number[] {
  return Array.from({ length: quads }, (_, quad) => gridIndices(2, 2, quad * 4)).flat()
}
