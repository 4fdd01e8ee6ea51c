import { mat3, mat4, quat, type ReadonlyVec3, vec3 } from 'gl-matrix'
import { DEGREE } from '../../measures'
import type { Point, Spot, Triangles } from '../../world'
import { type DecalName, regionOf } from '../art/decals'
import { createGeometry, gridIndices } from '../render/geometry'
import { boundsOf, type Part } from '../render/part'
import type { Paint } from './paint'

const LAYOUT = { aPosition: 3, aNormal: 3, aColour: 4, aUv: 2, aFinish: 4 } as const
const STRIDE = 16

/** The frame in which models are being drawn. Several builders can share one. */
export class Cursor {
  matrix = mat4.create()
  /** The world's y at the ground under what is being drawn. */
  floor = 0

  /** Runs `draw` with the origin moved, then turned by yaw, pitch and roll in degrees. */
  within(origin: ReadonlyVec3, [pitch, yaw, roll]: Point, draw: () => void): void {
    const outer = this.matrix
    const turn = quat.fromEuler(quat.create(), pitch, yaw, roll, 'yxz')
    const inner = mat4.fromRotationTranslation(mat4.create(), turn, origin)
    this.matrix = mat4.multiply(inner, outer, inner)
    draw()
    this.matrix = outer
  }

  /** Runs `draw` standing on a spot, with +Z the way that the spot faces. */
  on({ position, yaw }: Spot, draw: () => void): void {
    this.floor = position[1]
    this.within(position, [0, yaw + 180, 0], draw)
  }

  /** A point of the present frame, in the world. */
  place(point: ReadonlyVec3): vec3 {
    return vec3.transformMat4(vec3.create(), point, this.matrix)
  }

  /** A direction of the present frame, in the world. */
  turn(direction: ReadonlyVec3): vec3 {
    return vec3.transformMat3(vec3.create(), direction, mat3.fromMat4(mat3.create(), this.matrix))
  }
}

function normalOf(u0: ReadonlyVec3, u1: ReadonlyVec3, v0: ReadonlyVec3, v1: ReadonlyVec3): vec3 {
  const normal = vec3.sub(vec3.create(), u1, u0)
  return vec3.normalize(normal, vec3.cross(normal, normal, vec3.sub(vec3.create(), v1, v0)))
}

/** Collects painted shapes into one geometry. Sizes are in metres. */
export class Builder {
  private readonly vertices: number[] = []
  private readonly indices: number[] = []
  private shape: Pick<Part, 'levels' | 'bounds'> | undefined

  constructor(readonly cursor: Cursor) {}

  /** A flat convex face, with its corners anticlockwise. */
  face(corners: readonly ReadonlyVec3[], paint: Paint, uvs?: readonly (readonly number[])[]): void {
    const first = this.vertices.length / STRIDE
    const points = corners.map((corner) => this.cursor.place(corner))
    const normal = normalOf(points[0], points[2], points[1], points[points.length > 3 ? 3 : 2])
    for (const [i, point] of points.entries()) this.vertex(point, normal, paint, uvs?.[i])
    for (let i = 2; i < points.length; i++) this.indices.push(first, first + i - 1, first + i)
  }

  /** A smooth sheet. Seen from the front, each row runs to the right and the rows run down. */
  sheet(rows: readonly (readonly ReadonlyVec3[])[], paint: Paint): void {
    const grid = rows.map((row) => row.map((point) => this.cursor.place(point)))
    const [height, width] = [grid.length, grid[0].length]
    this.indices.push(...gridIndices(width, height, this.vertices.length / STRIDE))
    grid.forEach((row, j) => {
      const isRing = vec3.dist(row[0], row[width - 1]) < 1e-5
      const [above, below] = [grid[Math.max(j - 1, 0)], grid[Math.min(j + 1, height - 1)]]
      // A row that has shrunk to a point takes its direction from the next.
      const guide = vec3.dist(row[0], row[1]) > 1e-6 ? row : j === 0 ? below : above
      row.forEach((point, i) => {
        const left = guide[i > 0 ? i - 1 : isRing ? width - 2 : 0]
        const right = guide[i < width - 1 ? i + 1 : isRing ? 1 : i]
        this.vertex(point, normalOf(left, right, below[i], above[i]), paint)
      })
    })
  }

