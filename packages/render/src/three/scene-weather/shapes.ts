import type { BufferAttribute, BufferGeometry, InterleavedBufferAttribute } from 'three'

type Attribute = BufferAttribute | InterleavedBufferAttribute

/** The arrays of a mesh collider. */
export interface Triangles {
  readonly positions: Float32Array
  readonly indices: Uint32Array
}

function versionOf(attribute: Attribute | null): number {
  if (!attribute) return 0
  return 'data' in attribute ? attribute.data.version : attribute.version
}

/** A range of a geometry as it is at one time. A change makes a new one, so `===` compares them. */
export class Shape {
  readonly #position: Attribute
  readonly #index: Attribute | null
  #version: number
  #triangles: Triangles | undefined

  /** `start` and `count` are in indices, or in vertices if there are none. */
  constructor(
    geometry: BufferGeometry,
    readonly start: number,
    readonly count: number,
  ) {
    this.#position = geometry.attributes.position
    this.#index = geometry.index
    this.#version = this.#versionNow()
  }

  /** Read when first needed, as a geometry that changes in every frame never becomes a collider. */
  get triangles(): Triangles {
    this.#triangles ??= this.#read()
    return this.#triangles
  }

  isCurrent(geometry: BufferGeometry, start: number, count: number): boolean {
    if (geometry.attributes.position !== this.#position || geometry.index !== this.#index)
      return false
    if (start !== this.start || count !== this.count) return false
    const version = this.#versionNow()
    if (version === this.#version) return true
    // A batch has one version for all its geometries, and most of them are as they were.
    const isPart = count < (this.#index ?? this.#position).count
    if (!isPart || !this.#triangles || !areEqual(this.#triangles, this.#read())) return false
    this.#version = version
    return true
  }

  #versionNow(): number {
    return versionOf(this.#position) + versionOf(this.#index)
  }

  /** Copies the vertices that the range uses, and leaves out triangles that three.js could not draw. */
  #read(): Triangles {
    const position = this.#position
    const index = this.#index
    // A game may free its arrays once they are on the GPU.
    const length = position.array && index?.array !== null ? (index ?? position).count : 0
    const end = Math.min(this.start + this.count, length)
    const indices = new Uint32Array(Math.max(end - this.start, 0))
    let first = Infinity
    let last = -1
    for (let i = 0; i < indices.length; i++) {
      const vertex = index ? index.getX(this.start + i) : this.start + i
      indices[i] = vertex
      first = Math.min(first, vertex)
      if (vertex < position.count) last = Math.max(last, vertex)
    }
    const positions = new Float32Array(3 * Math.max(last + 1 - first, 0))
    const isValid = new Uint8Array(positions.length / 3)
    for (let i = 0; i < isValid.length; i++) {
      const x = position.getX(first + i)
      const y = position.getY(first + i)
      const z = position.itemSize > 2 ? position.getZ(first + i) : 0
      if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < MAX_COORDINATE)) continue
      isValid[i] = 1
      positions[3 * i] = x
      positions[3 * i + 1] = y
      positions[3 * i + 2] = z
    }
    let kept = 0
    for (let i = 0; i + 2 < indices.length; i += 3) {
      const a = indices[i] - first
      const b = indices[i + 1] - first
      const c = indices[i + 2] - first
      if (!(isValid[a] && isValid[b] && isValid[c])) continue
      indices[kept++] = a
      indices[kept++] = b
      indices[kept++] = c
    }
    return { positions, indices: indices.subarray(0, kept) }
  }
}

/** The largest coordinate that a collider takes. */
export const MAX_COORDINATE = 1e9

function areEqual(a: Triangles, b: Triangles): boolean {
  return (['positions', 'indices'] as const).every(
    (key) => a[key].length === b[key].length && a[key].every((value, i) => value === b[key][i]),
  )
}

/** Shares shapes, and so colliders' memory, among all the meshes that have one geometry. */
export class Shapes {
  readonly #ofGeometry = new WeakMap<BufferGeometry, Map<number, Shape>>()

  /** `part` tells the geometries of a batch apart. */
  get(geometry: BufferGeometry, start: number, count: number, part = 0): Shape {
    let parts = this.#ofGeometry.get(geometry)
    if (!parts) {
      parts = new Map()
      this.#ofGeometry.set(geometry, parts)
    }
    let shape = parts.get(part)
    if (!shape?.isCurrent(geometry, start, count)) {
      shape = new Shape(geometry, start, count)
      parts.set(part, shape)
    }
    return shape
  }
}
