/** Work after which a survey offers to pause. */
const SLICE = 1024

/** Counts the work of a survey, where settling one surface is 1, so that a frame is bounded. */
export class Effort {
  /** The surveyor resets it in each frame. */
  work = 0
  private pausedAt = 0

  isDueToPause(): boolean {
    if (Math.abs(this.work - this.pausedAt) < SLICE) return false
    this.pausedAt = this.work
    return true
  }
}
