import * as s from '../../base/schema'
import { shared, type Traits, textured } from './shared'

/** The whole path that a particle would take, at once. Curves run from its root to its tip. */
export const schema = s.object({
  type: s.choice(['strand']),
  /** Seconds of flight, under gravity, drag and the layer's wind, from root to tip. */
  duration: s.optional(s.number({ min: 0.01, max: 60, unit: 's' }), 1),
  /** Straight pieces in each strand. */
  segments: s.optional(s.integer({ min: 1, max: 32 }), 5),
  /** How far the tip waves to each side. */
  sway: s.optional(s.number({ min: 0, max: 1000, unit: 'm' }), 0),
  ...textured,
  ...shared,
})

export const traits = (): Traits => ({ isStill: true })
