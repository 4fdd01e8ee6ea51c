import type { RayHit } from 'mizzle'

/** A class, since a literal can share its shape with one whose `distance` is boxed at each write. */
export class Hit implements RayHit {
  distance = 0.5
  readonly point = new Float64Array(3)
  readonly normal = new Float64Array(3)
  collider = 0
}
