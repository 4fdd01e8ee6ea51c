import { addComponents, addEntity, type EntityId } from 'bitecs'
import { particleComponents } from 'mizzle'
import { DEGREE, turnBetween } from '../game/measures'
import type { GameWorld } from '../game/world'
import type { Spot, Tour } from '../world'
import { poseSystem, rememberSystem } from './pose'
import { feelGround } from './suspension'

/** Metres of detour that are worth a radian less of turning round, in picking a lane. */
const TURN_COST = 3

/** Sets a car down on the ground at a spot, rolling forwards at `speed` m/s. */
export function placeCar(world: GameWorld, car: EntityId, spot: Spot, speed = 0): void {
  const { Controls, Chassis, Drivetrain, Suspension, Autopilot } = world.components
  for (const component of [Controls, Chassis, Drivetrain, Suspension, Autopilot]) {
    for (const column of Object.values(component)) column[car] = 0
  }
  const yaw = spot.yaw * DEGREE
  Chassis.x[car] = spot.position[0]
  Chassis.z[car] = spot.position[2]
  Chassis.yaw[car] = yaw
  Chassis.speed[car] = speed
  Chassis.velocityX[car] = -Math.sin(yaw) * speed
  Chassis.velocityZ[car] = -Math.cos(yaw) * speed
  Drivetrain.gear[car] = 1
  Autopilot.cleared[car] = -1
  if (world.land.tour) Autopilot.station[car] = nearestLane(world, car, world.land.tour)
  feelGround(world, car)
  Suspension.y[car] = Suspension.groundY[car]
  Suspension.pitch[car] = Math.atan(Suspension.slope[car])
  Suspension.roll[car] = Math.atan(Suspension.camber[car])
  rememberSystem(world)
  poseSystem(world, 1)
}

/** Adds a car to the world, standing at a spot. */
export function addCar(world: GameWorld, spot: Spot): EntityId {
  const { Controls, Chassis, Drivetrain, Suspension, Previous } = world.components
  const { Position, Rotation } = particleComponents(world)
  const car = addEntity(world)
  addComponents(world, car, Position, Rotation, Controls, Chassis, Drivetrain, Suspension, Previous)
  placeCar(world, car, spot)
  return car
}

/** Where a car is and the way it faces. */
export function spotOf(world: GameWorld, car: EntityId): Spot {
  const { Chassis, Suspension } = world.components
  return {
    position: [Chassis.x[car], Suspension.groundY[car], Chassis.z[car]],
    yaw: turnBetween(0, Chassis.yaw[car]) / DEGREE,
  }
}

/** Index of the tour's station that is nearest to a car, favouring one that runs its way. */
export function nearestLane(world: GameWorld, car: EntityId, tour: Tour): number {
  const { x, z, yaw } = world.components.Chassis
  const costs = tour.stations.map(({ position, yaw: laneYaw }) => {
    const turn = Math.abs(turnBetween(yaw[car], laneYaw * DEGREE))
    return Math.hypot(position[0] - x[car], position[2] - z[car]) + TURN_COST * turn
  })
  return costs.indexOf(Math.min(...costs))
}

/** Puts a car back in the nearest lane, or in the middle of land that has no roads. */
export function resetCar(world: GameWorld, car: EntityId): void {
  const { tour } = world.land
  const middle: Spot = { position: [0, 0, 0], yaw: 0 }
  placeCar(world, car, tour ? tour.stations[nearestLane(world, car, tour)] : middle)
}
