import * as s from '../../base/schema'
import type { ShapeSampler } from './sampler'

export const schema = s.object({ type: s.choice(['point']) })

export function sampler(): ShapeSampler {
  return () => {}
}
