import * as s from '../../base/schema'
import { sampler as ringSampler } from './ring'
import { from, metres, type ShapeSampler } from './sampler'

/** Level, centred on the emitter. */
export const schema = s.object({ type: s.choice(['disc']), radius: metres(), from: from() })

export function sampler({ radius, from }: s.Output<typeof schema>): ShapeSampler {
  return ringSampler({ type: 'ring', radius, innerRadius: from === 'volume' ? 0 : radius }, 'disc')
}
