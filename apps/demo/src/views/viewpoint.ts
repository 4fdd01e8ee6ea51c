import type { EntityId } from 'bitecs'
import { vec3 } from 'gl-matrix'
import { orient } from '../car'
import type { GameWorld } from '../game/world'
import { type Intent, NO_INTENT } from '../input/intent'
import type { Frame, View } from '../scene/frame'
import type { Point } from '../world'
import { createCarCamera, followCar, poseChase, poseCockpit } from './car-cameras'
import { createFlier, type Flier, moveFlier } from './flight'
import { EYE_HEIGHT, type Footfall, leaveCar, moveWalker } from './walker'

/** Degrees, on foot and in flight. */
const OPEN_FIELD = 60
/** Metres that the head rises in a stride. */
const HEAD_BOB = 0.025
/** m/s. A faster move is a cut to another place, and must not draw the rain out into streaks. */
const CUT_SPEED = 120
/** Metres behind and above the car at which a flight begins. */
const TAKE_OFF_BEHIND = 16
const TAKE_OFF_HEIGHT = 14

/** Whether the player's controls work the car in this view. */
export function isDriving(view: View): boolean {
  return view !== 'foot' && view !== 'fly'
}

/** The player's eye, in whichever view the frame has. */
export interface Viewpoint {
  /** Starts the view afresh from where the car is. */
  restart(): void
  /** Sets the flier down, looking at a target, with a vertical field of view in degrees. */
  flyTo(position: Point, target: Point, fieldOfView?: number): void
  /** Moves the player for `dt` seconds, and writes the frame's camera. */
  step(intent: Readonly<Intent>, dt: number): void
}

function takeOff(world: GameWorld, car: EntityId): Flier {
  const { Chassis, Suspension } = world.components
  const along = (metres: number, up: number): Point => [
    Chassis.x[car] - Math.sin(Chassis.yaw[car]) * metres,
    Suspension.y[car] + up,
    Chassis.z[car] - Math.cos(Chassis.yaw[car]) * metres,
  ]
  return createFlier(along(-TAKE_OFF_BEHIND, TAKE_OFF_HEIGHT), along(2 * TAKE_OFF_BEHIND, 0))
}

/** A viewpoint that writes `frame.camera`. */
export function createViewpoint(
  world: GameWorld,
  car: EntityId,
  frame: Frame,
  footfall: Footfall,
): Viewpoint {
  const { camera } = frame
  const before = vec3.create()
  let rig = createCarCamera(world, car)
  let walker = leaveCar(world, car)
  let flier = takeOff(world, car)
  let flightField = OPEN_FIELD

  function step(intent: Readonly<Intent>, dt: number): void {
    vec3.copy(before, camera.position)
    if (frame.view === 'foot') {
      moveWalker(world, car, walker, intent, dt, footfall)
      const bob = HEAD_BOB * Math.abs(Math.sin(Math.PI * walker.strides))
      vec3.set(camera.position, walker.x, walker.y + EYE_HEIGHT + bob, walker.z)
      orient(camera.orientation, walker.yaw, walker.pitch, 0)
      camera.fieldOfView = OPEN_FIELD
    } else if (frame.view === 'fly') {
      moveFlier(flier, world.land.terrain, intent, dt)
      vec3.copy(camera.position, flier.position)
      orient(camera.orientation, flier.yaw, flier.pitch, 0)
      camera.fieldOfView = flightField
    } else {
      followCar(rig, world, car, intent, dt)
      if (frame.view === 'chase') poseChase(frame, rig, world)
      else poseCockpit(frame, rig, frame.view === 'wide')
    }
    vec3.subtract(camera.velocity, camera.position, before)
    const isCut = vec3.length(camera.velocity) >= CUT_SPEED * dt
    vec3.scale(camera.velocity, camera.velocity, isCut ? 0 : 1 / dt)
  }

  return {
    step,
    restart() {
      rig = createCarCamera(world, car)
      walker = leaveCar(world, car)
      flier = takeOff(world, car)
      flightField = OPEN_FIELD
      step(NO_INTENT, 0)
    },
    flyTo(position, target, fieldOfView = OPEN_FIELD) {
      flier = createFlier(position, target)
      flightField = fieldOfView
      step(NO_INTENT, 0)
    },
  }
}
