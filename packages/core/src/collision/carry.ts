import { Pose } from '../base/maths/pose'
import { add, distance, type Vector, vector } from '../base/maths/vector'
import { type MoveContext, MoveRate } from '../ecs/move-rate'
import { Column, Scratch } from '../kernels/layout'
import type { Pass } from '../kernels/pass'
import type { OpenPool } from '../pool/pool'

/**
 * The move through which an emitter carries its local-space rows in a step. Their columns leave it
 * out: they hold places at the end of the move, and velocities relative to the emitter. A collision
 * test needs the rows' true paths, so this adds the move for the length of the test.
 */
export class Carry {
  isMoving = false
  /** Metres that the emitter moves in the step. */
  readonly move = vector()
  /** Where the step starts and ends, and the same for the substep under way. */
  private readonly start = new Pose()
  private readonly end = new Pose()
  readonly from = new Pose()
  readonly to = new Pose()
  private readonly rate = new MoveRate()
  /** The share of a step's move that is one step's worth of speed. */
  private share = 1
  /** m/s that `lend` has added to a row. */
  private readonly lent = vector()
  private readonly point = vector()

  /** `pose` is the emitter's own, which its owner keeps up to date. */
  constructor(private readonly pose: Pose) {
    this.stop()
  }

  /** Leaves the moves so far out of the next step. */
  stop(): void {
    this.end.copy(this.pose)
  }

  begin(context: MoveContext): void {
    const { start, end, pose, rate } = this
    start.copy(end)
    end.copy(pose)
    this.isMoving = !start.samePlace(end) || !start.sameTurn(end)
    if (this.isMoving) {
      rate.noteMove(context.time, context.dt, context)
      this.isMoving = !rate.isJump(distance(start.position, end.position), context.teleportSpeed)
      this.share = context.dt / rate.period
    }
    for (let k = 0; k < 3; k++)
      this.move[k] = this.isMoving ? end.position[k] - start.position[k] : 0
  }

  /** Sets `from` and `to`, and moves the rows to `to`. The last substep leaves them as they were. */
  selectSubstep(pool: OpenPool, index: number, steps: number): void {
    const { from, to, start, end } = this
    from.blend(start, end, index, steps)
    to.blend(start, end, index + 1, steps)
    if (steps > 1) this.moveRows(pool, index === 0 ? end : from, to)
  }

  /** Puts the start of each row's step where the row truly was. */
  rewindStarts({ floats, origin }: OpenPool, count: number): void {
    const { point } = this
    for (let i = Scratch.StartX; i < Scratch.StartX + count; i++) {
      for (let k = 0; k < 3; k++) point[k] = origin[k] + floats[i + k * Scratch.Stride]
      this.to.toLocal(point, point)
      this.from.toWorld(point, point)
      for (let k = 0; k < 3; k++) floats[i + k * Scratch.Stride] = point[k] - origin[k]
    }
  }

  /** Gives a row its velocity in the world, until `takeBack`. It started the step at `start`. */
  lend(pool: OpenPool, pass: Pass, i: number, start: Vector): void {
    const { point, lent } = this
    this.from.toLocal(point, start)
    this.to.toWorld(point, point)
    for (let k = 0; k < 3; k++) lent[k] = ((point[k] - start[k]) * this.share) / pass.colliderStep
    this.addLent(pool, pass, i, 1)
  }

  takeBack(pool: OpenPool, pass: Pass, i: number): void {
    this.addLent(pool, pass, i, -1)
  }

  shift(offset: Vector): void {
    add(this.end.position, offset)
  }

  private addLent({ floats, stride }: OpenPool, { at }: Pass, i: number, sign: number): void {
    for (let k = 0; k < 3; k++) {
      floats[at + (Column.VelocityX + k) * stride + i] += sign * this.lent[k]
      // The air that drags at it is carried along too.
      floats[Scratch.PushX + k * Scratch.Stride + i] +=
        sign * this.lent[k] * floats[Scratch.Drag + i]
    }
  }

  private moveRows(pool: OpenPool, from: Pose, to: Pose): void {
    const { floats, words, at, stride, count, origin } = pool
    const { stuck } = pool.plan.layout
    const { point } = this
    for (let row = at; row < at + count; row++) {
      if (stuck && words[row + stuck * stride] !== 0) continue
      for (let k = 0; k < 3; k++) point[k] = origin[k] + floats[row + k * stride]
      from.toLocal(point, point)
      to.toWorld(point, point)
      for (let k = 0; k < 3; k++) floats[row + k * stride] = point[k] - origin[k]
      if (from.sameTurn(to)) continue
      for (let k = 0; k < 3; k++) point[k] = floats[row + (Column.VelocityX + k) * stride]
      from.unturn(point)
      to.turn(point)
      for (let k = 0; k < 3; k++) floats[row + (Column.VelocityX + k) * stride] = point[k]
    }
  }
}
