import type { EntityId } from 'bitecs'
import { setViewer, stepParticles } from 'mizzle'
import { configureWeather, weatherSystem } from 'mizzle/weather'
import { addCar, placeCar, readCar, resetCar, setAutopilot, stepCars } from '../car'
import { type Cabin, createCabin } from '../glass/cabin'
import { type Intent, NO_INTENT } from '../input/intent'
import { clamp } from '../measures'
import type { Frame } from '../scene/frame'
import type { Quality } from '../scene/quality'
import type { Settings } from '../settings/settings'
import type { Store } from '../settings/store'
import { createViewpoint, isDriving, type Viewpoint } from '../views/viewpoint'
import { type Climate, createClimate } from '../weather/climate'
import { landFoot } from '../weather/footfalls'
import { createStorm, type Storm } from '../weather/lightning'
import { addTyreEffects } from '../weather/tyres'
import { addVillage, type Village } from '../weather/village'
import type { Layout, Spot, Terrain, Triangles } from '../world'
import { createFrame, facingOf } from './frame'
import { updateSignals } from './signals'
import { createGameWorld, createLand, type GameWorld } from './world'

/** Seconds. A longer frame is cut to this, so that a stall never has to be caught up. */
export const LONGEST_FRAME = 0.25
const WARM_UP_FRAMES = 8
/** A control moved further than this takes the car back from the autopilot. */
const TAKE_OVER = 0.2

/** The whole simulation. It draws nothing and needs no DOM. */
export interface Game {
  readonly world: GameWorld
  readonly car: EntityId
  /** What there is to draw. It is edited in place. */
  readonly frame: Frame
  readonly climate: Climate
  readonly storm: Storm
  readonly cabin: Cabin
  readonly viewpoint: Viewpoint
  step(intent: Readonly<Intent>, seconds: number): void
  /** Sets the car down at a spot, at `speed` m/s. With no spot, it goes back on the road. */
  placeCar(spot?: Spot, speed?: number): void
  /** Runs a moment with hands off, so that the first picture has splashes and wet glass. */
  warmUp(): void
  setQuality(quality: Quality): void
  /** Swaps the village for a bare terrain, or brings it back. */
  setTerrain(terrain: Terrain | null): void
}

function workControls(world: GameWorld, car: EntityId, intent: Readonly<Intent>): void {
  const { Controls } = world.components
  Controls.throttle[car] = clamp(intent.throttle, 0, 1)
  Controls.brake[car] = clamp(intent.brake, 0, 1)
  Controls.steer[car] = clamp(intent.steer, -1, 1)
  Controls.handbrake[car] = Number(intent.action)
}

function isHandsOn({ throttle, brake, steer, action }: Readonly<Intent>): boolean {
  return action || Math.max(throttle, brake, Math.abs(steer)) > TAKE_OVER
}

/** A car that has been left brakes to a stop and stays there. */
const PARKING: Readonly<Intent> = { ...NO_INTENT, brake: 1, action: true }

/** Builds the world for a layout and its models' meshes, and follows the store from then on. */
export function createGame(layout: Layout, meshes: readonly Triangles[], store: Store): Game {
  const villageLand = createLand(layout.terrain, layout.obstacles, layout.tour)
  const world = createGameWorld(villageLand)
  const climate = createClimate(world, store.settings)
  const car = addCar(world, layout.places.start)
  const cabin = createCabin(world, car)
  const storm = createStorm()
  const frame = createFrame({
    glass: cabin.glass,
    lightning: storm.lightning,
    signals: world.signals,
  })
  const viewpoint = createViewpoint(world, car, frame, (...foot) => landFoot(world, ...foot))
  const updateTyres = addTyreEffects(world, car)
  const viewer = { position: frame.camera.position }
  let village: Village | null = addVillage(world, layout, meshes, frame.quality)

  let unstepped = 0

  function restartView(): void {
    readCar(frame.car, world, car)
    viewpoint.restart()
    setViewer(world, viewer)
  }

  function follow(settings: Readonly<Settings>): void {
    climate.apply(settings, frame.quality)
    setAutopilot(world, car, settings.autopilot)
    frame.hour = settings.hour
    frame.car.headlights = settings.headlights

    if (frame.view === settings.view) return
    frame.view = settings.view
    restartView()
  }

  function step(intent: Readonly<Intent>, seconds: number): void {
    const dt = Math.min(seconds, LONGEST_FRAME)
    const isAtWheel = isDriving(frame.view)
    if (store.settings.autopilot && isAtWheel && isHandsOn(intent)) store.set({ autopilot: false })
    frame.time += dt
    updateSignals(world.signals, frame.time)
    world.components.Chassis.knock[car] = 0
    workControls(world, car, isAtWheel ? intent : PARKING)
    unstepped = stepCars(world, unstepped + dt)
    readCar(frame.car, world, car)
    viewpoint.step(intent, dt)
    updateTyres(frame)

    climate.step(dt)
    setViewer(world, viewer)
    weatherSystem(world, dt)
    stepParticles(world, dt)
    cabin.step(frame, store.settings.wipers, dt)
    storm.step(store.settings.thunder, facingOf(frame), dt)
  }

  function warmUp(): void {
    for (let i = 0; i < WARM_UP_FRAMES; i++) step(NO_INTENT, LONGEST_FRAME)
  }

  function place(spot?: Spot, speed = 0): void {
    if (spot) placeCar(world, car, spot, speed)
    else resetCar(world, car)
    restartView()
  }

  function setTerrain(terrain: Terrain | null): void {
    configureWeather(world, { terrain: terrain ?? layout.terrain })
    village?.remove()
    village = terrain ? null : addVillage(world, layout, meshes, frame.quality)
    world.land = terrain ? createLand(terrain) : villageLand
    frame.terrain = terrain
    store.set({ autopilot: false })
    place(terrain ? undefined : layout.places.start)
    climate.settleGround()
  }

  function setQuality(quality: Quality): void {
    frame.quality = quality
    village?.setQuality(quality)
    follow(store.settings)
  }

  store.subscribe(follow)
  follow(store.settings)
  restartView()
  const parts = { world, car, frame, climate, storm, cabin, viewpoint }
  return { ...parts, step, placeCar: place, warmUp, setQuality, setTerrain }
}
