import * as s from '../../base/schema'
import { rotation as anyRotation } from '../../base/schema/fields'

/** The collider's `Position`, in metres. */
export const center = () => s.optional(s.vec3({ unit: 'm' }), [0, 0, 0])

/** The collider's `Rotation`, in degrees. */
export const rotation = () => s.optional(anyRotation(), [0, 0, 0])
