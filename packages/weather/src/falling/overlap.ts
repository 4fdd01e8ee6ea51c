import type { ParticleBatch } from 'mizzle'
import type { Columns } from './columns'
import type { Extent } from './kinds'
import { Pace } from './pace'
import type { Stage } from './stage'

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

function touch(a: Box, b: Box): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (a.min[axis] > b.max[axis] || a.max[axis] < b.min[axis]) return false
  }
  return true
}

/**
 * Where one viewer's box overlaps that of an earlier viewer, it yields: its own rows are hidden
 * there. Boxes of one size are equally full, so every camera sees one thickness all round it.
 */
export class Overlap {
  /** The first `count` are the boxes that this one yields to. */
  private readonly boxes: Box[] = []
  private count = 0
  private lastCount = 0
  /** For each of them, how fast rows cross its sides. */
  private readonly paces: Pace[] = []
  /** 1 for each row that was in one of them when it was last judged. */
  private isYielded = new Uint8Array(0)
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
      if (touch(own, earlier[i])) this.boxes[this.count++] = earlier[i]
    }
  }

  /** Has the revealer judge the rows that have entered or left the other boxes, a share at a time. */
  judgeCrossings(live: number, revealer: RowQueue): void {
    if (this.count === 0 && this.lastCount === 0) return
    const { size } = this.columns
    const isYielded = this.flags()
    let row = this.nextRow
    for (let due = this.countDue(live); due > 0; due--, row++) {
      if (row >= live) row = 0
      if (size[row] > 0 && this.isInside(row) !== isYielded[row]) revealer.add(row)
    }
    this.nextRow = row
    revealer.flush()
  }

  /** Hides those of the listed rows that are in another box. It keeps the rest, and counts them. */
  hideYielded(rows: Int32Array, count: number): number {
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
    const { paces, boxes } = this
    let due = this.count === this.lastCount ? 0 : live
    for (let i = 0; i < this.count; i++) {
      paces[i] ??= new Pace(this.stage, this.columns, this.extent)
      due = Math.max(due, paces[i].countDue(boxes[i].min, live))
    }
    return due
  }

  private flags(): Uint8Array {
    const { isYielded, batch } = this
    if (isYielded.length < batch.count) {
      this.isYielded = new Uint8Array(Math.max(batch.count, 2 * isYielded.length))
      this.isYielded.set(isYielded)
    }
    return this.isYielded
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
