import type { World } from 'bitecs'
import { type Loose, MizzleError, schema as s } from 'mizzle'
import type { WeatherOptions } from 'mizzle/weather'
import type { WeatherDrawingOptions } from '../../weather/options'
import type { ParticleViewOptions } from '../particle-view'

/** What a `SceneWeather` is made with: its own options, and those of the weather and of its view. */
export interface SceneWeatherOptions
  extends Loose<WeatherOptions>,
    Pick<ParticleViewOptions, 'textures' | 'hooks' | 'softParticles'>,
    Pick<WeatherDrawingOptions, 'glow' | 'farSpecks'> {
  /** The game's own bitECS world, with or without particles and weather. By default, a new one. */
  world?: World
  /** Whether `update` steps the world's weather and all its particles. `true` by default. */
  step?: boolean
  /** The scene's units in a metre: 100 for centimetres. 1 by default. */
  unitsPerMetre?: number
  /** The scene's upward axis. By default, that of `scene.up`. */
  up?: 'y' | 'z'
  /** Whether the weather's visibility fogs the scene. `true` by default. */
  fog?: boolean
  /** Whether to draw the weather's clouds over the scene's background. `true` by default. */
  clouds?: boolean
}

const ownSchema = s.object({
  step: s.optional(s.boolean(), true),
  unitsPerMetre: s.optional(s.number({ min: 1e-6, max: 1e6 }), 1),
  up: s.optional(s.choice(['y', 'z'])),
  fog: s.optional(s.boolean(), true),
  clouds: s.optional(s.boolean(), true),
})

type Passed = Exclude<keyof SceneWeatherOptions, keyof typeof ownSchema.entries>

/** Where each of the other options goes, to be checked there. */
const DESTINATIONS = {
  world: 'world',
  textures: 'view',
  hooks: 'view',
  softParticles: 'view',
  glow: 'drawing',
  farSpecks: 'drawing',
  budget: 'weather',
  terrain: 'weather',
  floor: 'weather',
  groundCell: 'weather',
  drainTime: 'weather',
  groundTimeScale: 'weather',
  shelter: 'weather',
  style: 'weather',
} as const satisfies Record<Passed, string>

type Bound<Where> = Pick<
  SceneWeatherOptions,
  { [Key in Passed]: (typeof DESTINATIONS)[Key] extends Where ? Key : never }[Passed]
>

/** The options, sorted by what takes them. */
export interface Settings extends s.Output<typeof ownSchema> {
  readonly world: World | undefined
  readonly view: Bound<'view'>
  readonly drawing: Bound<'drawing'>
  readonly weather: Bound<'weather'>
}

export function readOptions(options: SceneWeatherOptions): Settings {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new MizzleError('options', options, 'an object')
  }
  const known = [...Object.keys(ownSchema.entries), ...Object.keys(DESTINATIONS)]
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown) throw new MizzleError(`options.${unknown}`, unknown, s.oneOf(known, unknown))
  const boundFor = (where?: string): object =>
    Object.fromEntries(
      Object.entries(options).filter(([key]) => DESTINATIONS[key as Passed] === where),
    )
  return {
    ...s.parse(ownSchema, boundFor(undefined), 'options'),
    world: options.world,
    view: boundFor('view'),
    drawing: boundFor('drawing'),
    weather: boundFor('weather'),
  }
}
