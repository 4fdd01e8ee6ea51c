import type { EntityId } from 'bitecs'
import { quat, vec3 } from 'gl-matrix'
import { orient } from '../car'
import { findOverlap } from '../game/obstacles'
import type { GameWorld } from '../game/world'
import type { Intent } from '../input/intent'
import { clamp, DEGREE, easing, turnBetween } from '../measures'
import type { Frame } from '../scene/frame'
import { CAR, heightAt } from '../world'
import type { Gaze } from './gaze'

/** Degrees. */
const COCKPIT_FIELD = 52
const CHASE_FIELD = 54
/** Degrees that the chase view widens by for each m/s. */
const CHASE_RUSH = 0.22
const COCKPIT_PITCH = -3 * DEGREE
/** Metres that the head moves for each m/s², and the share of the yaw rate that it looks ahead. */
const HEAD_GIVE = 0.004
const LOOK_INTO_BEND = 0.14
/** Metres behind and above the car, and above it to aim at. */
const CHASE_DISTANCE = 6.8
const CHASE_HEIGHT = 2.65
const CHASE_AIM = 1.7
/** Metres kept between the camera and walls or the ground, and between tests along the boom. */
const ELBOW_ROOM = 0.45
const BOOM_STEP = 0.4
/** Radians of a glance at a full push of the right stick. */
const STICK_GLANCE = 1.3

/** What lags behind the car, so that its cameras have weight too. */
export interface CarCamera {
  /** A look round, relative to the car. It swings back when let go. */
  glance: Gaze
  /** The car's accelerations in m/s² and its yaw rate in rad/s, smoothed. */
  surge: number
  sway: number
  yawRate: number
  /** The boom of the chase view: its yaw in radians, its slope, and its length in metres. */
  yaw: number
  slope: number
  length: number
}

/** Cameras at rest behind and inside a car. */
export function createCarCamera(world: GameWorld, car: EntityId): CarCamera {
  const { Chassis, Suspension } = world.components
  const boom = { yaw: Chassis.yaw[car], slope: Suspension.slope[car], length: CHASE_DISTANCE }
  return { glance: { yaw: 0, pitch: 0 }, surge: 0, sway: 0, yawRate: 0, ...boom }
}

/** Lets the cameras catch up with the car and with the player's glance. */
export function followCar(
  rig: CarCamera,
  world: GameWorld,
  car: EntityId,
  intent: Readonly<Intent>,
  dt: number,
): void {
  const { Chassis, Suspension } = world.components
  const { glance } = rig
  const ease = easing(dt, 0.28)
  rig.surge += (Chassis.surge[car] - rig.surge) * ease
  rig.sway += (Chassis.sway[car] - rig.sway) * ease
  rig.yawRate += (clamp(Chassis.yawRate[car], -1, 1) - rig.yawRate) * easing(dt, 0.5)
  rig.yaw += turnBetween(rig.yaw, Chassis.yaw[car]) * ease
  rig.slope += (Suspension.slope[car] - rig.slope) * easing(dt, 0.6)
  rig.length += (CHASE_DISTANCE + 0.12 * rig.surge - rig.length) * ease
  glance.yaw = clamp(glance.yaw + intent.lookLeft, -Math.PI, Math.PI)
  glance.pitch = clamp(glance.pitch + intent.lookUp, -0.6, 0.6)
  if (intent.isLooking) return
  glance.yaw += (intent.glance * STICK_GLANCE - glance.yaw) * ease
  glance.pitch -= glance.pitch * ease
}

/** Puts the camera at the driver's eye. Screens that are `fixed` to the car do not sway. */
export function poseCockpit({ camera, car }: Frame, rig: CarCamera, isFixed: boolean): void {
  const give = isFixed ? 0 : HEAD_GIVE
  const [x, y, z] = CAR.eye
  vec3.set(camera.position, x + rig.sway * give, y, z + rig.surge * give)
  vec3.transformQuat(camera.position, camera.position, car.orientation)
  vec3.add(camera.position, camera.position, car.position)
  const yaw = rig.glance.yaw + (isFixed ? 0 : rig.yawRate * LOOK_INTO_BEND)
  orient(camera.orientation, yaw, COCKPIT_PITCH + rig.glance.pitch, 0)
  quat.multiply(camera.orientation, car.orientation, camera.orientation)
  camera.fieldOfView = COCKPIT_FIELD
}

function isBlocked(world: GameWorld, x: number, y: number, z: number): boolean {
  for (const box of world.land.obstacles.near(x, z)) {
    const isPost = box.halfWidth + box.halfDepth < 1
    if (isPost || box.top < y - ELBOW_ROOM) continue
    if (findOverlap(world.scratch.overlap, box, x, z, ELBOW_ROOM)) return true
  }
  return false
}

/** Puts the camera on a boom behind the car. The boom shortens rather than enter a building. */
export function poseChase({ camera, car }: Frame, rig: CarCamera, world: GameWorld): void {
  const yaw = rig.yaw + rig.glance.yaw
  const sin = Math.sin(yaw)
  const cos = Math.cos(yaw)
  const [carX, carY, carZ] = car.position
  for (let reach = BOOM_STEP; reach < rig.length + BOOM_STEP; reach += BOOM_STEP) {
    if (!isBlocked(world, carX + sin * reach, carY + CHASE_HEIGHT, carZ + cos * reach)) continue
    rig.length = Math.min(rig.length, Math.max(BOOM_STEP, reach - BOOM_STEP))
  }
  const x = carX + sin * rig.length
  const z = carZ + cos * rig.length
  const dip = (rig.slope * Math.cos(rig.glance.yaw) + rig.glance.pitch) * rig.length
  const floor = heightAt(world.land.terrain, x, z) + ELBOW_ROOM * 2
  const y = Math.max(carY + CHASE_HEIGHT - dip, floor)
  vec3.set(camera.position, x, y, z)
  orient(camera.orientation, yaw, Math.atan2(carY + CHASE_AIM - y, Math.max(rig.length, 3)), 0)
  camera.fieldOfView = CHASE_FIELD + CHASE_RUSH * Math.abs(car.speed)
}
