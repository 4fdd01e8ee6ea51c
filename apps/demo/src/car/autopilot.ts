import { addComponent, type EntityId, hasComponent, query, removeComponent } from 'bitecs'
import type { GameWorld } from '../game/world'
import { clamp, DEGREE, GRAVITY, turnBetween } from '../measures'
import { CAR, type Tour } from '../world'
import { STANDING, steeringLock } from './drivetrain'
import { nearestLane, resetCar } from './place'

/** m/s: 50 km/h. */
const CRUISE = 13.9
/** The shares of the grip that it plans to use in bends and in slowing down. */
const CORNERING = 0.42
const SLOWING = 0.33
/** Stations that it looks ahead for bends, and stations over which it measures one. */
const HORIZON = 50
const BEND_SPAN = 2
/** It steers for a point this many metres ahead, plus this many seconds of travel. */
const AIM_DISTANCE = 2.6
const AIM_TIME = 0.4
/** Metres short of a line at which the middle of the car stops, and seconds at a stop sign. */
const STOP_SHORT = CAR.length / 2 + 0.7
const STOP_TIME = 1
/** It gives up and goes back to the road when this many metres off it, or after these seconds. */
const LOST_DISTANCE = 9
const STUCK_TIME = 5

/** Hands a car to the autopilot, or takes it back. */
export function setAutopilot(world: GameWorld, car: EntityId, isOn: boolean): void {
  const { Autopilot, Chassis, Drivetrain } = world.components
  const { tour } = world.land
  if (!isOn || !tour) {
    removeComponent(world, car, Autopilot)
  } else if (!hasComponent(world, car, Autopilot)) {
    addComponent(world, car, Autopilot)
    const station = nearestLane(world, car, tour)
    Autopilot.station[car] = station
    Autopilot.cleared[car] = -1
    Autopilot.waited[car] = Autopilot.stuck[car] = 0
    Drivetrain.gear[car] = 1
    const turn = turnBetween(Chassis.yaw[car], tour.stations[station].yaw * DEGREE)
    if (Math.abs(turn) > Math.PI / 3) resetCar(world, car)
  }
}

/** Metres from a car to a station. */
function gapTo(world: GameWorld, car: EntityId, tour: Tour, index: number): number {
  const { x, z } = world.components.Chassis
  const { position } = tour.stations[index % tour.stations.length]
  return Math.sqrt((position[0] - x[car]) ** 2 + (position[2] - z[car]) ** 2)
}

/** Metres along the tour from one distance to the next time that it reaches another. */
function onward(tour: Tour, from: number, to: number): number {
  return (to - from + tour.length) % tour.length
}

/** The m/s from which every bend in sight can still be taken, on `traction` m/s² of grip. */
function bendSpeed(tour: Tour, index: number, traction: number): number {
  const { stations } = tour
  let squared = CRUISE * CRUISE
  for (let step = 0; step < HORIZON; step++) {
    const from = stations[(index + step) % stations.length]
    const to = stations[(index + step + BEND_SPAN) % stations.length]
    const turn = Math.abs(turnBetween(from.yaw * DEGREE, to.yaw * DEGREE))
    const radius = onward(tour, from.distance, to.distance) / Math.max(turn, 1e-6)
    const run = onward(tour, stations[index].distance, from.distance)
    squared = Math.min(squared, traction * (CORNERING * radius + 2 * SLOWING * run))
  }
  return Math.sqrt(squared)
}

