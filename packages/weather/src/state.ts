import type { World } from 'bitecs'
import { MizzleError } from 'mizzle'
import type { Blend } from './blend'
import type { ExposureProbe } from './exposure'
import type { Precipitation } from './falling/precipitation'
import type { Stage } from './falling/stage'
import type { Ground } from './ground/ground'
import { OPTICAL_RANGE } from './laws/extinction'
import type { Settings } from './options'
import type { WeatherScene } from './scene'

/** The key under which a world carries its weather. Two copies of Mizzle agree on it. */
export const STATE: unique symbol = Symbol.for('mizzle.weather')

/** All that weather keeps for one world. */
export interface WeatherState {
  readonly stage: Stage
  readonly blend: Blend
  readonly precipitation: Precipitation
  readonly probe: ExposureProbe
  readonly scene: { -readonly [K in keyof WeatherScene]: WeatherScene[K] } & {
    readonly windOffset: Float64Array
  }
  settings: Settings
  ground: Ground
}

export type WeatherWorld = World & { [STATE]?: WeatherState }

export function stateOf(world: World): WeatherState {
  const state = (world as WeatherWorld | undefined)?.[STATE]
  if (!state) throw new MizzleError('world', world, 'a world that initWeather has been called on')
  return state
}

/** Brings all that follows from the conditions up to date. */
export function refresh({ blend, stage, precipitation, ground, scene }: WeatherState): void {
  const { weather } = blend
  stage.air.blow(weather.wind)
  precipitation.refresh(weather)
  ground.rates.setRates(weather)
  scene.extinction = OPTICAL_RANGE / weather.visibility
}
