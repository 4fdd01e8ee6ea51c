/** What the player asks for in one frame, from whichever devices. */
export interface Intent {
  /** 0–1. They also walk and fly forwards and back. */
  throttle: number
  brake: number
  /** −1 to 1, positive to the left: the car's steering, a step sideways, and a turn of the head. */
  steer: number
  strafe: number
  turn: number
  /** −1 to 1, positive to the left: a look aside from the car. */
  glance: number
  /** −1 to 1, positive upwards: a tilt of the head, and a climb in flight. */
  tilt: number
  climb: number
  /** The handbrake, or a jump. */
  action: boolean
  hurry: boolean
  /** Radians that a mouse or a finger has turned the view, to the left and up. */
  lookLeft: number
  lookUp: number
  /** Whether the view is being held round by a drag. */
  isLooking: boolean
}

/** Hands off. */
export const NO_INTENT: Readonly<Intent> = {
  throttle: 0,
  brake: 0,
  steer: 0,
  strafe: 0,
  turn: 0,
  glance: 0,
  tilt: 0,
  climb: 0,
  action: false,
  hurry: false,
  lookLeft: 0,
  lookUp: 0,
  isLooking: false,
}

/** Adds what one device asks for to `intent`. */
export type Device = (intent: Intent) => void
