import { vector } from '../base/maths/vector'
import { Column, Scratch } from '../kernels/layout'
import type { Pass } from '../kernels/pass'
import type { OpenPool } from '../pool/pool'
import type { Collider } from './collider'

/** Keeps the rows that have stuck to a collider on it. */
export class StuckRows {
  private readonly point = vector()

  constructor(private readonly bySerial: ReadonlyMap<number, Collider>) {}

  /** Undoes the step of each stuck row of a chunk, and moves it with its collider instead. */
  hold({ floats, words, stride, origin, plan }: OpenPool, pass: Pass): void {
    const { point } = this
    let collider: Collider | undefined
    for (let i = 0; i < pass.count; i++) {
      const row = pass.at + i
      const serial = words[row + plan.layout.stuck * stride]
      if (serial === 0) continue
      if (collider?.serial !== serial) collider = this.bySerial.get(serial)
      if (!collider) {
        words[row + plan.layout.stuck * stride] = 0
        continue
      }
      const moves = collider.isMoving && pass.colliderStep > 0
      for (let k = 0; k < 3; k++)
        point[k] = origin[k] + floats[Scratch.StartX + k * Scratch.Stride + i]
      if (moves) {
        collider.from.toLocal(point, point)
        collider.to.toWorld(point, point)
      }
      for (let k = 0; k < 3; k++) {
        const start = floats[Scratch.StartX + k * Scratch.Stride + i]
        floats[row + k * stride] = moves ? point[k] - origin[k] : start
        floats[row + (Column.VelocityX + k) * stride] = moves
          ? ((point[k] - origin[k] - start) * collider.speedShare) / pass.colliderStep
          : 0
      }
    }
  }

  /**
   * Moves stuck rows, trails and all, from their collider's last pose to its new one, outside a step:
   * those on a collider that has `jumped`, or else those on every moving one.
   */
  readonly carry = (pool: OpenPool, jumped?: Collider): void => {
    const { floats, words, at, stride, count, origin } = pool
    const { stuck, positions } = pool.plan.layout
    const { point } = this
    for (let row = at; row < at + count; row++) {
      const collider = this.bySerial.get(words[row + stuck * stride])
      if (!collider || !(jumped ? collider === jumped : collider.isMoving)) continue
      for (const column of positions) {
        for (let k = 0; k < 3; k++) point[k] = origin[k] + floats[row + (column + k) * stride]
        collider.poseBefore.toLocal(point, point)
        collider.pose.toWorld(point, point)
        for (let k = 0; k < 3; k++) floats[row + (column + k) * stride] = point[k] - origin[k]
      }
    }
  }
}
