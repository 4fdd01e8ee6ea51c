import {
  BoxGeometry,
  BufferGeometry,
  Color,
  CylinderGeometry,
  Euler,
  ExtrudeGeometry,
  Float32BufferAttribute,
  MathUtils,
  Matrix4,
  PlaneGeometry,
  Quaternion,
  Shape,
  Vector2,
  Vector3,
} from 'three'

export type Triple = readonly [number, number, number]
export type Outline = readonly (readonly [number, number])[]
/** Which of the hamlet's materials a part has. */
export type Surface = 'matte' | 'paving' | 'window' | 'lamp' | 'glass'
/** An sRGB colour, which is matte, or a colour and a surface. */
export type Paint = number | readonly [number, Surface]

/** A seeded generator of numbers from 0 to 1, so that the hamlet is the same at every visit. */
export function createRandom(seed: number): () => number {
  let count = 0
  return () => MathUtils.seededRandom(seed * 1_000_003 + count++ * 7919)
}

/** Collects coloured primitives, in metres, into one flat-shaded geometry for each surface. */
export class Builder {
  readonly random = createRandom(1)
  /** Where the lamps that have been built so far shine from. */
  readonly lamps: Vector3[] = []
  readonly #parts = new Map<Surface, { positions: number[]; colours: number[] }>()
  readonly #cube = new BoxGeometry().translate(0, 0.5, 0)
  readonly #square = new PlaneGeometry().translate(0, 0.5, 0)
  #frame = new Matrix4()

  /** Runs `build` in a frame that is moved, and turned about Y or by Euler angles in YXZ order. */
  at(position: Triple, turn: number | Triple, build: () => void): void {
    const [x, y, z] = typeof turn === 'number' ? [0, turn, 0] : turn
    const outer = this.#frame
    this.#frame = new Matrix4()
      .makeRotationFromEuler(new Euler(x, y, z, 'YXZ'))
      .setPosition(...position)
      .premultiply(outer)
    build()
    this.#frame = outer
  }

  /** `mottle` is the share by which the part's brightness may differ from its paint's. */
  add(paint: Paint, geometry: BufferGeometry, local = new Matrix4(), mottle = 0.05): void {
    const [hex, surface] = typeof paint === 'number' ? ([paint, 'matte'] as const) : paint
    const part = this.#parts.get(surface) ?? { positions: [], colours: [] }
    this.#parts.set(surface, part)
    const { r, g, b } = new Color(hex).multiplyScalar(1 + mottle * (2 * this.random() - 1))
    const { index, attributes } = geometry
    const point = new Vector3()
    local.premultiply(this.#frame)
    for (let i = 0; i < (index ?? attributes.position).count; i++) {
      point.fromBufferAttribute(attributes.position, index?.getX(i) ?? i).applyMatrix4(local)
      part.positions.push(point.x, point.y, point.z)
      part.colours.push(r, g, b)
    }
  }

  /** A box that stands on `base`, the middle of its underside. */
  box(paint: Paint, size: Triple, base: Triple = [0, 0, 0], mottle?: number): void {
    this.add(paint, this.#cube, new Matrix4().makeScale(...size).setPosition(...base), mottle)
  }

  /** A square bar between two points. */
  beam(paint: Paint, from: Triple, to: Triple, thickness: number): void {
    const start = new Vector3(...from)
    const along = new Vector3(...to).sub(start)
    const size = new Vector3(thickness, along.length(), thickness)
    const turn = new Quaternion().setFromUnitVectors(new Vector3(0, 1, 0), along.normalize())
    this.add(paint, this.#cube, new Matrix4().compose(start, turn, size))
  }

  /** An upright cylinder or cone with flat sides, one of which faces +Z. */
  taper(paint: Paint, [bottom, top, height]: Triple, base: Triple, sides = 8): void {
    const geometry = new CylinderGeometry(top, bottom, height, sides, 1, false, Math.PI / sides)
    this.add(paint, geometry.translate(0, height / 2, 0), new Matrix4().setPosition(...base))
  }

  /** An outline in the XY plane, extruded to `depth` about `z`. */
  prism(paint: Paint, outline: Outline, depth: number, z = 0, mottle?: number): void {
    const shape = new Shape(outline.map((point) => new Vector2(...point)))
    const geometry = new ExtrudeGeometry(shape, { depth, bevelEnabled: false })
    this.add(paint, geometry, new Matrix4().setPosition(0, 0, z - depth / 2), mottle)
  }

  /** Faces the XY plane with staggered rows of stones or tiles, wherever `fits` allows. */
  courses(
    paint: Paint,
    [width, height]: readonly [number, number],
    [length, rise]: readonly [number, number],
    fits: (x: number, y: number) => boolean = () => true,
  ): void {
    const JOINT = 0.035
    const rows = Math.max(Math.round(height / rise), 1)
    const rowHeight = height / rows
    for (let row = 0; row < rows; row++) {
      const y = row * rowHeight
      for (let left = -width / 2; left < width / 2 - JOINT; ) {
        const right = Math.min(left + length * (0.6 + 0.8 * this.random()), width / 2)
        if ([left, right].every((x) => fits(x, y) && fits(x, y + rowHeight))) {
          const local = new Matrix4().makeScale(right - left - JOINT, rowHeight - JOINT, 1)
          this.add(paint, this.#square, local.setPosition((left + right) / 2, y, 0.015), 0.22)
        }
        left = right
      }
    }
  }

  markLamp(position: Triple): void {
    this.lamps.push(new Vector3(...position).applyMatrix4(this.#frame))
  }

  /** The geometries. Their texture coordinates are X and Z in metres. */
  finish(): Map<Surface, BufferGeometry> {
    const geometries = new Map<Surface, BufferGeometry>()
    for (const [surface, { positions, colours }] of this.#parts) {
      const uv = positions.filter((_, i) => i % 3 !== 1)
      const geometry = new BufferGeometry()
        .setAttribute('position', new Float32BufferAttribute(positions, 3))
        .setAttribute('color', new Float32BufferAttribute(colours, 3))
        .setAttribute('uv', new Float32BufferAttribute(uv, 2))
      geometry.computeVertexNormals()
      geometries.set(surface, geometry)
    }
    return geometries
  }
}

/** The points of a round arch from its left foot to its right. */
export function arch(x: number, y: number, radius: number, segments = 9): [number, number][] {
  return Array.from({ length: segments + 1 }, (_, i) => {
    const angle = (Math.PI * i) / segments
    return [x - radius * Math.cos(angle), y + radius * Math.sin(angle)]
  })
}

/** Lays a ring of wedge-shaped stones round an arch. */
export function archStones(
  b: Builder,
  paint: Paint,
  [x, y, radius]: Triple,
  thickness: number,
  depth: number,
): void {
  const count = 2 * Math.round(2 + 2 * radius) + 1
  const inner = arch(x, y, radius - 0.06, count)
  for (let i = 0; i < count; i++) {
    const outer = arch(x, y, radius + thickness * (i % 2 ? 0.8 : 1), count)
    b.prism(paint, [inner[i], inner[i + 1], outer[i + 1], outer[i]], depth, 0, 0.2)
  }
}
