import type { Lightning } from '../scene/frame'
import { between, createRandom } from '../world/random'

/** Seconds from the start of a storm to its first stroke, and between strokes. */
const FIRST_WAIT = 2.5
const WAIT = [5, 13] as const
/** Metres to a stroke, and the speed of sound in m/s. */
const DISTANCE = [300, 1500] as const
const SOUND_SPEED = 343
/** A stroke flickers twice, which is under the three flashes a second that are safe to look at. */
const SECOND_FLASH = 0.19
const SECOND_BRIGHTNESS = 0.7
/** Seconds for a flash to fall to 1/e, and after which the stroke is over. */
const FADE = 0.085
const DURATION = 0.8
/** Degrees either side of where the camera looks. */
const SCATTER = 55

/** Times the strokes of a thunderstorm. */
export interface Storm {
  readonly lightning: Lightning
  /** Loudness, 0–1, of a thunderclap that arrived in the last step. Otherwise 0. */
  readonly clap: number
  /** With reduced motion, thunder is heard but nothing flashes. */
  isCalmed: boolean
  /** `facing` is the camera's compass bearing, in degrees. */
  step(hasThunder: boolean, facing: number, dt: number): void
  /** Starts a stroke now, at a compass bearing in degrees. */
  strike(bearing: number): void
}

function flashAt(age: number): number {
  if (age >= DURATION) return 0
  if (age < SECOND_FLASH) return Math.exp(-age / FADE)
  return SECOND_BRIGHTNESS * Math.exp((SECOND_FLASH - age) / FADE)
}

/** A sky with no stroke in it yet. */
export function createStorm(): Storm {
  const random = createRandom(11)
  const lightning = { flash: 0, bearing: 0, seed: 0 }
  let wait = FIRST_WAIT
  let age = Number.POSITIVE_INFINITY
  let distance: number = DISTANCE[0]
  const storm = {
    lightning,
    clap: 0,
    isCalmed: false,
    strike(bearing: number): void {
      age = 0
      wait = between(random, ...WAIT)
      distance = between(random, ...DISTANCE)
      lightning.bearing = (bearing + 360) % 360
      lightning.seed++
      lightning.flash = storm.isCalmed ? 0 : 1
    },
    step(hasThunder: boolean, facing: number, dt: number): void {
      const delay = distance / SOUND_SPEED
      storm.clap = age < delay && age + dt >= delay ? Math.sqrt(DISTANCE[0] / distance) : 0
      age += dt
      lightning.flash = storm.isCalmed ? 0 : flashAt(age)
      wait = hasThunder ? wait - dt : FIRST_WAIT
      if (wait <= 0) storm.strike(facing + between(random, -SCATTER, SCATTER))
    },
  }
  return storm
}
