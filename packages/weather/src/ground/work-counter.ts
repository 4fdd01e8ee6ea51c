/** A survey yields after each slice of this much work. */
const WORK_PER_SLICE = 1024

/**
 * Counts the work of a survey, so that it can be time-sliced without a clock. One unit is the cost
 * of applying the weather to one surface.
 */
export class WorkCounter {
  /** The surveyor resets it in each frame. */
  work = 0
  private pausedAt = 0

  shouldYield(): boolean {
    if (Math.abs(this.work - this.pausedAt) < WORK_PER_SLICE) return false
    this.pausedAt = this.work
    return true
  }
}
