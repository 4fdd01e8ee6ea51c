import type { EntityId } from 'bitecs'
import { vec3 } from 'gl-matrix'
import { configureWeather, sampleExposure, sampleWind, weatherScene } from 'mizzle/weather'
import type { GameWorld } from '../game/world'
import type { Frame, GlassState } from '../scene/frame'
import { TIERS } from '../scene/quality'
import { CAR, WINDSCREEN } from '../world'
import { createWindscreen, type Onslaught } from './windscreen'

/** The box that is kept dry, in the car's frame: from the foot of the glass to the tail. */
const FRONT = WINDSCREEN.base[2] - 0.1
const BACK = CAR.length / 2 - 0.2
const DRY_BOX = {
  center: [0, CAR.height / 2, (FRONT + BACK) / 2],
  size: [CAR.width, CAR.height, BACK - FRONT],
} as const

/** The inside of the car, and the weather on its glass. */
export interface Cabin {
  readonly glass: GlassState
  /** What the glass and the roof met in the last step. */
  readonly onslaught: Readonly<Onslaught>
  step(frame: Frame, hasWipers: boolean, dt: number): void
}

/** Keeps the weather out of a car, and lets it land on the windscreen. */
export function createCabin(world: GameWorld, car: EntityId): Cabin {
  configureWeather(world, { shelter: { ...DRY_BOX, attachTo: car } })
  const { Chassis } = world.components
  const windscreen = createWindscreen()
  const point = vec3.create()
  const wind: [number, number, number] = [0, 0, 0]
  const weather = weatherScene(world).conditions
  const onslaught: Onslaught = { weather, airspeed: 0, exposure: 1, wipers: true, capacity: 0 }

  function step(frame: Frame, hasWipers: boolean, dt: number): void {
    vec3.transformQuat(point, WINDSCREEN.base, frame.car.orientation)
    vec3.add(point, point, frame.car.position)
    sampleWind(world, point, wind)
    const headwind = wind[0] * Math.sin(Chassis.yaw[car]) + wind[2] * Math.cos(Chassis.yaw[car])
    onslaught.airspeed = frame.car.speed + headwind
    onslaught.exposure = sampleExposure(world, point)
    onslaught.wipers = hasWipers
    onslaught.capacity = TIERS[frame.quality].glassDrops
    windscreen.step(onslaught, dt)
  }

  return { glass: windscreen.glass, onslaught, step }
}
