import { query } from 'bitecs'
import type { GameWorld } from '../game/world'
import { approach, clamp, DEGREE, GRAVITY } from '../measures'
import { CAR } from '../world'

/** Below this many m/s the car counts as standing. */
export const STANDING = 0.3
/** Seconds on the brake at a standstill before reverse engages. */
const REVERSE_DELAY = 0.4
const FULL_LOCK = 36 * DEGREE
/** Full turns of the steering a second: away from the centre, and back to it. */
const TURN_IN_RATE = 3.2
const CENTRING_RATE = 6
/** Full steering asks for this share of the grip, plus the tyres' own slip angle. */
const GRIP_ASKED = 1.1
const SLIP_ALLOWANCE = 1.2 * DEGREE
/** The share of a slide by which the front wheels turn into it, as castor makes them. */
const CASTOR = 0.55

/** The wheel angle, in radians, of full steering at `speed` m/s on friction `grip`. */
export function steeringLock(speed: number, grip: number): number {
  const curvature = (GRIP_ASKED * grip * GRAVITY) / Math.max(speed * speed, 1)
  return Math.min(FULL_LOCK, Math.atan(CAR.wheelbase * curvature) + SLIP_ALLOWANCE)
}

/** Turns the driver's controls into a gear, power, braking and a wheel angle. */
export function drivetrainSystem(world: GameWorld, dt: number): void {
  const { Controls, Chassis, Drivetrain } = world.components
  for (const car of query(world, [Controls, Chassis, Drivetrain])) {
    const throttle = Controls.throttle[car]
    const brake = Controls.brake[car]
    const speed = Chassis.speed[car]

    const isHeld = Math.abs(speed) < STANDING && brake > 0 && throttle === 0
    const isParked = Controls.handbrake[car] > 0
    Drivetrain.held[car] = isHeld && !isParked ? Drivetrain.held[car] + dt : 0
    if (Drivetrain.held[car] > REVERSE_DELAY) Drivetrain.gear[car] = -1
    if (throttle > 0 && speed > -STANDING) Drivetrain.gear[car] = 1
    // With the handbrake on as well, the brake pedal means stop, even in reverse.
    if (isParked && brake > 0) Drivetrain.gear[car] = 1
    const isForward = Drivetrain.gear[car] > 0
    Drivetrain.braking[car] = isForward ? brake : throttle
    Drivetrain.power[car] = (isForward ? throttle : brake) * (1 - Drivetrain.braking[car])

    const wanted = Controls.steer[car]
    const wheel = Drivetrain.wheel[car]
    const rate = (wanted - wheel) * wheel < 0 ? CENTRING_RATE : TURN_IN_RATE
    Drivetrain.wheel[car] = approach(wheel, wanted, rate * dt)

    const yaw = Chassis.yaw[car]
    const leftward = Chassis.velocityZ[car] * Math.sin(yaw) - Chassis.velocityX[car] * Math.cos(yaw)
    const rearSlip = leftward - (Chassis.yawRate[car] * CAR.wheelbase) / 2
    const slide = speed > 2 ? Math.atan2(rearSlip, speed) : 0
    const steer = Drivetrain.wheel[car] * steeringLock(speed, Drivetrain.grip[car])
    Drivetrain.steer[car] = clamp(steer + CASTOR * slide, -FULL_LOCK, FULL_LOCK)
    Drivetrain.rolled[car] =
      (Drivetrain.rolled[car] + (speed * dt) / CAR.wheelRadius) % (2 * Math.PI)
  }
}
