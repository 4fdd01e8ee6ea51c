import * as s from '../../base/schema'
import { from, metres, type ShapeSampler } from './sampler'

/** Level, centred on the emitter. */
export const schema = s.object({
  type: s.choice(['rectangle']),
  size: s.tuple([metres(), metres()], '[x, z] in metres'),
  from: from(),
})

export function sampler({ size: [x, z], from }: s.Output<typeof schema>): ShapeSampler {
  return (out, random) => {
    out[0] = (random[0] - 0.5) * x
    out[2] = (random[1] - 0.5) * z
    if (from === 'volume') return
    const side = random[2] < 0.5 ? -0.5 : 0.5
    if (random[3] * (x + z) < x) out[2] = side * z
    else out[0] = side * x
  }
}
