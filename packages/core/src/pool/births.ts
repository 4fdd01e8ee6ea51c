/** Which rows of a pool are new. A row that is born during a step waits with a negative age. */
export class Births {
  /** The rows from `start` up to `end` are new in this frame. */
  start = 0
  end = 0
  /** The rows before this one have all been born, so they take whole steps. */
  firstUnborn = 0
  /** While recycling, the rows from this one on are children of the frame's dead. */
  firstLate = 0
  /** Particles made, and particles not made for lack of room. */
  total = 0
  dropped = 0
  /** Seconds until the last row is born. */
  private timeToLastBirth = 0

  setRange(start: number, end: number): void {
    this.start = start
    this.end = end
  }

  /** `delay` is the seconds from the start of the step to the last of these births. */
  add(count: number, delay: number): void {
    this.total += count
    this.timeToLastBirth = Math.max(this.timeToLastBirth, delay)
  }

  drop(count: number): void {
    this.dropped += count
  }

  noteStep(seconds: number, rowCount: number): void {
    this.timeToLastBirth = Math.max(0, this.timeToLastBirth - seconds)
    if (this.timeToLastBirth === 0) this.firstUnborn = rowCount
  }

  beginRecycling(rowCount: number): void {
    this.firstLate = rowCount
  }

  /** Removing rows reorders the rest, so an unborn row may now be anywhere. */
  noteRemoval(countBefore: number, countAfter: number): void {
    this.firstUnborn = this.firstUnborn >= countBefore ? countAfter : 0
  }
}
