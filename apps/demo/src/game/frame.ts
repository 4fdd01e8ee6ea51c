import { quat, vec3 } from 'gl-matrix'
import { DEGREE } from '../measures'
import type { Frame } from '../scene/frame'

/** A frame around the parts that others keep up to date. The rest is filled in by a step. */
export function createFrame(parts: Pick<Frame, 'glass' | 'lightning' | 'signals'>): Frame {
  const pose = () => ({ position: vec3.create(), orientation: quat.create() })
  const lamps = { headlights: true, braking: false, reversing: false }
  return {
    ...parts,
    time: 0,
    view: 'cockpit',
    camera: { ...pose(), fieldOfView: 60, velocity: vec3.create() },
    car: { ...pose(), speed: 0, steer: 0, wheelTurn: 0, ...lamps },
    hour: 12,
    quality: 'low',
    terrain: null,
  }
}

/** The compass bearing in which the camera looks, in degrees. */
export function facingOf({ camera }: Frame): number {
  const [x, y, z, w] = camera.orientation
  return Math.atan2(-2 * (x * z + w * y), 1 - 2 * (x * x + y * y)) / DEGREE
}
