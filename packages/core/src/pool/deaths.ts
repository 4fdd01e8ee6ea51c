import { grown, NO_ROWS } from '../base/lists'
import type { Vector } from '../base/maths/vector'
import { Expire, FOUND, Region, SCAN } from '../kernels/layout'
import type { Clock } from './clock'
import type { PoolRows } from './rows'

/** The share of the shortest life that is trusted. The rest allows for rounding. */
const SAFE_SHARE = 0.999

/** The dead rows of a pool, and what is known about when there can be any. */
export class Deaths {
  /** From the cull until recycling, the first `count` entries are the dead rows. */
  rows = NO_ROWS
  count = 0
  /** A life was cut short, and its row has not been freed yet. */
  wasKilled = false
  /** The cull has run in this frame, so a later kill must add its own row to the list. */
  private isListed = false
  private isSorted = true
  /** Seconds until any row can reach the end of the life that it was born with. */
  private timeToEarliestDeath = 0.5
  /** User code has held the Lifetime columns, so scan for deaths in every frame. */
  private isLifetimeExposed = false

  get arePossible(): boolean {
    return this.timeToEarliestDeath <= 0 || this.wasKilled || this.isLifetimeExposed
  }

  noteBirth({ plan, count }: Readonly<PoolRows>, { step }: Readonly<Clock>): void {
    // The step is taken off because a child of a contact or a death is born into one that is over.
    const life = plan.settings.lifetime[0] * SAFE_SHARE - step
    this.timeToEarliestDeath = count > 0 ? Math.min(this.timeToEarliestDeath, life) : life
  }

  noteAgeing(seconds: number): void {
    this.timeToEarliestDeath -= seconds
  }

  noteLifetimeExposed(): void {
    this.isLifetimeExposed = true
  }

  /** Give the row if it was alive until now. */
  noteKill(row?: number): void {
    this.wasKilled = true
    if (row !== undefined && this.isListed) this.add(row)
  }

  startList(): void {
    this.count = 0
    this.isListed = this.isSorted = true
  }

  add(row: number): void {
    if (this.count > 0 && row <= this.rows[this.count - 1]) this.isSorted = false
    this.rows = grown(this.rows, this.count + 1)
    this.rows[this.count++] = row
  }

  /** Adds the dead among the rows from `start` on. */
  scan({ floats, words, kernels, at, stride, count }: Readonly<PoolRows>, start: number): void {
    floats[Expire.Lookahead] = 0
    let dead = this.count
    for (let first = start; first < count; first += SCAN) {
      const found = kernels.expire(at + first, stride, Math.min(SCAN, count - first))
      if (dead + found > this.rows.length) this.rows = grown(this.rows, dead + found)
      const { rows } = this
      if (found > 0 && dead > 0 && first + words[FOUND] <= rows[dead - 1]) this.isSorted = false
      for (let i = 0; i < found; i++) rows[dead++] = first + words[FOUND + i]
    }
    this.count = dead
  }

  /** Puts the list in row order, and drops any row that is in it twice. */
  sort(): void {
    if (this.isSorted) return
    const rows = this.rows.subarray(0, this.count).sort()
    this.count = 0
    for (let i = 0; i < rows.length; i++)
      if (i === 0 || rows[i] !== rows[this.count - 1]) rows[this.count++] = rows[i]
    this.isSorted = true
  }

  clear(): void {
    this.count = 0
  }

  endFrame(): void {
    if (this.isListed) this.wasKilled = false
    this.isListed = false
  }
}

/** Ends the lives of the rows from `start` on that are in one of the layer's `cull` regions. */
export function killInRegions(rows: Readonly<PoolRows>, start: number, emitterAt: Vector): void {
  const { floats, kernels, at, stride, count, origin, plan, instance } = rows
  for (let i = 0; i < plan.regions.length; i++) {
    const { kind, centre, extent, sign } = plan.regions[i]
    // A region with a centre is a part of the world, which keeps its size.
    const scale = centre ? 1 : instance.scale
    for (let k = 0; k < 3; k++) {
      const place = centre ? centre[k] + (instance.placeShift?.[k] ?? 0) : emitterAt[k]
      floats[Region.Centre + k] = place - origin[k]
      floats[Region.Extent + k] = extent[k] * scale
    }
    floats[Region.Sign] = sign
    kernels.killInRegion(at + start, stride, count - start, kind)
  }
}
