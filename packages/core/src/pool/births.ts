import { substream } from '../base/maths/random'

/** The random streams within a pool's own. */
export const enum Stream {
  Flow,
  Variance,
  Event,
  Manual,
  Update,
  /** And one more for each further burst. */
  FirstBurst,
}

/** Serial numbers wrap here, so that they stay small integers. */
const SERIALS = 2 ** 30

/** A pool's emission, and which rows are new. One born during a step waits with a negative age. */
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
  /** The pool's random stream. */
  stream = 0
  /** The fraction of a particle that the steady flow has built up. */
  spawnAccumulator = 0.5
  /** The next serial number for the steady flow, and for contacts and `emitParticles`. */
  private flowSerial = 0
  private eventSerial = 0

  /** The stream depends on the layer's name, so that adding a layer changes no other. */
  seed(emitterStream: number, layer: string): void {
    this.stream = emitterStream
    for (let i = 0; i < layer.length; i++) this.stream = substream(this.stream, layer.charCodeAt(i))
  }

  /** Adds `amount` particles to the accumulator and takes `count` out. Returns their first serial. */
  takeFlow(amount: number, count: number): number {
    const first = this.flowSerial
    this.flowSerial = (first + count) % SERIALS
    this.spawnAccumulator += amount - count
    return first
  }

  takeEvents(count: number): number {
    const first = this.eventSerial
    this.eventSerial = (first + count) % SERIALS
    return first
  }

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
    if (this.firstUnborn >= rowCount) return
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
