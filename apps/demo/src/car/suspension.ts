import { type EntityId, query } from 'bitecs'
import type { GameWorld } from '../game/world'
import { clamp, DEGREE } from '../measures'
import { CAR, heightAt } from '../world'

/** Natural frequency of the body on its springs in rad/s, and the damping ratio. */
const FREQUENCY = 11
const DAMPING = 0.55
/** Radians of pitch and of lean for each m/s². */
const DIVE = 0.33 * DEGREE
const LEAN = 0.55 * DEGREE
/** How far the springs let the body move from the ground's own height and tilt. */
const TRAVEL = 0.07
const TILT_TRAVEL = 6 * DEGREE

function groundUnder(world: GameWorld, car: EntityId, side: number, end: number): number {
  const { x, z, yaw } = world.components.Chassis
  const right = (side * CAR.track) / 2
  const ahead = (end * CAR.wheelbase) / 2
  const sin = Math.sin(yaw[car])
  const cos = Math.cos(yaw[car])
  const atX = x[car] + right * cos - ahead * sin
  return heightAt(world.land.terrain, atX, z[car] - right * sin - ahead * cos)
}

/** Measures the height and tilt of the ground under the four wheels. */
export function feelGround(world: GameWorld, car: EntityId): void {
  const { Suspension } = world.components
  const frontLeft = groundUnder(world, car, -1, 1)
  const frontRight = groundUnder(world, car, 1, 1)
  const rearLeft = groundUnder(world, car, -1, -1)
  const rearRight = groundUnder(world, car, 1, -1)
  Suspension.groundY[car] = (frontLeft + frontRight + rearLeft + rearRight) / 4
  Suspension.slope[car] = (frontLeft + frontRight - rearLeft - rearRight) / (2 * CAR.wheelbase)
  Suspension.camber[car] = (frontRight + rearRight - frontLeft - rearLeft) / (2 * CAR.track)
}

function springPull(stretch: number, rate: number): number {
  return -FREQUENCY * FREQUENCY * stretch - 2 * DAMPING * FREQUENCY * rate
}

function within(value: number, middle: number, travel: number): number {
  return clamp(value, middle - travel, middle + travel)
}

/** Carries each body over the ground on its springs: it follows slopes, dives and leans. */
export function suspensionSystem(world: GameWorld, dt: number): void {
  const { Chassis, Suspension } = world.components
  const { y, climb, pitch, pitchRate, roll, rollRate, groundY } = Suspension
  for (const car of query(world, [Chassis, Suspension])) {
    const groundBefore = groundY[car]
    feelGround(world, car)
    const groundClimb = (groundY[car] - groundBefore) / dt
    climb[car] += springPull(y[car] - groundBefore, climb[car] - groundClimb) * dt
    y[car] = within(y[car] + climb[car] * dt, groundY[car], TRAVEL)

    const slope = Math.atan(Suspension.slope[car])
    const restPitch = slope + DIVE * Chassis.surge[car]
    pitchRate[car] += springPull(pitch[car] - restPitch, pitchRate[car]) * dt
    pitch[car] = within(pitch[car] + pitchRate[car] * dt, slope, TILT_TRAVEL)

    const camber = Math.atan(Suspension.camber[car] * Math.cos(slope))
    const restRoll = camber - LEAN * Chassis.sway[car]
    rollRate[car] += springPull(roll[car] - restRoll, rollRate[car]) * dt
    roll[car] = within(roll[car] + rollRate[car] * dt, camber, TILT_TRAVEL)
  }
}
