import { addComponents, addEntity, type EntityId } from 'bitecs'
import { particleComponents } from 'mizzle'
import type { GameWorld } from '../game/world'
import { clamp, DEGREE, turnBetween } from '../measures'
import { heightAt, type Point, type Spot, type Terrain, type Tour } from '../world'
import { EDGE_MARGIN } from './collision'
import { poseSystem, rememberSystem } from './pose'
import { feelGround } from './suspension'

/** Metres of detour that are worth a radian less of turning round, in picking a lane. */
const TURN_COST = 3
/** Metres around a car within which level ground is looked for. */
const SEARCH = 70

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

/** The most level ground around a point. */
function levelSpotNear(terrain: Terrain, x: number, z: number): Spot {
  const within = (value: number, axis: number): number =>
    clamp(value, SEARCH - terrain.size[axis] / 2, terrain.size[axis] / 2 - SEARCH)
  const offsets = Array.from({ length: 17 }, (_, i) => (i / 8 - 1) * (SEARCH - EDGE_MARGIN))
  const points = offsets.flatMap((east) =>
    offsets.map((south): Point => [within(x, 0) + east, 0, within(z, 1) + south]),
  )
  const tilts = points.map(([atX, , atZ]) => {
    const rise = (east: number, south: number): number =>
      heightAt(terrain, atX + east, atZ + south) - heightAt(terrain, atX, atZ)
    return Math.hypot(rise(3, 0), rise(-3, 0), rise(0, 3), rise(0, -3))
  })
  return { position: points[tilts.indexOf(Math.min(...tilts))], yaw: 0 }
}

/** Puts a car back in the nearest lane, or on level ground where there are no roads. */
export function resetCar(world: GameWorld, car: EntityId): void {
  const { x, z } = world.components.Chassis
  const { tour, terrain } = world.land
  const spot = tour
    ? tour.stations[nearestLane(world, car, tour)]
    : levelSpotNear(terrain, x[car], z[car])
  placeCar(world, car, spot)
}
