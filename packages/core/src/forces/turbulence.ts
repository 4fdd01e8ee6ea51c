import { TURBULENCE_WAVES, WAVE_GAIN, Wave } from '../kernels/layout'
import { tangents, vector } from '../maths/vector'
import * as s from '../schema'
import type { Force } from './force'

/** Curl noise: a swirling acceleration with no sources or sinks, so that it makes no clumps. */
export const schema = s.object({
  /** The typical (root mean square) acceleration. */
  strength: s.number({ min: 0, max: 1e6, unit: 'm/s²' }),
  /** The size of the largest swirls. */
  scale: s.optional(s.number({ min: 0.001, max: 1e6, unit: 'm' }), 2),
  /** How fast the pattern changes. */
  frequency: s.optional(s.number({ min: 0, max: 100, unit: 'Hz' }), 0.2),
})

/** Radians. Steps of this angle never line up, so neither do the waves. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5))
/** Each wave is this much shorter than the last. */
const WAVE_RATIO = 1.23
/** The root mean square of the kernels' two-parabola wave. */
const WAVE_RMS = Math.sqrt(8 / 15)

/** A wave that pushes square to its direction of travel is the curl of a wave, and so is their sum. */
function wavesOf(strength: number, scale: number): Float64Array {
  const waves = new Float64Array(TURBULENCE_WAVES * Wave.Words)
  const across = vector(6)
  const amplitude = (strength * WAVE_GAIN) / (WAVE_RMS * Math.sqrt(TURBULENCE_WAVES))
  for (let i = 0; i < TURBULENCE_WAVES; i++) {
    const y = 1 - (((i * 5 + 3) % TURBULENCE_WAVES) + 0.5) / TURBULENCE_WAVES
    const level = Math.sqrt(1 - y * y)
    const along = [level * Math.cos(i * GOLDEN_ANGLE), y, level * Math.sin(i * GOLDEN_ANGLE)]
    tangents(across, along)
    const twist = i * 1.1 + 0.9
    for (let axis = 0; axis < 3; axis++) {
      const push = across[axis] * Math.cos(twist) + across[3 + axis] * Math.sin(twist)
      waves[i * Wave.Words + Wave.Number + axis] = (along[axis] * WAVE_RATIO ** i) / (2 * scale)
      waves[i * Wave.Words + Wave.Push + axis] = push * amplitude
    }
  }
  return waves
}

export function force({ strength, scale, frequency }: s.Output<typeof schema>): Force {
  const waves = wavesOf(strength, scale)
  return ({ floats, kernels, stride, origin }, pass) => {
    for (let i = 0; i < waves.length; i++) floats[i] = waves[i]
    for (let i = 0; i < TURBULENCE_WAVES; i++) {
      const at = i * Wave.Words
      // The origin's share of the phase is taken in doubles, which keeps far places steady.
      let phase = i * 0.382 + pass.time * frequency * (i & 1 ? -1 : 1) * (0.6 + 0.17 * i)
      for (let axis = 0; axis < 3; axis++) phase += origin[axis] * waves[at + Wave.Number + axis]
      floats[at + Wave.Phase] = phase - Math.floor(phase)
    }
    kernels.turbulence(pass.at, stride, pass.count)
  }
}
