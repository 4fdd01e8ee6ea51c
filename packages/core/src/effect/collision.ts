import * as s from '../base/schema'
import { DEFAULT_GROUP, groupsSchema } from './groups'

const entries = s.object({
  /** `'hide'` sets the alpha to 0 and flies on; a particle with no alpha is then not tested. */
  response: s.choice(['die', 'bounce', 'stick', 'slide', 'hide']),
  /** For `'bounce'`: the share of the impact speed that is kept. 0.5 if left out. */
  restitution: s.optional(s.number({ min: 0, max: 2 })),
  /** For `'bounce'` and `'slide'`: the coefficient μ. It holds on slopes up to atan μ. 0.1 if left out. */
  friction: s.optional(s.number({ min: 0, max: 10 })),
  /** Metres that a particle's centre keeps from a surface. */
  radius: s.optional(s.number({ min: 0, max: 1e4, unit: 'm' }), 0),
  /** For `'die'` and `'hide'`: about how many metres short of a fixed mesh a particle may stop. */
  meshTolerance: s.optional(s.number({ min: 0, max: 1e4, unit: 'm' })),
  /** For `'die'` and `'hide'`: whether particles pass through the meshes that are not moving. */
  ignoresFixedMeshes: s.optional(s.boolean()),
  /** The groups of colliders that these particles meet. */
  groups: s.optional(groupsSchema, [DEFAULT_GROUP]),
})

export const DEFAULT_RESTITUTION = 0.5
export const DEFAULT_FRICTION = 0.1

const withRebound = s.check(
  entries,
  ({ response, restitution, friction }) =>
    response === 'bounce' ||
    (restitution === undefined && (response === 'slide' || friction === undefined)),
  `given restitution only for 'bounce', and friction only for 'bounce' or 'slide'`,
)

/** What particles do when they meet a collider. */
export const collisionSchema = s.check(
  withRebound,
  ({ response, meshTolerance, ignoresFixedMeshes }) =>
    response === 'die' || response === 'hide' || !(meshTolerance || ignoresFixedMeshes),
  `given meshTolerance and ignoresFixedMeshes only for 'die' or 'hide'`,
)

export type CollisionSettings = s.Output<typeof collisionSchema>
