import type { EntityId } from 'bitecs'
import { Pose } from '../maths/pose'
import { vector } from '../maths/vector'
import type { Surface } from './surface'

/** A collider, as `queryColliders` shows it. The object is live: each step updates it. */
export interface ColliderInfo {
  readonly entity: EntityId
  readonly type: 'plane' | 'sphere' | 'box' | 'heightfield' | 'mesh'
  /** The corners of a box that holds it, in world metres. They are infinite where it has no end. */
  readonly min: readonly number[]
  readonly max: readonly number[]
  /** Whether it is turned from the world's axes. A box that is not fills its bounds. */
  readonly isTurned: boolean
  /** How many times it has been seen to move. */
  readonly moves: number
  /** Whether it moved along a path in the last step. A `teleport` does not count. */
  readonly isMoving: boolean
}

export class Collider implements ColliderInfo {
  /** Where it is at the end and at the start of the frame. */
  readonly pose = new Pose()
  readonly poseBefore = new Pose()
  /** The same for the step under way, which may be a part of the frame. */
  to = this.pose
  from = this.poseBefore
  private part: readonly [Pose, Pose] | undefined = undefined
  readonly min = vector()
  readonly max = vector()
  /** Least and then greatest corner of a box that holds it all through the last step. */
  readonly swept = vector(6)
  moves = 0
  isMoving = false
  /** The last search that tested it. */
  visit = 0
  readonly isConvex: boolean

  /** The serial number is never used again, unlike the entity's id. */
  constructor(
    readonly entity: EntityId,
    readonly serial: number,
    readonly type: ColliderInfo['type'],
    readonly surface: Surface,
  ) {
    this.isConvex = type !== 'heightfield' && type !== 'mesh'
  }

  get isTurned(): boolean {
    return this.pose.isTurned
  }

  /** Sets `from` and `to` to one of some equal steps of its move. */
  showPart(index: number, steps: number): void {
    this.from = this.poseBefore
    this.to = this.pose
    if (steps === 1) return
    this.part ??= [new Pose(), new Pose()]
    this.from = this.part[0]
    this.to = this.part[1]
    this.from.blend(this.poseBefore, this.pose, index, steps)
    this.to.blend(this.poseBefore, this.pose, index + 1, steps)
  }

  /** Call after `pose` or `isMoving` has changed. */
  updateBounds(): void {
    const { swept, min, max } = this
    this.surface.bound(swept, this.pose)
    for (let k = 0; k < 3; k++) {
      const low = swept[k]
      const high = swept[3 + k]
      if (this.isMoving) {
        swept[k] = Math.min(low, min[k])
        swept[3 + k] = Math.max(high, max[k])
      }
      min[k] = low
      max[k] = high
    }
  }
}
