import type { Pose } from '../base/maths/pose'
import { type Vector, vector } from '../base/maths/vector'
import type { TriangleQuery } from './triangle-query'

/** A segment in a collider's own frame, and where it first meets the surface. */
export class Ray {
  readonly from = vector()
  readonly to = vector()
  /** Metres by which the surface is moved outwards. */
  radius = 0.5
  /** The least radius against a mesh. */
  meshRadius = 0.5
  /** A surface need not look for hits beyond this share of the segment. */
  limit = 0.5
  /** Whether any hit will do, and not only the first. */
  stopsAtAnyHit = false
  /** Set by a mesh if the start may be within that radius of one of its triangles. */
  isCramped = false
  /** The share of the segment that comes before the hit. */
  t = 0.5
  readonly normal = vector()
  /** If it starts inside: metres to the surface along the normal. Otherwise 0. */
  depth = 0.5
}

/** A level rectangle of the world, and the heights between which it may hold something solid. */
export class Span {
  minX = 0.5
  minZ = 0.5
  maxX = 0.5
  maxZ = 0.5
  bottom = 0.5
  top = 0.5
}

/** The geometry of a collider. */
export interface Surface {
  /** Says whether the ray meets the solid, and if so fills in where. */
  hit(ray: Ray, pose: Pose): boolean
  /** Writes the least and then the greatest corner of a box in the world that holds the solid. */
  bound(out: Vector, pose: Pose): void
  /** For ground, which its box describes badly: fills in `bottom` and `top`, erring on the wide side. */
  span?(span: Span, pose: Pose): void
  /** Hands the query at least those of its triangles that touch the query's box. */
  triangles(query: TriangleQuery, pose: Pose): void
  /** Gives back what it shares with other colliders. */
  release?(): void
}

export function boundEverything(out: Vector): void {
  for (let k = 0; k < 3; k++) {
    out[k] = -Infinity
    out[3 + k] = Infinity
  }
}
