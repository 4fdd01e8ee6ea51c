import { vec3 } from 'gl-matrix'

/** The upward part of the normal of the steepest face that gets a cap, at 68°. */
export const STEEPEST = 0.375
/** Vertices within about this many metres are welded into one. */
const WELD_DISTANCE = 0.002

/** A triangle that snow can lie on. Its corners run anticlockwise, seen from above. */
export interface Face {
  readonly corners: readonly [Corner, Corner, Corner]
  readonly normal: vec3
}

/** A welded vertex. */
export interface Corner {
  readonly id: number
  readonly position: vec3
  /** The sum of the outward directions of the boundary edges that meet here, and their number. */
  readonly outward: vec3
  edges: number
  /** Union-find over connected faces. The root holds their area and the length of their boundary. */
  parent: Corner | undefined
  area: number
  perimeter: number
}

/** An edge with a face on its left and none on its right. */
export interface Edge {
  readonly from: Corner
  readonly to: Corner
  readonly normal: vec3
  /** Horizontal, of unit length, and pointing away from the face. */
  readonly outward: vec3
}

export function rootOf(corner: Corner): Corner {
  let root = corner
  while (root.parent) {
    root.parent = root.parent.parent ?? root.parent
    root = root.parent
  }
  return root
}

/** The upward faces of one collider, welded into surfaces, and the edges at which those end. */
export class Slopes {
  readonly faces: Face[] = []
  readonly #corners = new Map<number, Corner>()
  /** By the ids of their two ends, in order. */
  readonly #edges = new Map<number, Omit<Edge, 'outward'>>()

  /** A mesh's winding is not known, so its undersides are taken too. They prove to be covered. */
  constructor(private readonly isTwoSided: boolean) {}

  /** Takes the nine coordinates at `at`, if they are a triangle that faces up. */
  add(points: readonly number[], at: number): void {
    const [a, b, c] = [0, 3, 6].map((i) => points.slice(at + i, at + i + 3) as vec3)
    const normal = vec3.cross([0, 0, 0], vec3.sub([0, 0, 0], b, a), vec3.sub([0, 0, 0], c, a))
    const area = vec3.length(normal) / 2
    const isFlipped = this.isTwoSided && normal[1] < 0
    vec3.scale(normal, normal, (isFlipped ? -0.5 : 0.5) / area)
    if (!(normal[1] >= STEEPEST)) return
    const corners = [
      this.#weld(a),
      this.#weld(isFlipped ? c : b),
      this.#weld(isFlipped ? b : c),
    ] as const
    this.faces.push({ corners, normal })
    const root = rootOf(corners[0])
    root.area += area
    corners.forEach((from, i) => {
      this.#addEdge(from, corners[(i + 1) % 3], normal)
      const other = rootOf(from)
      if (other === root) return
      other.parent = root
      root.area += other.area
    })
  }

  /** Call once, after the last `add`. */
  findBoundary(): Edge[] {
    const boundary: Edge[] = []
    for (const { from, to, normal } of this.#edges.values()) {
      if (this.#edges.has(keyOf(to, from))) continue
      const outward = outwardOf(from, to)
      rootOf(from).perimeter += vec3.distance(from.position, to.position)
      for (const corner of [from, to]) {
        vec3.add(corner.outward, corner.outward, outward)
        corner.edges++
      }
      boundary.push({ from, to, normal, outward })
    }
    return boundary
  }

  #weld(position: vec3): Corner {
    const [x, y, z] = Array.from(position, (metres) => Math.round(metres / WELD_DISTANCE) & 0x1ffff)
    const key = (x * 0x20000 + y) * 0x20000 + z
    let corner = this.#corners.get(key)
    if (!corner) {
      const id = this.#corners.size
      corner = {
        id,
        position,
        outward: [0, 0, 0],
        edges: 0,
        parent: undefined,
        area: 0,
        perimeter: 0,
      }
      this.#corners.set(key, corner)
    }
    return corner
  }

  /** Where a top and an underside share an edge, as on a cone, the one that rises from it wins. */
  #addEdge(from: Corner, to: Corner, normal: vec3): void {
    if (from === to) return
    const twin = this.#edges.get(keyOf(from, to))
    if (twin) {
      const outward = outwardOf(from, to)
      if (vec3.dot(twin.normal, outward) >= vec3.dot(normal, outward)) return
    }
    this.#edges.set(keyOf(from, to), { from, to, normal })
  }
}

function keyOf(from: Corner, to: Corner): number {
  return from.id * 2 ** 24 + to.id
}

function outwardOf({ position: from }: Corner, { position: to }: Corner): vec3 {
  const outward: vec3 = [from[2] - to[2], 0, to[0] - from[0]]
  return vec3.normalize(outward, outward)
}
