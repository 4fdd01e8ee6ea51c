/** Seconds. A longer wait for the next move is a stop, and not a slow tick. */
const LONGEST_TICK = 0.15
/** The tick is averaged over this many moves, and dropped after so many with no wait between them. */
const SAMPLES = 16
const SAMPLES_TO_TRUST = 3

/** A speed that is less than this multiple of the last move's is no sudden change. */
const SUDDEN = 2

export interface MoveContext {
  /** Seconds: the world's time at the end of the step, and the step. */
  readonly time: number
  readonly dt: number
  /** m/s. */
  readonly teleportSpeed: number
  /** The last tick that was measured in the world, in seconds. It is the guess for a first move. */
  tick: number
}

/**
 * Measures how often a game moves something. A car that physics moves at 30 Hz stands still in four
 * steps out of five at 144 Hz, so its velocity is a move divided by that tick, and not by the step.
 */
export class MoveRate {
  /** Seconds that the last move stands for. It is at least the step in which it was seen. */
  period = 0
  /** Whether moves come less often than steps. */
  isTicking = false
  private tick = 0
  private samples = 0
  private movesInARow = 0
  private movedAt = -Infinity
  /** m/s of the last move, or 0 if it has stopped since. */
  private speed = 0

  /** Call for each step in which it has moved. `time` is at the end of the step. */
  noteMove(time: number, dt: number, known: Pick<MoveContext, 'tick'>): void {
    const wait = time - this.movedAt
    const hasWaited = wait > 1.001 * dt
    this.movedAt = time
    if (wait > 1.5 * Math.max(dt, this.tick)) this.speed = 0
    this.movesInARow = hasWaited ? 0 : this.movesInARow + 1
    if (hasWaited && wait > LONGEST_TICK) {
      this.tick ||= known.tick
    } else if (
      this.tick > 0 &&
      Math.abs(wait - this.tick) < 1.5 * dt &&
      this.movesInARow < SAMPLES
    ) {
      this.tick += (wait - this.tick) / Math.min(++this.samples, SAMPLES)
      if (this.samples >= SAMPLES_TO_TRUST && hasWaited) known.tick = this.tick
    } else {
      this.tick = hasWaited ? wait : 0
      this.samples = 1
    }
    this.isTicking = this.tick > dt
    this.period = Math.max(this.tick, dt)
  }

  /** Call after `noteMove`. A jump is too fast and comes all of a sudden, unlike a bullet's flight. */
  isJump(metres: number, teleportSpeed: number): boolean {
    const before = this.speed
    this.speed = metres / this.period
    return this.speed > teleportSpeed && this.speed > SUDDEN * before
  }
}
