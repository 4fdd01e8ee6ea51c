const column = (): number[] => []

/** The car's bitECS components. Metres, seconds and radians; a positive turn is to the left. */
export function createCarComponents() {
  return {
    /** What the driver asks for: `steer` from −1 to 1, the others from 0 to 1. */
    Controls: { throttle: column(), brake: column(), steer: column(), handbrake: column() },
    /** The car as a rigid body on the map. */
    Chassis: {
      x: column(),
      z: column(),
      yaw: column(),
      velocityX: column(),
      velocityZ: column(),
      yawRate: column(),
      /** Along the car; negative in reverse. */
      speed: column(),
      /** What the tyres push with, forwards and to the left, in m/s². */
      surge: column(),
      sway: column(),
      /** Speed lost to the hardest knock since the last frame. */
      knock: column(),
    },
    Drivetrain: {
      /** 1 forwards, −1 in reverse. */
      gear: column(),
      /** Seconds for which the car has stood with the brake held. */
      held: column(),
      /** Power and braking in use, 0–1, whichever pedal asks for them in this gear. */
      power: column(),
      braking: column(),
      /** The steering wheel, from −1 to 1, and the angle that it gives the front wheels. */
      wheel: column(),
      steer: column(),
      /** Angle through which the wheels have rolled. */
      rolled: column(),
      /** Friction coefficient under the car. */
      grip: column(),
      /** Speed at which the tyres scrub over the ground. */
      skid: column(),
    },
    /** The body on its springs. Pitch is nose up; roll is right side up. */
    Suspension: {
      y: column(),
      climb: column(),
      pitch: column(),
      pitchRate: column(),
      roll: column(),
      rollRate: column(),
      /** The ground under the wheels: its height, and its rise forwards and to the right. */
      groundY: column(),
      slope: column(),
      camber: column(),
    },
    /** The pose one step ago, from which a frame between two steps is interpolated. */
    Previous: {
      x: column(),
      y: column(),
      z: column(),
      yaw: column(),
      pitch: column(),
      roll: column(),
    },
    /** On a car that drives itself. */
    Autopilot: {
      /** Index of the tour's nearest station. */
      station: column(),
      /** Index of the last halt that it was free to pass, or −1. */
      cleared: column(),
      /** Seconds spent at a stop sign, and seconds spent getting nowhere. */
      waited: column(),
      stuck: column(),
    },
  }
}

/** See `createCarComponents`. */
export type CarComponents = ReturnType<typeof createCarComponents>
