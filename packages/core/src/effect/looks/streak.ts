import * as s from '../../base/schema'
import { shared } from './shared'

/** A line, `Size` wide, along the path that the camera sees during its exposure. */
export const schema = s.object({
  type: s.choice(['streak']),
  /** Left out, it is the environment's. */
  exposure: s.optional(s.number({ min: 0, max: 10, unit: 's' })),
  ...shared,
})
