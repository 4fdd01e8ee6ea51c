import { copy, vector } from '../maths/vector'
import type { Collider } from './collider'
import { Ray } from './surface'

/** A segment in the world, tested against one collider after another to find the first hit. */
export class Probe {
  readonly from = vector()
  readonly to = vector()
  radius = 0.5
  /** Seconds over which colliders moved while the segment was travelled; 0 holds them still. */
  colliderStep = 0.5
  /** Whether a segment that starts inside a solid and ends outside it goes free. */
  mayLeave = false
  /** Least and then greatest corner of a box round the segment. */
  readonly bounds = vector(6)

  collider: Collider | undefined = undefined
  t = 0.5
  /** Where the centre touches, carried to where the collider ends its move. */
  readonly point = vector()
  readonly normal = vector()
  /** m/s of the surface at that point. */
  readonly surfaceVelocity = vector()
  private readonly ray = new Ray()

  start(): void {
    const { from, to, bounds, radius } = this
    this.collider = undefined
    this.t = Infinity
    this.ray.radius = radius
    // The corner of a turned box that has been grown by a radius stands out by √3 of it.
    for (let k = 0; k < 3; k++) {
      bounds[k] = Math.min(from[k], to[k]) - 1.75 * radius
      bounds[3 + k] = Math.max(from[k], to[k]) + 1.75 * radius
    }
  }

  test(collider: Collider): void {
    const { bounds: a, ray, point, normal, surfaceVelocity } = this
    const { swept: b, pose } = collider
    if (
      !(
        a[1] <= b[4] &&
        a[4] >= b[1] &&
        a[0] <= b[3] &&
        a[3] >= b[0] &&
        a[2] <= b[5] &&
        a[5] >= b[2]
      )
    )
      return
    const moves = collider.isMoving && this.colliderStep > 0
    const before = moves ? collider.poseBefore : pose
    before.toLocal(ray.from, this.from)
    pose.toLocal(ray.to, this.to)
    if (!collider.surface.hit(ray) || !(ray.t < this.t)) return

    let outwards = 0
    for (let k = 0; k < 3; k++) outwards += (ray.to[k] - ray.from[k]) * ray.normal[k]
    if (this.mayLeave && ray.depth > 0 && outwards >= ray.depth) return
    this.collider = collider
    this.t = ray.t
    for (let k = 0; k < 3; k++)
      ray.from[k] += (ray.to[k] - ray.from[k]) * ray.t + ray.normal[k] * ray.depth
    pose.toWorld(point, ray.from)
    copy(normal, ray.normal)
    pose.turn(normal)
    if (moves) before.toWorld(surfaceVelocity, ray.from)
    for (let k = 0; k < 3; k++)
      surfaceVelocity[k] = moves ? (point[k] - surfaceVelocity[k]) / this.colliderStep : 0
  }
}
