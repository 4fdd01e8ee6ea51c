import { traitsOf } from '../effect/looks'
import { Column } from '../kernels/layout'
import type { Trail } from './batch'
import type { PoolRows } from './rows'

/** The past positions of a ribbon's particles. All rows are sampled at the same moments. */
export class TrailRing implements Trail {
  readonly x: Float32Array[]
  readonly y: Float32Array[]
  readonly z: Float32Array[]
  readonly interval: number
  newest: number
  elapsed: number
  private readonly axes: Float32Array[][]

  constructor(
    private readonly pool: Readonly<PoolRows>,
    before: TrailRing | undefined,
  ) {
    const { layout, settings } = pool.plan
    const { trail, trailPoints } = layout
    this.axes = [0, 1, 2].map((axis) =>
      Array.from({ length: trailPoints }, (_, slot) =>
        pool.column(trail + 3 * slot + axis, Float32Array),
      ),
    )
    ;[this.x, this.y, this.z] = this.axes
    this.interval = (traitsOf(settings.look).trail?.duration ?? 1) / (trailPoints - 1)
    this.newest = (before?.newest ?? 0) % trailPoints
    this.elapsed = Math.min(before?.elapsed ?? 0, this.interval)
  }

  /** Puts the rows from `first` up to `end` where they are now, in every slot. */
  start(first: number, end: number): void {
    const { floats, at, stride } = this.pool
    for (let axis = 0; axis < 3; axis++) {
      for (const slot of this.axes[axis]) {
        for (let row = first; row < end; row++) slot[row] = floats[at + axis * stride + row]
      }
    }
  }

  /** Call after each step. A sample that fell within the step is taken back along the velocity. */
  sample(step: number): void {
    const { floats, at, stride, count } = this.pool
    const slots = this.x.length
    if (step === 0) return
    this.elapsed += step
    const due = Math.floor(this.elapsed / this.interval)
    this.elapsed -= due * this.interval
    for (let behind = Math.min(due, slots) - 1; behind >= 0; behind--) {
      const ago = this.elapsed + behind * this.interval
      this.newest = (this.newest + 1) % slots
      for (let axis = 0; axis < 3; axis++) {
        const slot = this.axes[axis][this.newest]
        for (let row = 0; row < count; row++) {
          const back = Math.min(ago, Math.max(0, floats[at + Column.Age * stride + row]))
          const position = at + axis * stride + row
          slot[row] = floats[position] - floats[position + Column.VelocityX * stride] * back
        }
      }
    }
  }
}
