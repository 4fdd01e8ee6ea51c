// The car's own frame: the origin is on the ground midway between the axles, +X is right,
// +Y is up and −Z is forward. Metres and degrees.

/** The measures that the physics and the drawing share. */
export const CAR = {
  length: 3.9,
  width: 1.7,
  height: 1.5,
  wheelbase: 2.44,
  track: 1.46,
  wheelRadius: 0.32,
  tyreWidth: 0.2,
  /** The driver sits on the right. */
  eye: [0.3, 1.22, 0.22],
  /** The right headlight; the left one mirrors it. */
  headlight: [0.58, 0.7, -1.93],
  tailLight: [0.64, 0.76, 1.94],
} as const

/** A flat pane. Points on it are in metres: x right from the middle, y up from the bottom edge. */
export const WINDSCREEN = {
  width: 1.48,
  height: 0.68,
  /** The middle of the bottom edge, in the car's frame. */
  base: [0, 0.94, -0.86],
  /** Degrees by which it leans back from upright. */
  rake: 38,
} as const

/** Two parallel wipers. At 0° they lie parked, pointing left (−x); at 90° they point up. */
export const WIPERS = {
  pivots: [
    [-0.1, -0.02],
    [0.52, -0.02],
  ],
  /** The blade covers these distances from its pivot. */
  inner: 0.14,
  outer: 0.6,
  sweep: 108,
} as const

/** A level rectangle between the doors. All that the driver sees through it is inside the car. */
export const DOOR_TOP = { y: 1.01, side: 0.79, front: -0.46, back: 1.25 } as const
