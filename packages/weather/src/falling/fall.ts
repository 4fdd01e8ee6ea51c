import { windProfile } from '../laws/wind-profile'
import type { Style } from '../options'
import type { Fall, Rgba } from '../scene'
import type { Kind } from './kinds'

/** mm/h below which sizes are those of this rate, as the laws have no limit at zero. */
const FAINTEST_RATE = 0.01
/** Metres up at which a typical particle is seen. */
const TYPICAL_HEIGHT = 5
/** The large particles are the ones that show, so the typical one is larger than most. */
const TYPICAL_SHARE = 0.8

/** One kind of precipitation as a whole, under the present weather and style. */
export class FallState implements Fall {
  rate = 0
  strength = 0
  extinction = 0
  reach = 0
  readonly velocity = new Float64Array(3)
  readonly offset = new Float64Array(3)
  diameter = 0
  size = 1
  colour: Rgba
  streaks = false
  /** Λ of its sizes, in 1/mm. */
  slope = 1
  /** The style's multiplier on fall speed. */
  speed = 1

  constructor(readonly kind: Kind) {
    this.colour = kind.colour
  }

  restyle({ colour, size, speed, look }: Style): void {
    const own = this.kind.colour
    this.colour = colour === 'auto' ? own : [colour[0], colour[1], colour[2], colour[3] * own[3]]
    this.size = size
    this.speed = speed
    this.streaks = look === 'streak'
  }

  /** `clarity` scales its extinction, where the stated visibility is better than it allows. */
  refresh(rate: number, wind: Float64Array, clarity: number): void {
    const { kind, velocity } = this
    this.rate = rate
    this.strength = Math.min(Math.sqrt(rate / kind.fullRate), 1)
    this.extinction = kind.extinction(rate) * clarity
    this.slope = kind.slope(Math.max(rate, FAINTEST_RATE))
    this.diameter = kind.diameter(TYPICAL_SHARE, this.slope)
    velocity[0] = wind[0] * windProfile(TYPICAL_HEIGHT)
    velocity[1] = -kind.speed(this.diameter) * this.speed
    velocity[2] = wind[2] * windProfile(TYPICAL_HEIGHT)
  }
}
