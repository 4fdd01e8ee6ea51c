import { vec3 } from 'gl-matrix'
import type { Intent } from '../input/intent'
import { clamp, easing } from '../measures'
import { heightAt, type Point, type Terrain } from '../world'
import { type Gaze, turnGaze } from './gaze'

/** m/s. */
const CRUISE = 14
const DASH = 55
/** Seconds to get up to speed. */
const PACE_LAG = 0.25
/** Metres above the ground. */
const LOWEST = 0.4
const HIGHEST = 400

/** A camera in free flight. */
export interface Flier extends Gaze {
  position: vec3
  velocity: vec3
}

/** A flier at rest that looks from one point at another. */
export function createFlier(position: Point, target: Point): Flier {
  const [x, y, z] = target.map((value, axis) => value - position[axis])
  return {
    position: [...position],
    velocity: vec3.create(),
    yaw: Math.atan2(-x, -z),
    pitch: Math.atan2(y, Math.hypot(x, z)),
  }
}

/** Flies along the gaze for `dt` seconds, above the terrain and within its edges. */
export function moveFlier(
  flier: Flier,
  terrain: Terrain,
  intent: Readonly<Intent>,
  dt: number,
): void {
  turnGaze(flier, intent, dt)
  const { position, velocity, yaw, pitch } = flier
  const pace = intent.hurry ? DASH : CRUISE
  const ahead = (intent.throttle - intent.brake) * pace
  const level = ahead * Math.cos(pitch)
  const left = intent.strafe * pace
  const up = clamp(intent.climb + Number(intent.action), -1, 1) * pace
  const ease = easing(dt, PACE_LAG)
  velocity[0] += (-level * Math.sin(yaw) - left * Math.cos(yaw) - velocity[0]) * ease
  velocity[1] += (ahead * Math.sin(pitch) + up - velocity[1]) * ease
  velocity[2] += (-level * Math.cos(yaw) + left * Math.sin(yaw) - velocity[2]) * ease
  vec3.scaleAndAdd(position, position, velocity, dt)
  position[0] = clamp(position[0], -terrain.size[0] / 2, terrain.size[0] / 2)
  position[2] = clamp(position[2], -terrain.size[1] / 2, terrain.size[1] / 2)
  const ground = heightAt(terrain, position[0], position[2])
  position[1] = clamp(position[1], ground + LOWEST, ground + HIGHEST)
}
