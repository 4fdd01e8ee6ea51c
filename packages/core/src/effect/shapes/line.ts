import * as s from '../../base/schema'
import { metres, type ShapeSampler } from './sampler'

/** Along X, centred on the emitter. */
export const schema = s.object({ type: s.choice(['line']), length: metres() })

export function sampler({ length }: s.Output<typeof schema>): ShapeSampler {
  return (out, random) => {
    out[0] = (random[0] - 0.5) * length
  }
}
