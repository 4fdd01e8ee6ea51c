import type { ParticleBatch } from 'mizzle'
import type { Columns } from './columns'
import type { Extent } from './kinds'
import type { Stage } from './stage'
import { WrapSchedule } from './wrap-schedule'

/** The least and the greatest corner, in world metres. */
export interface Box {
  readonly min: Float64Array
  readonly max: Float64Array
}

/** Collects rows whose visibility has to be tested again, and tests them by `flush` at the latest. */
interface RowQueue {
  add(row: number): void
  flush(): void
}

function intersect(a: Box, b: Box): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (a.min[axis] > b.max[axis] || a.max[axis] < b.min[axis]) return false
  }
  return true
}

/**
 * Where one viewer's box overlaps that of an earlier viewer, its own rows are hidden. Boxes of one
 * size are equally full, so every camera sees the same density all round it.
 */
export class Overlap {
  /** The first `count` are the earlier boxes that overlap this one. */
  private readonly boxes: Box[] = []
  private count = 0
  private lastCount = 0
  /** For each of those boxes, how many rows to check in a frame. */
  private readonly schedules: WrapSchedule[] = []
  /** 1 for each row that was inside one of those boxes when it was last checked. */
  private isOverlapping = new Uint8Array(0)
  private nextRow = 0

  constructor(
    private readonly stage: Stage,
    private readonly batch: ParticleBatch,
    private readonly columns: Columns,
    private readonly extent: Extent,
  ) {}

  /** Call once a frame, when this box and the earlier ones are in place. */
  find(own: Box, earlier: readonly Box[]): void {
    this.lastCount = this.count
    this.count = 0
    for (let i = 0; i < earlier.length; i++) {
      if (intersect(own, earlier[i])) this.boxes[this.count++] = earlier[i]
    }
  }

  /**
   * Queues the rows that have entered or left the other boxes for the culler. It checks some of the
   * rows in each frame.
   */
  cullCrossings(live: number, culler: RowQueue): void {
    if (this.count === 0 && this.lastCount === 0) return
    const { size } = this.columns
    const isYielded = this.flags()
    let row = this.nextRow
    for (let due = this.countDue(live); due > 0; due--, row++) {
      if (row >= live) row = 0
      if (size[row] > 0 && this.isInside(row) !== isYielded[row]) culler.add(row)
    }
    this.nextRow = row
    culler.flush()
  }

  /** Hides those of the listed rows that are in another box. It keeps the rest, and counts them. */
  hideOverlapping(rows: Int32Array, count: number): number {
    if (this.count === 0 && this.lastCount === 0) return count
    const { alpha } = this.columns
    const isYielded = this.flags()
    let kept = 0
    for (let i = 0; i < count; i++) {
      const row = rows[i]
      isYielded[row] = this.isInside(row)
      if (isYielded[row]) alpha[row] = 0
      else rows[kept++] = row
    }
    return kept
  }

  private countDue(live: number): number {
    const { schedules, boxes } = this
    let due = this.count === this.lastCount ? 0 : live
    for (let i = 0; i < this.count; i++) {
      schedules[i] ??= new WrapSchedule(this.stage, this.columns, this.extent)
      due = Math.max(due, schedules[i].countDue(boxes[i].min, live))
    }
    return due
  }

  private flags(): Uint8Array {
    const { isOverlapping, batch } = this
    if (isOverlapping.length < batch.count) {
      this.isOverlapping = new Uint8Array(Math.max(batch.count, 2 * isOverlapping.length))
      this.isOverlapping.set(isOverlapping)
    }
    return this.isOverlapping
  }

  /** 1 or 0. */
  private isInside(row: number): number {
    const { columns, boxes } = this
    const { origin } = this.batch
    const x = origin[0] + columns.x[row]
    const y = origin[1] + columns.y[row]
    const z = origin[2] + columns.z[row]
    let inside = 0
    for (let i = 0; i < this.count; i++) {
      const { min, max } = boxes[i]
      const isInPlan = +(x >= min[0]) & +(x <= max[0]) & +(z >= min[2]) & +(z <= max[2])
      inside |= isInPlan & +(y >= min[1]) & +(y <= max[1])
    }
    return inside
  }
}
