import type { World } from 'bitecs'
import { type ColliderInfo, raycast } from 'mizzle'
import { Vector3 } from 'three'

/** A body's measures, in metres. */
export const EYE_HEIGHT = 1.65
const STEP_HEIGHT = 0.45
const RADIUS = 0.3
/** The heights at which the body meets walls. */
const FEELERS = [STEP_HEIGHT, 0.8, 1.2, EYE_HEIGHT + 0.1]
/** Ground that is farther below than this is no ground, and the walker stops at the edge. */
const LONGEST_DROP = 500
const GRAVITY = 9.81

const isFixed = (collider: ColliderInfo): boolean => !collider.isMoving

/** Someone on foot among a world's colliders, which are the scene's meshes. */
export class Walker {
  readonly feet = new Vector3()
  readonly #hit = { distance: 0, point: [0, 0, 0], normal: [0, 0, 0], collider: 0 }
  #fallSpeed = 0

  constructor(private readonly world: World) {}

  /** The first point of a mesh between two points, if there is one. */
  cast(from: Vector3, to: Vector3): Vector3 | undefined {
    const isHit = raycast(this.world, from.toArray(), to.toArray(), this.#hit, isFixed)
    return isHit ? new Vector3().fromArray(this.#hit.point) : undefined
  }

  /** The ground under a point, or up to a step above it. */
  groundAt(point: Vector3): Vector3 | undefined {
    const { x, y, z } = point
    return this.cast(new Vector3(x, y + STEP_HEIGHT, z), new Vector3(x, y - LONGEST_DROP, z))
  }

  /** Whether the ground at a point is nearly level for a few metres round it. */
  isLevelAt(ground: Vector3): boolean {
    return [0, 1, 2, 3].every((quarter) => {
      const offset = new Vector3().setFromCylindricalCoords(2, (quarter * Math.PI) / 2, 0)
      const beside = this.groundAt(offset.add(ground))
      return beside !== undefined && ground.y - beside.y < STEP_HEIGHT
    })
  }

  /** Takes a level stride, sliding along walls, and then climbs or falls to the ground. */
  walk(stride: Vector3, dt: number): void {
    const { feet } = this
    const next = feet.clone().add(this.#slide(stride.clone()))
    const ahead = this.groundAt(next)
    if (ahead) feet.copy(next)
    const floor = (ahead ?? this.groundAt(feet) ?? feet).y
    this.#fallSpeed = feet.y - floor > STEP_HEIGHT ? this.#fallSpeed + GRAVITY * dt : 0
    feet.y = this.#fallSpeed > 0 ? Math.max(feet.y - this.#fallSpeed * dt, floor) : floor
  }

  /** Turns a stride along the wall in its way, or cancels it in a corner. */
  #slide(stride: Vector3): Vector3 {
    const wall = this.#wallAcross(stride)
    if (!wall) return stride
    return this.#wallAcross(stride.projectOnPlane(wall)) ? stride.set(0, 0, 0) : stride
  }

  /** The level normal of a wall that a stride would bring within the body's radius. */
  #wallAcross(stride: Vector3): Vector3 | undefined {
    if (stride.lengthSq() < 1e-12) return undefined
    const up = new Vector3(0, 1, 0)
    for (const angle of [0, -0.9, 0.9]) {
      const reach = stride.clone().setLength(RADIUS).applyAxisAngle(up, angle).add(stride)
      for (const height of FEELERS) {
        const from = this.feet.clone().addScaledVector(up, height)
        if (!this.cast(from, from.clone().add(reach))) continue
        const normal = new Vector3().fromArray(this.#hit.normal).setY(0).normalize()
        if (normal.dot(reach) > 0) normal.negate()
        // A wall that is only beside the way does not stop it.
        if (angle === 0 || normal.dot(stride) < -1e-6) return normal
      }
    }
    return undefined
  }
}
