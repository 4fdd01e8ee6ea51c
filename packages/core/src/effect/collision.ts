import * as s from '../base/schema'

const entries = s.object({
  /** `'hide'` sets the alpha to 0 and flies on; a particle with no alpha is then not tested. */
  response: s.choice(['die', 'bounce', 'stick', 'slide', 'hide']),
  /** For `'bounce'`: the share of the impact speed that is kept. 0.5 if left out. */
  restitution: s.optional(s.number({ min: 0, max: 2 })),
  /** For `'bounce'` and `'slide'`: the coefficient μ. It holds on slopes up to atan μ. 0.1 if left out. */
  friction: s.optional(s.number({ min: 0, max: 10 })),
  /** Metres that a particle's centre keeps from a surface. */
  radius: s.optional(s.number({ min: 0, max: 1e4, unit: 'm' }), 0),
})

export const DEFAULT_RESTITUTION = 0.5
export const DEFAULT_FRICTION = 0.1

/** What particles do when they meet a collider. */
export const collisionSchema = s.check(
  entries,
  ({ response, restitution, friction }) =>
    response === 'bounce' ||
    (restitution === undefined && (response === 'slide' || friction === undefined)),
  `given restitution only for 'bounce', and friction only for 'bounce' or 'slide'`,
)

export type CollisionSettings = s.Output<typeof collisionSchema>
