import * as s from '../../base/schema'

/** The collider's `Position`, in metres. */
export const center = () => s.optional(s.vec3({ unit: 'm' }), [0, 0, 0])

/** The collider's `Rotation`, in degrees. */
export const rotation = () => s.optional(s.vec3({ unit: '°' }), [0, 0, 0])
