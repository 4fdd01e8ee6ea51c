import * as s from '../../base/schema'
import { from, metres, type ShapeSampler, upsideDown } from './sampler'
import { capSampler } from './sphere'

/** The upper half of a sphere centred on the emitter. Its surface is the dome alone. */
export const schema = s.object({
  type: s.choice(['hemisphere']),
  radius: metres(),
  from: from(),
  upsideDown: upsideDown(),
})

export function sampler(shape: s.Output<typeof schema>): ShapeSampler {
  return capSampler(shape, 1, shape.upsideDown ? -1 : 1)
}
