import type { Intent } from '../input/intent'
import { clamp, DEGREE } from '../measures'

/** rad/s at a full push of a stick or a key. */
const TURN_RATE = 2.2
const STEEPEST = 88 * DEGREE

/** The way that someone looks, in radians: yaw to the left of north, and pitch upwards. */
export interface Gaze {
  yaw: number
  pitch: number
}

/** Turns a gaze by the mouse, a drag, the arrow keys and the right stick. */
export function turnGaze(gaze: Gaze, intent: Readonly<Intent>, dt: number): void {
  gaze.yaw += intent.lookLeft + intent.turn * TURN_RATE * dt
  gaze.pitch = clamp(gaze.pitch + intent.lookUp + intent.tilt * TURN_RATE * dt, -STEEPEST, STEEPEST)
}
