import * as s from '../../base/schema'
import { from, metres, type ShapeSampler, TURN } from './sampler'

/** Centred on the emitter. */
export const schema = s.object({
  type: s.choice(['sphere']),
  radius: metres(),
  from: from(),
})

/** The part of a sphere from its top down through `depth` radii; with `up` −1, from its bottom. */
export function capSampler(
  { radius, from }: Omit<s.Output<typeof schema>, 'type'>,
  depth: number,
  up: number,
): ShapeSampler {
  return (out, random) => {
    const y = up * (1 - random[0] * depth)
    const level = Math.sqrt(1 - y * y)
    out[3] = level * Math.cos(TURN * random[1])
    out[4] = y
    out[5] = level * Math.sin(TURN * random[1])
    const r = from === 'volume' ? radius * Math.cbrt(random[2]) : radius
    for (let axis = 0; axis < 3; axis++) out[axis] = r * out[3 + axis]
  }
}

export function sampler(shape: s.Output<typeof schema>): ShapeSampler {
  return capSampler(shape, 2, 1)
}
