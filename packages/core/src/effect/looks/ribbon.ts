import * as s from '../../base/schema'
import { shared, type Traits, textured } from './shared'

/** A band, `Size` wide, along the path that a particle has taken. */
export const schema = s.object({
  type: s.choice(['ribbon']),
  /** Past positions kept for each particle. */
  points: s.optional(s.integer({ min: 2, max: 32 }), 8),
  /** Seconds of the path that the ribbon covers. */
  duration: s.optional(s.number({ min: 0.01, max: 60, unit: 's' }), 0.5),
  /** The share of its width that it loses by the tail. */
  taper: s.optional(s.number({ min: 0, max: 1 }), 1),
  /** The share of its alpha that it loses by the tail. */
  fade: s.optional(s.number({ min: 0, max: 1 }), 1),
  ...textured,
  ...shared,
})

export const traits = (look: s.Output<typeof schema>): Traits => ({ trail: look })
