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

/** A pool's random stream, and how far its emission has got through it. */
export class Emission {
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
}
