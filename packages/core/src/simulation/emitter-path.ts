import { Pose, shortWay } from '../base/maths/pose'
import { add, copy, distance, type Vector, vector } from '../base/maths/vector'
import { type MoveContext, MoveRate } from '../ecs/move-rate'
import type { Source } from './spawn/source'

/**
 * The way that an emitter takes through a step, along which its particles are born. If the game moves
 * it less often than it steps, each move is spread over the steps until the next is due.
 */
export class EmitterPath {
  /** Metres that the path of this step covers. */
  length = 0
  private readonly rate = new MoveRate()
  /** m/s. */
  readonly velocity = vector()
  /** The ends of this step's path, and the position before the latest move. */
  private readonly from = new Pose()
  private readonly to = new Pose()
  private readonly lastPosition = vector()
  private time = 0
  /** Seconds of the latest move that have not been travelled yet. */
  private timeLeft = 0
  private hasMoved = false
  private isMoving = false

  /** `pose` is the emitter's own, which its owner keeps up to date. */
  constructor(private readonly pose: Pose) {
    this.stop()
  }

  noteMove(): void {
    this.hasMoved = true
  }

  /** Ends any movement where the emitter is now. */
  stop(): void {
    this.skipToEnd()
    copy(this.lastPosition, this.pose.position)
    this.hasMoved = this.isMoving = false
    this.timeLeft = this.velocity[0] = this.velocity[1] = this.velocity[2] = 0
  }

  /** Puts this step's births where the emitter is now. They still inherit its velocity. */
  skipToEnd(): void {
    this.from.copy(this.pose)
    this.to.copy(this.pose)
    this.length = 0
  }

  /** Call once for each step. */
  advance(context: MoveContext): void {
    const { pose, from, to, velocity, lastPosition, rate } = this
    const { dt } = context
    if (dt === 0) {
      if (this.hasMoved) this.stop()
      return
    }
    this.time += dt
    if (this.hasMoved) {
      rate.noteMove(this.time, dt, context)
      if (distance(pose.position, lastPosition) > context.teleportSpeed * rate.period) {
        this.stop()
        return
      }
      for (let k = 0; k < 3; k++) velocity[k] = (pose.position[k] - lastPosition[k]) / rate.period
      copy(lastPosition, pose.position)
      this.timeLeft = rate.period
      this.hasMoved = false
      this.isMoving = true
    } else if (!this.isMoving) return
    else if (!rate.isTicking || this.timeLeft < -dt / 2) {
      this.stop()
      return
    }
    from.copy(to)
    if (this.timeLeft > dt) to.blend(from, pose, dt, this.timeLeft)
    else to.copy(pose)
    this.timeLeft -= dt
    this.length = distance(from.position, to.position)
  }

  /**
   * Sets a source that is at the emitter moving along the path. `step` is in the emitter's own
   * seconds, and the particles inherit `gain` times its velocity. Those in local space ride with it.
   */
  drive(source: Source, step: number, gain: number, isLocal: boolean): void {
    if (!this.isMoving) return
    const { from, to } = this
    for (let k = 0; k < 3; k++) source.velocity[k] = this.velocity[k] * gain
    if (isLocal) return
    source.pose.copy(to)
    source.isTurning = !to.sameTurn(from)
    for (let k = 0; k < 3; k++) {
      source.travel[k] = (to.position[k] - from.position[k]) / step
      if (source.isTurning) source.turning[k] = shortWay(to.angles[k] - from.angles[k]) / step
    }
  }

  shift(offset: Vector): void {
    for (const point of [this.from.position, this.to.position, this.lastPosition])
      add(point, offset)
  }
}
