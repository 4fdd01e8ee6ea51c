import * as s from '../base/schema'

/** The group of a collider or a force field that names none. */
export const DEFAULT_GROUP = 'default'

/** The group that a collider or a force field is in. */
export const groupSchema = s.optional(s.name(), DEFAULT_GROUP)

/** The groups that some particles feel or meet. */
export const groupsSchema = s.list(s.name(), { max: 16 })
