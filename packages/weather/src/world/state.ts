import type { World } from 'bitecs'
import { MizzleError } from 'mizzle'
import type { ExposureProbe } from '../colliders/exposure'
import type { LiveScene, SceneSource } from './live-scene'

/** The key under which a world carries its weather. Two copies of Mizzle agree on it. */
export const STATE: unique symbol = Symbol.for('mizzle.weather')

/** All that weather keeps for one world. */
export interface WeatherState extends SceneSource {
  readonly probe: ExposureProbe
  /** Working space for `sampleWind`. */
  readonly sampledWind: Float64Array
  readonly scene: LiveScene
}

export type WeatherWorld = World & { [STATE]?: WeatherState }

export function stateOf(world: World): WeatherState {
  const state = (world as WeatherWorld | undefined)?.[STATE]
  if (!state) throw new MizzleError('world', world, 'a world that initWeather has been called on')
  return state
}

/** Passes the current conditions on to the wind, the precipitation and the ground. */
export function applyConditions({ blend, stage, precipitation, ground }: WeatherState): void {
  const { weather } = blend
  stage.air.setWind(weather.wind)
  precipitation.refresh(weather)
  ground.rates.setRates(weather)
}
