import type { View } from '../draw/draw'
import type { Material } from './material'

/** Allowed for what a layer's settings do not tell: force fields and a game's own systems. */
const UNKNOWN_SPEED_METRES_A_SECOND = 100
/** Gravity is taken to act for no longer than this. */
const LONGEST_FALL_SECONDS = 10

/** How far past its batch's bounds a look may draw. It errs on the far side. */
export class Reach {
  /** Multiples of the greatest `Size`. */
  readonly sizes: number
  readonly #metres: number
  readonly #seconds: number | 'exposure'
  readonly #speed: number

  constructor({ layer, shader: { reach }, hasBounds }: Material) {
    const { look } = layer
    const growth = look.sizeOverLife?.map(([, size]) => size) ?? [1]
    this.sizes = reach.sizes * Math.max(...growth)
    this.#metres = hasBounds ? (reach.metres ?? 0) : Infinity
    this.#seconds = reach.seconds ?? 0

    const greatest = (range: readonly number[]): number => Math.max(...range.map(Math.abs))
    const launch = Math.hypot(...layer.velocity.map(greatest)) + greatest(layer.speed ?? [0])
    const isStrand = look.type === 'strand'
    const fall = Math.hypot(...layer.gravity) * (isStrand ? look.duration : LONGEST_FALL_SECONDS)
    const unknown = isStrand ? 0 : UNKNOWN_SPEED_METRES_A_SECOND
    this.#speed = launch + fall + Math.hypot(...layer.wind) + unknown
  }

  /** The part that does not depend on size, in metres. */
  metres({ velocity }: View, exposure: number): number {
    const seconds = this.#seconds === 'exposure' ? exposure : this.#seconds
    const cameraSpeed = Math.sqrt(velocity[0] ** 2 + velocity[1] ** 2 + velocity[2] ** 2)
    return this.#metres + seconds * (this.#speed + cameraSpeed)
  }
}
