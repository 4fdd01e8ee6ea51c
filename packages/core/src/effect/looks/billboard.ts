import * as s from '../../base/schema'
import { shared, textured, withRule } from './shared'

/** A flat picture, `Size` wide. With no texture it is a soft round spot. */
const options = s.object({
  type: s.optional(s.choice(['billboard']), 'billboard'),
  /**
   * Parallel to the view plane; turned to the camera's position; turned to it about the vertical;
   * flat on the ground; along the velocity; or turning over by `angle` about an axis of its own.
   */
  facing: s.optional(
    s.choice(['view', 'camera', 'upright', 'ground', 'velocity', 'tumble']),
    'view',
  ),
  /** Height over width. */
  aspect: s.optional(s.number({ min: 0.01, max: 100 }), 1),
  /** With `facing: 'velocity'`, the seconds of travel by which it lengthens. */
  stretch: s.optional(s.number({ min: 0, max: 10, unit: 's' }), 0),
  /** It fades over this distance in front of the scene, where the host gives scene depth. */
  softness: s.optional(s.number({ min: 0, max: 1000, unit: 'm' }), 0),
  /** It fades over this height above its emitter, so level ground does not cut it off. */
  groundFade: s.optional(s.number({ min: 0, max: 1000, unit: 'm' }), 0),
  /** How much darker a particle is for lying deep in its cloud, as seen from the sun. */
  cloudShading: s.optional(s.number({ min: 0, max: 1 }), 0),
  ...textured,
  ...shared,
})

export const schema = withRule(
  options,
  ({ stretch, facing }) => stretch === 0 || facing === 'velocity',
  "a look with facing: 'velocity', for stretch to act along",
)
