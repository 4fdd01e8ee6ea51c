import type { GameWorld } from '../game/world'
import { autopilotSystem } from './autopilot'
import { collisionSystem } from './collision'
import { drivetrainSystem } from './drivetrain'
import { poseSystem, rememberSystem } from './pose'
import { suspensionSystem } from './suspension'
import { tractionSystem } from './traction'

export { setAutopilot } from './autopilot'
export { addCar, placeCar, resetCar, spotOf } from './place'
export { orient, readCar } from './pose'

/** Seconds in one step of the car's systems. */
const CAR_STEP = 1 / 120

/**
 * Runs the car's systems for as many whole steps as fit in `seconds`, and poses the cars for
 * drawing. Returns the seconds left over, to be added to the next frame's.
 */
export function stepCars(world: GameWorld, seconds: number): number {
  // The nudge keeps rounding from putting off a step that is due.
  const steps = Math.floor(seconds / CAR_STEP + 1e-6)
  for (let step = 0; step < steps; step++) {
    rememberSystem(world)
    autopilotSystem(world, CAR_STEP)
    drivetrainSystem(world, CAR_STEP)
    tractionSystem(world, CAR_STEP)
    collisionSystem(world)
    suspensionSystem(world, CAR_STEP)
  }
  const left = Math.max(0, seconds - steps * CAR_STEP)
  poseSystem(world, left / CAR_STEP)
  return left
}
