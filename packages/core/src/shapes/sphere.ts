import * as s from '../schema'
import { from, metres, type ShapeSampler, TURN } from './sampler'

/** Centred on the emitter. A hemisphere is the upper half, and its surface is the dome alone. */
export const schema = s.object({
  type: s.choice(['sphere', 'hemisphere']),
  radius: metres(),
  from: from(),
})

export function sampler({ type, radius, from }: s.Output<typeof schema>): ShapeSampler {
  const heights = type === 'sphere' ? 2 : 1
  return (out, random) => {
    const y = 1 - random[0] * heights
    const level = Math.sqrt(1 - y * y)
    out[3] = level * Math.cos(TURN * random[1])
    out[4] = y
    out[5] = level * Math.sin(TURN * random[1])
    const r = from === 'volume' ? radius * Math.cbrt(random[2]) : radius
    for (let axis = 0; axis < 3; axis++) out[axis] = r * out[3 + axis]
  }
}
