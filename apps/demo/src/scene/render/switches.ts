import type { Frame } from '../frame'

/** What can turn a lamp on: each is an index into the shaders' `uSwitches`. */
export const Switch = {
  always: 0,
  dusk: 1,
  headlights: 2,
  tail: 3,
  reverse: 4,
  /** Red, amber and green follow one another from each of these two. */
  'east-west': 5,
  'north-south': 8,
} as const

/** The length of `uSwitches`. */
export const SWITCH_COUNT = 11

/** The lamps of a traffic light, from the top. */
const ASPECTS = ['red', 'amber', 'green'] as const

/** Sets every switch, 0–1, for a frame. `dusk` is how far the village's lamps are on. */
export function setSwitches(out: Float32Array, { car, signals }: Frame, dusk: number): void {
  out.fill(0)
  out[Switch.always] = 1
  out[Switch.dusk] = dusk
  out[Switch.headlights] = car.headlights ? 1 : 0
  out[Switch.tail] = car.braking ? 1 : 0.5 * out[Switch.headlights]
  out[Switch.reverse] = car.reversing ? 1 : 0
  out[Switch['east-west'] + ASPECTS.indexOf(signals['east-west'])] = 1
  out[Switch['north-south'] + ASPECTS.indexOf(signals['north-south'])] = 1
}
