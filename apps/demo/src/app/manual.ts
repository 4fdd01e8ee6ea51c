import { schema as s } from 'mizzle'
import { advanceGround } from 'mizzle/weather'
import { facingOf } from '../game/frame'
import type { Game } from '../game/game'
import type { GameWorld } from '../game/world'
import type { Frame } from '../scene/frame'
import { PRESET_NAMES, PRESETS, type PresetName } from '../settings/presets'
import type { Settings } from '../settings/settings'
import type { Store } from '../settings/store'
import type { Layout, PlaceName, Point, Spot } from '../world'
import { advance, type Parts } from './loop'

/** Seconds in one frame of `step`. */
const FRAME = 1 / 30
const stepSchema = s.number({ min: 0, max: 3600, unit: 's' })

/** `window.demo`, when the page is opened with `?manual`: for tests, screenshots and benchmarks. */
export interface ManualDemo {
  readonly game: Game
  readonly world: GameWorld
  readonly layout: Layout
  readonly frame: Frame
  readonly settings: Readonly<Settings>
  /** Reads the controls and simulates, in frames of up to 1/30 s. It draws nothing. */
  step(seconds: number): void
  /** Draws `frame` as it stands. */
  draw(): void
  /** Changes settings with no blend. A preset also gives the ground an hour of its weather. */
  set(change: Partial<Settings> & { preset?: PresetName }): void
  /** `speed` is in m/s. */
  placeCar(place: PlaceName | Spot, speed?: number): void
  /** Switches to free flight. `fieldOfView` is vertical, in degrees. */
  placeCamera(position: Point, target: Point, fieldOfView?: number): void
  advanceGround(seconds: number): void
  /** Lightning at its brightest, at a compass bearing in degrees, or else straight ahead. */
  strike(bearing?: number): void
}

/** The demo with its clock in the caller's hands. */
export function createManualDemo(parts: Parts, store: Store, layout: Layout): ManualDemo {
  const { game, display, overlay } = parts
  const { world, frame } = game
  return {
    game,
    world,
    layout,
    frame,
    get settings() {
      return store.settings
    },
    step(seconds) {
      const frames = Math.max(1, Math.ceil(s.parse(stepSchema, seconds, 'seconds') / FRAME - 1e-6))
      for (let i = 0; i < frames; i++) advance(parts, seconds / frames)
      overlay.update()
    },
    draw() {
      display.draw()
      overlay.update()
    },
    set({ preset, ...change }) {
      const weather = preset && PRESETS[s.parse(s.choice(PRESET_NAMES), preset, 'preset')]
      store.set({ ...weather, ...change })
      game.climate.skipBlend()
      if (preset) game.climate.settleGround()
    },
    placeCar(place, speed) {
      const names = Object.keys(layout.places) as PlaceName[]
      const isName = typeof place === 'string'
      game.placeCar(isName ? layout.places[s.parse(s.choice(names), place, 'place')] : place, speed)
    },
    placeCamera(position, target, fieldOfView) {
      store.set({ view: 'fly' })
      game.viewpoint.flyTo(position, target, fieldOfView)
    },
    advanceGround: (seconds) => advanceGround(world, seconds),
    strike: (bearing = facingOf(frame)) => game.storm.strike(bearing),
  }
}
