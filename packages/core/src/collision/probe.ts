import type { Pose } from '../base/maths/pose'
import { copy, overlap, vector } from '../base/maths/vector'
import { type Collider, type ColliderInfo, isAmong } from './collider'
import { Ray, type Span } from './surface'

/** Metres added round a segment's box, so that rounding never takes its ends out of it. */
const ROUNDING = 1e-6

/** A segment in the world, tested against one collider after another to find the first hit. */
export class Probe {
  readonly from = vector()
  readonly to = vector()
  radius = 0.5
  /** The least radius against a mesh, which has no inside to push a particle back out of. */
  meshRadius = 0.5
  /** Seconds over which colliders moved while the segment was travelled; 0 holds them still. */
  colliderStep = 0.5
  /** For a later leg of a bouncing path: the share of that time still to come, and where the path began. */
  remaining = 0.5
  readonly pathStart = vector()
  /** Whether a segment that starts inside a solid and ends outside it goes free. */
  mayLeave = false
  /** Least and then greatest corner of a box round the segment. */
  readonly bounds = vector(6)
  /** Metres by which that box is wider than the segment. */
  margin = 0.5

  /** A collider that the segment is known to leave behind. */
  passed: Collider | undefined = undefined

  /** Only colliders that it accepts are tested. */
  filter: ((collider: ColliderInfo) => boolean) | undefined = undefined
  /** The same for the groups that they are in. */
  groups: readonly string[] | undefined = undefined
  /** Whether any hit will do, and not only the first. */
  stopsAtAnyHit = false

  collider: Collider | undefined = undefined
  t = 0.5
  /** Metres by which the segment started inside it. */
  depth = 0.5
  /** Where the centre touches, carried to where the collider ends its move. */
  readonly point = vector()
  readonly normal = vector()
  /** m/s of the surface at that point. */
  readonly surfaceVelocity = vector()
  private readonly ray = new Ray()
  private readonly scratch = vector()

  constructor() {
    this.radius = this.meshRadius = this.colliderStep = 0
    this.remaining = 1
  }

  /** Whether the last segment may have started within its radius of a mesh. */
  get isCramped(): boolean {
    return this.ray.isCramped
  }

  start(): void {
    const { from, to, bounds, radius } = this
    this.collider = undefined
    this.t = Infinity
    this.ray.radius = radius
    this.ray.meshRadius = this.meshRadius
    this.ray.limit = 1
    this.ray.isCramped = false
    this.ray.stopsAtAnyHit = this.stopsAtAnyHit
    // The corner of a turned box that has been grown by a radius stands out by √3 of it.
    const margin = 1.75 * radius + this.meshRadius + ROUNDING
    this.margin = margin
    // The middle and the half length give the two ends with no branch to mispredict.
    const x = (from[0] + to[0]) / 2
    const y = (from[1] + to[1]) / 2
    const z = (from[2] + to[2]) / 2
    const halfX = Math.abs(to[0] - x) + margin
    const halfY = Math.abs(to[1] - y) + margin
    const halfZ = Math.abs(to[2] - z) + margin
    bounds[0] = x - halfX
    bounds[1] = y - halfY
    bounds[2] = z - halfZ
    bounds[3] = x + halfX
    bounds[4] = y + halfY
    bounds[5] = z + halfZ
  }

  test(collider: Collider): void {
    const { ray } = this
    const pose = collider.to
    if (collider === this.passed || !overlap(this.bounds, collider.swept)) return
    if (this.stopsAtAnyHit && this.collider) return
    if (this.filter && !this.filter(collider)) return
    if (this.groups && !isAmong(collider, this.groups)) return
    const before = collider.isMoving && this.colliderStep > 0 ? collider.from : pose
    if (before !== pose && this.remaining < 1) this.resumeSweep(before, pose)
    else before.toLocal(ray.from, this.from)
    pose.toLocal(ray.to, this.to)
    if (collider.surface.hit(ray, pose) && ray.t < this.t) this.take(collider, before)
  }

  /** Hits a column of a mesh at rest: on its top, or at the start if that is lower. */
  hitColumn(column: Pick<Span, 'bottom' | 'top'>, collider: Collider): void {
    const { from, to, point, normal, surfaceVelocity } = this
    if (Math.min(from[1], to[1]) > column.top || Math.max(from[1], to[1]) < column.bottom) return
    const t = from[1] > column.top ? (from[1] - column.top) / (from[1] - to[1]) : 0
    this.collider = collider
    this.t = this.ray.limit = t
    this.depth = 0
    for (let k = 0; k < 3; k++) {
      point[k] = from[k] + (to[k] - from[k]) * t
      normal[k] = surfaceVelocity[k] = 0
    }
    normal[1] = 1
  }

  /**
   * Starts the ray where the earlier legs left off in a moving collider's frame. They were straight in
   * that frame too, so no gap opens between legs, even if it turns.
   */
  private resumeSweep(before: Pose, pose: Pose): void {
    const { scratch, pathStart, remaining } = this
    const { from } = this.ray
    before.toLocal(from, pathStart)
    pose.toLocal(scratch, pathStart)
    for (let k = 0; k < 3; k++) from[k] = (from[k] - scratch[k]) * remaining
    pose.toLocal(scratch, this.from)
    for (let k = 0; k < 3; k++) from[k] += scratch[k]
  }

  private take(collider: Collider, before: Pose): void {
    const { point, normal, surfaceVelocity } = this
    const { from, to, normal: n, t, depth } = this.ray
    const pose = collider.to
    const dx = to[0] - from[0]
    const dy = to[1] - from[1]
    const dz = to[2] - from[2]
    if (this.mayLeave && depth > 0 && dx * n[0] + dy * n[1] + dz * n[2] >= depth) return
    this.collider = collider
    this.t = this.ray.limit = t
    this.depth = depth
    from[0] += dx * t + n[0] * depth
    from[1] += dy * t + n[1] * depth
    from[2] += dz * t + n[2] * depth
    pose.toWorld(point, from)
    copy(normal, n)
    if (pose.isTurned) pose.turn(normal)
    surfaceVelocity[0] = surfaceVelocity[1] = surfaceVelocity[2] = 0
    if (before === pose) return
    before.toWorld(surfaceVelocity, from)
    for (let k = 0; k < 3; k++)
      surfaceVelocity[k] =
        ((point[k] - surfaceVelocity[k]) * collider.speedShare) / this.colliderStep
  }
}
