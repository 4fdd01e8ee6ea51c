import { type EntityId, query } from 'bitecs'
import { quat, vec3 } from 'gl-matrix'
import { particleComponents } from 'mizzle'
import type { GameWorld } from '../game/world'
import { DEGREE, mix } from '../measures'
import type { CarState } from '../scene/frame'

/** Notes where each car is before a step moves it. */
export function rememberSystem(world: GameWorld): void {
  const { Chassis, Suspension, Previous } = world.components
  for (const car of query(world, [Chassis, Suspension, Previous])) {
    Previous.x[car] = Chassis.x[car]
    Previous.y[car] = Suspension.y[car]
    Previous.z[car] = Chassis.z[car]
    Previous.yaw[car] = Chassis.yaw[car]
    Previous.pitch[car] = Suspension.pitch[car]
    Previous.roll[car] = Suspension.roll[car]
  }
}

/**
 * Writes each car's pose, `share` of the way through its last step, to Mizzle's `Position` and
 * `Rotation`. The spray and the dry cabin are attached to those.
 */
export function poseSystem(world: GameWorld, share: number): void {
  const { Chassis, Suspension, Previous } = world.components
  const { Position, Rotation } = particleComponents(world)
  for (const car of query(world, [Chassis, Suspension, Previous])) {
    Position.x[car] = mix(Previous.x[car], Chassis.x[car], share)
    Position.y[car] = mix(Previous.y[car], Suspension.y[car], share)
    Position.z[car] = mix(Previous.z[car], Chassis.z[car], share)
    Rotation.x[car] = mix(Previous.pitch[car], Suspension.pitch[car], share) / DEGREE
    Rotation.y[car] = mix(Previous.yaw[car], Chassis.yaw[car], share) / DEGREE
    Rotation.z[car] = mix(Previous.roll[car], Suspension.roll[car], share) / DEGREE
  }
}

/** The turn of a yaw, then a pitch, then a roll, in radians. */
export function orient(out: quat, yaw: number, pitch: number, roll: number): void {
  quat.identity(out)
  quat.rotateY(out, out, yaw)
  quat.rotateX(out, out, pitch)
  quat.rotateZ(out, out, roll)
}

/** Copies a car's state into the form that the scene draws. */
export function readCar(out: CarState, world: GameWorld, car: EntityId): void {
  const { Chassis, Drivetrain } = world.components
  const { Position, Rotation } = particleComponents(world)
  vec3.set(out.position, Position.x[car], Position.y[car], Position.z[car])
  const { x: pitch, y: yaw, z: roll } = Rotation
  orient(out.orientation, yaw[car] * DEGREE, pitch[car] * DEGREE, roll[car] * DEGREE)
  out.speed = Chassis.speed[car]
  out.steer = Drivetrain.steer[car] / DEGREE
  out.wheelTurn = Drivetrain.rolled[car] / DEGREE
  out.braking = Drivetrain.braking[car] > 0.05
  out.reversing = Drivetrain.gear[car] < 0
}