  /** A picture from the atlas, facing +Z. The paint's colour tints its glow. */
  decal(name: DecalName, [x, y, z]: Point, width: number, height: number, paint: Paint): void {
    const { left, top, right, bottom } = regionOf(name)
    const [w, h] = [width / 2, height / 2]
    // biome-ignore format: one corner beside the next
    this.face(
      [[x - w, y - h, z], [x + w, y - h, z], [x + w, y + h, z], [x - w, y + h, z]],
      paint,
      [[left, bottom], [right, bottom], [right, top], [left, top]],
    )
  }

  /** A box, by its middle and its size. */
  box([x, y, z]: Point, [width, height, depth]: Point, paint: Paint): void {
    const ring = (level: number): Point[] => [
      [x - width / 2, level, z + depth / 2],
      [x + width / 2, level, z + depth / 2],
      [x + width / 2, level, z - depth / 2],
      [x - width / 2, level, z - depth / 2],
    ]
    this.prism(ring(y - height / 2), ring(y + height / 2), paint)
  }

  /** The solid between two rings of corners, which run anticlockwise seen from the second's side. */
  prism(from: readonly Point[], to: readonly Point[], paint: Paint): void {
    from.forEach((corner, i) => {
      const next = (i + 1) % from.length
      this.face([corner, from[next], to[next], to[i]], paint)
    })
    this.face(to, paint)
    this.face([...from].reverse(), paint)
  }

  /** An outline of [radius, y], from the top down, spun about the upright line through `foot`. */
  lathe(foot: Point, outline: readonly (readonly number[])[], sides: number, paint: Paint): void {
    const rings = outline.map(([radius, y]) =>
      Array.from({ length: sides + 1 }, (_, i): Point => {
        const angle = (360 * (i + 0.5) * DEGREE) / sides
        return [foot[0] + radius * Math.sin(angle), foot[1] + y, foot[2] + radius * Math.cos(angle)]
      }),
    )
    if (sides > 8 || sides === 6) {
      this.sheet(rings, paint)
      return
    }
    for (let j = 1; j < rings.length; j++) {
      for (let i = 0; i < sides; i++) {
        this.face([rings[j][i], rings[j][i + 1], rings[j - 1][i + 1], rings[j - 1][i]], paint)
      }
    }
  }

  /** A round bar through a line of points. */
  tube(line: readonly Point[], radius: number, sides: number, paint: Paint): void {
    const side = vec3.fromValues(0.31, 0.17, 0.93)
    const rings = line.map((point, j) => {
      const [before, after] = [line[Math.max(j - 1, 0)], line[Math.min(j + 1, line.length - 1)]]
      const along = vec3.normalize(vec3.create(), vec3.sub(vec3.create(), after, before))
      vec3.normalize(side, vec3.scaleAndAdd(side, side, along, -vec3.dot(side, along)))
      const other = vec3.cross(vec3.create(), side, along)
      return Array.from({ length: sides + 1 }, (_, i) => {
        const angle = (2 * Math.PI * i) / sides
        const out = vec3.scaleAndAdd(vec3.create(), point, side, radius * Math.cos(angle))
        return vec3.scaleAndAdd(out, out, other, radius * Math.sin(angle))
      })
    })
    this.sheet(rings, paint)
  }

  /** The geometry and its bounds, or nothing if nothing was drawn. Each call gives the same one. */
  finish(): Pick<Part, 'levels' | 'bounds'> | undefined {
    if (this.indices.length === 0) return undefined
    this.shape ??= {
      levels: [createGeometry(LAYOUT, this.vertices, this.indices)],
      bounds: boundsOf(this.vertices, STRIDE),
    }
    return this.shape
  }

  /** The same triangles as a collider takes them, or nothing if nothing was drawn. */
  triangles(): Triangles | undefined {
    if (this.indices.length === 0) return undefined
    return { positions: this.vertices.filter((_, i) => i % STRIDE < 3), indices: this.indices }
  }

  /** Without `uv`, a pattern is laid in metres with its courses level. */
  private vertex(point: vec3, normal: vec3, paint: Paint, uv?: readonly number[]): void {
    const [x, y, z] = point
    const level = Math.hypot(normal[0], normal[2])
    const laid = level < 0.1 ? [x, z] : [(x * normal[2] - z * normal[0]) / level, y / level]
    const { colour, pattern = 0, fineness = 1, gloss = 0, glow = 0 } = paint
    const aboveGround = Math.max(y - this.cursor.floor, 0)
    this.vertices.push(
      x,
      y,
      z,
      ...normal,
      ...colour,
      aboveGround,
      ...(uv ?? laid.map((metres) => metres * fineness)),
    )
    this.vertices.push(pattern, gloss, glow, paint.switch ?? 0)
  }
}
