import * as s from '../schema'

const shared = {
  /** `'alpha'` covers what is behind; `'additive'` adds light to it. */
  blend: s.optional(s.choice(['alpha', 'additive']), 'alpha'),
}

export const lookSchema = s.variant([
  s.object({ type: s.optional(s.choice(['billboard']), 'billboard'), ...shared }),
  s.object({
    type: s.choice(['ribbon']),
    /** Past positions kept for each particle. */
    points: s.optional(s.integer({ min: 2, max: 32 }), 8),
    /** Seconds of the path that the ribbon covers. */
    duration: s.optional(s.number({ min: 0.01, max: 60, unit: 's' }), 0.5),
    ...shared,
  }),
  s.object({ type: s.choice(['strand']), ...shared }),
])

/** How particles are drawn. Core stores it; a renderer reads it. */
export type Look = s.Input<typeof lookSchema>
