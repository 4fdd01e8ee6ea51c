import { SceneWeather } from 'mizzle/three'
import { advanceGround, clearGround, readWeather, setWeather } from 'mizzle/weather'
import { PerspectiveCamera, Scene, WebGLRenderer } from 'three'
import { Cameras } from './cameras/cameras'
import { Daylight } from './daylight'
import { createHamlet } from './hamlet/hamlet'
import { freeObject, type Model } from './model'
import { Plinth } from './placing'
import { DEFAULTS, type Placing, type Settings, toConditions } from './settings'

const SECONDS_IN_AN_HOUR = 3600

/** The scene, with a model and the weather on it. */
export class Stage {
  readonly settings: Settings = { ...DEFAULTS }
  readonly renderer: WebGLRenderer
  readonly scene = new Scene()
  readonly camera = new PerspectiveCamera()
  readonly cameras: Cameras
  model = createHamlet()
  weather: SceneWeather
  readonly #daylight = new Daylight(this.scene)
  readonly #plinth = new Plinth()

  constructor(canvas: HTMLCanvasElement, walkButtons: HTMLElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true })
    this.renderer.shadowMap.enabled = true
    this.cameras = new Cameras(this.camera, canvas, walkButtons)
    this.scene.add(this.#plinth)
    this.weather = this.#weatherModel(this.model, this.settings)
    this.set({})
    this.layGround()
  }

  /** Shows a model, or the present one placed anew. If the weather refuses it, the last one stays. */
  show(model: Model, placing: Placing): void {
    const last = this.model
    this.weather.dispose()
    try {
      this.weather = this.#weatherModel(model, placing)
      this.model = model
      Object.assign(this.settings, placing)
    } catch (error) {
      this.weather = this.#weatherModel(last, this.settings)
      throw error
    } finally {
      if (model !== last) freeObject((this.model === model ? last : model).root)
      this.set({ camera: 'orbit' })
      this.layGround()
    }
  }

  /** Changes the weather, the time of day or the camera. What lies on the ground stays. */
  set(changes: Partial<Omit<Settings, keyof Placing>>): void {
    const settings = Object.assign(this.settings, changes)
    const { world } = this.weather
    setWeather(world, toConditions(settings))
    const { cloud } = readWeather(world)
    this.#daylight.set(settings.time, cloud)
    this.model.switchLights?.(cloud > 0.9, settings.time !== 'day')
    if (!this.cameras.use(settings.camera, world)) settings.camera = 'orbit'
  }

  /** Gives the ground what the present weather would leave on it in `settings.hours`. */
  layGround(): void {
    clearGround(this.weather.world)
    advanceGround(this.weather.world, this.settings.hours * SECONDS_IN_AN_HOUR)
  }

  resize(width: number, height: number, pixelRatio: number): void {
    this.renderer.setDrawingBufferSize(width, height, pixelRatio)
    this.camera.aspect = width / height
  }

  step(dt: number): void {
    this.model.update?.(dt)
    this.cameras.update(dt)
    this.#daylight.follow(this.cameras.focus, this.cameras.focus.distanceTo(this.camera.position))
    this.weather.update(dt)
  }

  draw(): void {
    this.renderer.render(this.scene, this.camera)
  }

  #weatherModel(model: Model, placing: Placing): SceneWeather {
    this.cameras.frame(this.#plinth.stand(model, placing))
    return new SceneWeather(this.scene, this.camera, toConditions(this.settings))
  }
}
