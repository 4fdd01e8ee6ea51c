import type { Precipitation } from '../falling/precipitation'
import type { Stage } from '../falling/stage'
import type { Ground } from '../ground/ground'
import { OPTICAL_RANGE } from '../laws/extinction'
import type { Blend } from '../model/blend'
import type { Weather } from '../model/conditions'
import type { Settings } from '../model/options'
import type {
  Fall,
  FallKind,
  GroundMap,
  Rgba,
  Solids,
  TrackMap,
  WeatherScene,
} from '../model/scene'

/** The parts of the weather's state that the scene reads. */
export interface SceneSource {
  readonly stage: Stage
  readonly blend: Blend
  readonly precipitation: Precipitation
  settings: Settings
  ground: Ground
}

/** Shows a renderer the parts of the weather's state that are meant for it. */
export class LiveScene implements WeatherScene {
  readonly windOffset: Float64Array
  readonly conditions: Weather
  readonly wind: Float64Array
  readonly falls: Readonly<Record<FallKind, Fall>>
  readonly #state: SceneSource

  constructor(state: SceneSource) {
    this.#state = state
    this.conditions = state.blend.weather
    this.wind = state.stage.air.velocity
    this.windOffset = state.stage.air.offset
    this.falls = state.precipitation.falls
  }

  get time(): number {
    return this.#state.blend.now
  }

  get step(): number {
    return this.#state.stage.dt
  }

  get extinction(): number {
    return OPTICAL_RANGE / this.conditions.visibility
  }

  get fogColour(): Rgba | undefined {
    const { fogColour } = this.#state.settings.style
    return fogColour === 'auto' ? undefined : fogColour
  }

  get ground(): GroundMap {
    return this.#state.ground.maps
  }

  get tracks(): TrackMap {
    return this.#state.ground.tracks
  }

  get solids(): Solids {
    return this.#state.stage.solids
  }

  get hasGround(): boolean {
    const { terrain, hasFloor } = this.#state.stage
    return terrain !== undefined || hasFloor
  }

  get shelter(): number {
    return this.#state.stage.ownColliders.shelter.entity
  }
}
