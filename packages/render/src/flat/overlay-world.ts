import { createWorld, type World } from 'bitecs'
import {
  disposeParticles,
  initParticles,
  particleComponents,
  queryParticles,
  schema as s,
  setViewer,
  stepParticles,
} from 'mizzle'
import {
  type Conditions,
  disposeWeather,
  initWeather,
  type WeatherStyle,
  weatherSystem,
} from 'mizzle/weather'
import type { View } from '../draw/draw'
import { Camera } from '../scene/camera'
import type { Area } from './area'
import type { Framing } from './framing'

/** What a `WeatherOverlay` is made with. */
export interface WeatherOverlayOptions {
  /** The most particles, of which about a tenth are in view. 30,000 by default. */
  budget?: number
  /** Scales how far the weather moves as the game scrolls. 1 by default; 0 fixes it to the screen. */
  parallax?: number
  /** The same seed and the same steps give the same weather. */
  seed?: number
  style?: WeatherStyle
}

/** Pixels right and down. */
export interface Scroll {
  x: number
  y: number
}

const optionsSchema = s.object({
  budget: s.optional(s.anything(), 30_000),
  parallax: s.optional(s.number({ min: 0, max: 10 }), 1),
  seed: s.optional(s.anything()),
  style: s.optional(s.anything()),
})

/** Degrees from the bottom of the screen to the top. */
const FIELD_OF_VIEW = 36
/**
 * The depth, in metres, at which the game's scene is taken to lie. Nearer particles scroll faster
 * than it.
 */
const SCENE_DISTANCE = 8
/** Metres of that scene that the screen's height spans. */
const SCENE_HEIGHT = 2 * SCENE_DISTANCE * Math.tan((FIELD_OF_VIEW * Math.PI) / 360)
/**
 * The camera's height in metres. From there the ground is out of sight, and the wind has about its
 * stated speed.
 */
const EYE_HEIGHT = 14
const EVERY_BATCH: readonly [] = []

/** Weather in a world of its own, seen side on by a camera that follows a 2D game's scrolling. */
export class OverlayWorld implements Framing {
  readonly world: World = createWorld()
  readonly #scroll: Readonly<Scroll>
  readonly #parallax: number
  readonly #camera = new Camera({
    width: 1,
    height: 1,
    fov: FIELD_OF_VIEW,
    position: [0, EYE_HEIGHT, 0],
  })
  readonly #viewer = { position: this.#camera.position }
  /** The middle of the screen in the game's pixels, as it was last drawn. */
  readonly #centre = Float64Array.of(Number.NaN, Number.NaN)

  constructor(conditions: Conditions, options: WeatherOverlayOptions, scroll: Readonly<Scroll>) {
    const { budget, parallax } = s.parse(optionsSchema, options, 'options')
    this.#scroll = scroll
    this.#parallax = parallax
    initParticles(this.world, { seed: options.seed })
    setViewer(this.world, this.#viewer)
    initWeather(this.world, conditions, { budget: budget as number, style: options.style })
  }

  step(dt: number): void {
    this.#resetCameraHeight()
    setViewer(this.world, this.#viewer)
    weatherSystem(this.world, dt)
    stepParticles(this.world, dt)
  }

  /** The camera for the part of the container that is on the screen, `scroll` pixels further on. */
  frame(area: Readonly<Area>): View {
    const camera = this.#camera
    const centre = this.#centre
    if (!(area.width > 0 && area.height > 0)) return camera
    const x = area.x + area.width / 2 + this.#scroll.x
    const y = area.y + area.height / 2 + this.#scroll.y
    // The camera moves by each frame's difference, so that zooming far from the origin does not
    // sweep the weather aside.
    const metresInPixel = (this.#parallax * SCENE_HEIGHT) / area.height
    const across = (x - centre[0]) * metresInPixel
    const down = (y - centre[1]) * metresInPixel
    if (Number.isFinite(across + down)) {
      camera.position[0] += across
      camera.position[1] -= down
    }
    centre[0] = x
    centre[1] = y
    camera.width = area.width
    camera.height = area.height
    return camera
  }

  dispose(): void {
    disposeWeather(this.world)
    disposeParticles(this.world)
  }

  /** Moves the camera back to its height and the particles with it, so it never meets the ground. */
  #resetCameraHeight(): void {
    const { position } = this.#camera
    // A move of more than a screen in one frame is a camera cut, which must not lift the particles
    // out of their boxes.
    const lift = (EYE_HEIGHT - position[1]) % SCENE_HEIGHT
    position[1] = EYE_HEIGHT
    if (lift === 0) return
    const { Position } = particleComponents(this.world)
    for (const batch of queryParticles(this.world, EVERY_BATCH)) {
      const { y } = batch.get(Position)
      for (let row = 0; row < batch.count; row++) y[row] += lift
    }
  }
}
