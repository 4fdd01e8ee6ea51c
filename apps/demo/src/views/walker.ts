import type { EntityId } from 'bitecs'
import { EDGE_MARGIN } from '../car/collision'
import { findOverlap, type Obstacle } from '../game/obstacles'
import type { GameWorld } from '../game/world'
import type { Intent } from '../input/intent'
import { clamp, easing, GRAVITY } from '../measures'
import { CAR, heightAt } from '../world'
import { type Gaze, turnGaze } from './gaze'

/** Metres. */
export const EYE_HEIGHT = 1.68
const RADIUS = 0.35
const STRIDE = 0.8
const STANCE = 0.11
/** m/s. */
const WALK = 2.2
const RUN = 5.5
const JUMP = 3.8
/** Seconds to get up to speed. */
const PACE_LAG = 0.12
/** Seconds. Short enough that a runner cannot cross a post in one step. */
const LONGEST_STEP = 1 / 60

/** Someone on foot. The position is that of the feet, in metres. */
export interface Walker extends Gaze {
  x: number
  y: number
  z: number
  velocityX: number
  velocityY: number
  velocityZ: number
  isOnGround: boolean
  /** Strides walked. A foot comes down at each whole number. */
  strides: number
  /** The parked car, which is in the way like anything else. */
  car: Obstacle
}

/** Told where a foot comes down, the way that it points, and its downward speed in m/s. */
export type Footfall = (x: number, z: number, yaw: number, speed: number) => void

/** A walker who has just got out of the driver's door. */
export function leaveCar(world: GameWorld, car: EntityId): Walker {
  const { Chassis } = world.components
  const yaw = Chassis.yaw[car]
  const aside = CAR.width / 2 + 0.9
  const x = Chassis.x[car] + Math.cos(yaw) * aside + Math.sin(yaw) * 1.2
  const z = Chassis.z[car] - Math.sin(yaw) * aside + Math.cos(yaw) * 1.2
  const still = { velocityX: 0, velocityY: 0, velocityZ: 0, isOnGround: true, strides: 0 }
  const size = { halfWidth: CAR.width / 2, halfDepth: CAR.length / 2, bottom: 0, top: 0 }
  const y = heightAt(world.land.terrain, x, z)
  return { x, y, z, yaw, pitch: 0, ...still, car: { x, z, cos: 1, sin: 0, ...size } }
}

function stepAround(world: GameWorld, walker: Walker, box: Obstacle): void {
  const { overlap } = world.scratch
  if (!findOverlap(overlap, box, walker.x, walker.z, RADIUS)) return
  walker.x += overlap.normalX * overlap.depth
  walker.z += overlap.normalZ * overlap.depth
}

function putFootDown(walker: Walker, side: number, speed: number, footfall: Footfall): void {
  const { x, z, yaw } = walker
  footfall(x + Math.cos(yaw) * side * STANCE, z - Math.sin(yaw) * side * STANCE, yaw, speed)
}

function stepWalker(
  world: GameWorld,
  walker: Walker,
  intent: Readonly<Intent>,
  dt: number,
  footfall: Footfall,
): void {
  const { terrain, obstacles } = world.land
  const ahead = intent.throttle - intent.brake
  const pace = (intent.hurry ? RUN : WALK) / Math.max(1, Math.hypot(ahead, intent.strafe))
  const sin = Math.sin(walker.yaw)
  const cos = Math.cos(walker.yaw)
  const ease = easing(dt, PACE_LAG)
  walker.velocityX += ((-ahead * sin - intent.strafe * cos) * pace - walker.velocityX) * ease
  walker.velocityZ += ((-ahead * cos + intent.strafe * sin) * pace - walker.velocityZ) * ease
  const { x: fromX, z: fromZ } = walker
  walker.x += walker.velocityX * dt
  walker.z += walker.velocityZ * dt
  stepAround(world, walker, walker.car)
  for (const box of obstacles.near(walker.x, walker.z)) {
    if (box.top > walker.y && box.bottom < walker.y + EYE_HEIGHT) stepAround(world, walker, box)
  }
  walker.x = clamp(walker.x, EDGE_MARGIN - terrain.size[0] / 2, terrain.size[0] / 2 - EDGE_MARGIN)
  walker.z = clamp(walker.z, EDGE_MARGIN - terrain.size[1] / 2, terrain.size[1] / 2 - EDGE_MARGIN)

  const ground = heightAt(terrain, walker.x, walker.z)
  if (walker.isOnGround) {
    const before = Math.floor(walker.strides)
    walker.strides += Math.hypot(walker.x - fromX, walker.z - fromZ) / STRIDE
    if (Math.floor(walker.strides) > before) putFootDown(walker, before % 2 ? 1 : -1, 1, footfall)
    walker.y = ground
    walker.isOnGround = !intent.action
    walker.velocityY = intent.action ? JUMP : 0
    return
  }
  walker.y += (walker.velocityY - (GRAVITY * dt) / 2) * dt
  walker.velocityY -= GRAVITY * dt
  if (walker.y > ground) return
  walker.y = ground
  walker.isOnGround = true
  for (const side of [-1, 1]) putFootDown(walker, side, Math.abs(walker.velocityY), footfall)
}

/** Walks, runs and jumps for `dt` seconds, held to the ground and out of whatever stands on it. */
export function moveWalker(
  world: GameWorld,
  car: EntityId,
  walker: Walker,
  intent: Readonly<Intent>,
  dt: number,
  footfall: Footfall,
): void {
  const { Chassis } = world.components
  walker.car.x = Chassis.x[car]
  walker.car.z = Chassis.z[car]
  walker.car.cos = Math.cos(Chassis.yaw[car])
  walker.car.sin = Math.sin(Chassis.yaw[car])
  turnGaze(walker, intent, dt)
  const steps = Math.ceil(dt / LONGEST_STEP)
  for (let step = 0; step < steps; step++) stepWalker(world, walker, intent, dt / steps, footfall)
}
