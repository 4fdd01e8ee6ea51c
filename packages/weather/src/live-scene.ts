import type { Weather } from './conditions'
import { OPTICAL_RANGE } from './laws/extinction'
import type { Fall, FallKind, GroundMap, Rgba, Solids, TrackMap, WeatherScene } from './scene'
import type { WeatherState } from './state'

type Source = Omit<WeatherState, 'scene'>

/** Shows a renderer the parts of the weather's state that are meant for it. */
export class LiveScene implements WeatherScene {
  time = 0
  readonly windOffset = new Float64Array(3)
  readonly conditions: Weather
  readonly wind: Float64Array
  readonly falls: Readonly<Record<FallKind, Fall>>
  readonly #state: Source

  constructor(state: Source) {
    this.#state = state
    this.conditions = state.blend.weather
    this.wind = state.stage.air.velocity
    this.falls = state.precipitation.falls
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

  get hasFloor(): boolean {
    return this.#state.stage.hasFloor
  }

  get shelter(): number {
    return this.#state.stage.obstacles.shelter.entity
  }
}