/** The m/s from which the car can still stop at the next line, if it has to. */
function haltSpeed(world: GameWorld, car: EntityId, tour: Tour, dt: number): number {
  const { Autopilot, Chassis, Drivetrain } = world.components
  const { position, yaw, distance } = tour.stations[Autopilot.station[car]]
  const past =
    (position[0] - Chassis.x[car]) * Math.sin(yaw * DEGREE) +
    (position[2] - Chassis.z[car]) * Math.cos(yaw * DEGREE)
  let next = -1
  let nearest = Number.POSITIVE_INFINITY
  for (let i = 0; i < tour.halts.length; i++) {
    const run = onward(tour, distance + past, tour.halts[i].distance)
    if (run < nearest) [next, nearest] = [i, run]
  }
  if (next < 0 || next === Autopilot.cleared[car]) return CRUISE
  Autopilot.cleared[car] = -1

  const { control } = tour.halts[next]
  const room = nearest - STOP_SHORT
  const speed = Chassis.speed[car]
  const traction = Drivetrain.grip[car] * GRAVITY
  if (control === 'stop') {
    Autopilot.waited[car] = room < 1 && speed < STANDING ? Autopilot.waited[car] + dt : 0
    if (Autopilot.waited[car] > STOP_TIME) Autopilot.cleared[car] = next
  } else {
    const aspect = world.signals[control]
    if (aspect === 'green') return CRUISE
    const isTooLate = speed > STANDING && speed * speed > 3 * SLOWING * traction * room
    if (aspect === 'amber' && isTooLate) Autopilot.cleared[car] = next
  }
  return Math.sqrt(2 * SLOWING * traction * Math.max(0, room - 0.3))
}

/** Pure pursuit: the steering, from −1 to 1, whose arc meets the lane a little way ahead. */
function steerAlong(world: GameWorld, car: EntityId, tour: Tour): number {
  const { Autopilot, Chassis, Drivetrain } = world.components
  const { stations } = tour
  const speed = Chassis.speed[car]
  const aim = AIM_DISTANCE + AIM_TIME * Math.abs(speed)
  let index = Autopilot.station[car] + 1
  while (gapTo(world, car, tour, index) < aim) index++
  const near = gapTo(world, car, tour, index - 1)
  const share = clamp((aim - near) / (gapTo(world, car, tour, index) - near), 0, 1)
  const from = stations[(index - 1) % stations.length].position
  const to = stations[index % stations.length].position
  const towardsX = from[0] + (to[0] - from[0]) * share - Chassis.x[car]
  const towardsZ = from[2] + (to[2] - from[2]) * share - Chassis.z[car]
  const bearing = turnBetween(Chassis.yaw[car], Math.atan2(-towardsX, -towardsZ))
  const angle = Math.atan((2 * CAR.wheelbase * Math.sin(bearing)) / aim)
  return clamp(angle / steeringLock(speed, Drivetrain.grip[car]), -1, 1)
}

/** Works the controls of each car that has the autopilot: it obeys the signs and minds the grip. */
export function autopilotSystem(world: GameWorld, dt: number): void {
  const { Autopilot, Controls, Chassis, Drivetrain } = world.components
  const { tour } = world.land
  if (!tour) return
  for (const car of query(world, [Autopilot, Controls, Chassis, Drivetrain])) {
    let index = Autopilot.station[car]
    while (gapTo(world, car, tour, index + 1) < gapTo(world, car, tour, index)) index++
    Autopilot.station[car] = index % tour.stations.length
    if (gapTo(world, car, tour, index) > LOST_DISTANCE || Autopilot.stuck[car] > STUCK_TIME) {
      resetCar(world, car)
      continue
    }

    const speed = Chassis.speed[car]
    const forBends = bendSpeed(tour, Autopilot.station[car], Drivetrain.grip[car] * GRAVITY)
    const wanted = Math.min(forBends, haltSpeed(world, car, tour, dt))
    const isWaiting = wanted < STANDING
    const isSlow = speed < STANDING
    Controls.throttle[car] = isWaiting ? 0 : clamp((wanted - speed) * 0.5, 0, 0.7)
    Controls.brake[car] = isWaiting ? 0.7 : clamp((speed - wanted - 0.1) * 0.9, 0, 1)
    // Without the handbrake, a foot on the brake at a standstill would select reverse.
    Controls.handbrake[car] = isWaiting && isSlow ? 1 : 0
    Controls.steer[car] = steerAlong(world, car, tour)
    Autopilot.stuck[car] = isSlow && !isWaiting ? Autopilot.stuck[car] + dt : 0
  }
}
