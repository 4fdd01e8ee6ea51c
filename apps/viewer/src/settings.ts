import type { Conditions } from 'mizzle/weather'

/** The weather, in the units of `Conditions`. */
export interface Weather {
  rain: number
  snow: number
  windSpeed: number
  windFrom: number
  /** 0 leaves it to the weather. */
  visibility: number
  temperature: number
  /** How long it has been falling. */
  hours: number
}

/** How a model is stood in the scene. */
export interface Placing {
  /** Metres in one of the model's units. */
  scale: number
  up: 'y' | 'z'
  /** Whether the page lays a plain under it. */
  hasGround: boolean
}

export type TimeOfDay = 'day' | 'dusk' | 'night'

/** Everything that the panel sets. */
export interface Settings extends Weather, Placing {
  time: TimeOfDay
  camera: 'orbit' | 'walk'
}

const DRY = {
  rain: 0,
  snow: 0,
  windSpeed: 2,
  windFrom: 250,
  visibility: 0,
  temperature: 12,
  hours: 1,
}

export const PRESETS = {
  Clear: { ...DRY, temperature: 18 },
  Rain: { ...DRY, rain: 12, visibility: 500 },
  Storm: { ...DRY, rain: 50, windSpeed: 11, visibility: 250 },
  Fog: { ...DRY, windSpeed: 0.5, visibility: 100, temperature: 5 },
  Snow: { ...DRY, snow: 3, windSpeed: 0, temperature: -4, hours: 4 },
  Blizzard: { ...DRY, snow: 6, windSpeed: 14, visibility: 100, temperature: -10, hours: 4 },
} as const satisfies Record<string, Weather>

export const AS_MODELLED: Placing = { scale: 1, up: 'y', hasGround: false }
export const DEFAULTS: Settings = { ...PRESETS.Snow, ...AS_MODELLED, time: 'day', camera: 'orbit' }

/** Every condition that the panel sets, so that none is left over from before. */
export function toConditions(weather: Weather): Conditions {
  const { rain, snow, temperature } = weather
  const wind = { speed: weather.windSpeed, from: weather.windFrom }
  return { rain, snow, temperature, wind, visibility: weather.visibility || 'auto' }
}

/** An object as source code, without the fields that are undefined. */
function literal(fields: Record<string, string | number | undefined>): string {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined)
  return given.length > 0 ? `{ ${given.map((field) => field.join(': ')).join(', ')} }` : ''
}

/** The three lines that put this weather on the model as it is in its file. */
export function toCode(settings: Settings): string {
  const round = (value: number): number => Number(value.toPrecision(4))
  const { rain, snow, windSpeed, windFrom, visibility, temperature, scale, up } = settings
  const conditions = literal({
    rain: round(rain) || undefined,
    snow: round(snow) || undefined,
    wind: windSpeed > 0 ? literal({ speed: round(windSpeed), from: windFrom }) : undefined,
    visibility: visibility || undefined,
    temperature,
  })
  const options = literal({
    unitsPerMetre: scale === 1 ? undefined : round(1 / scale),
    up: up === 'z' ? "'z'" : undefined,
  })
  return [
    "import { SceneWeather } from 'mizzle/three'",
    "import { advanceGround } from 'mizzle/weather'",
    '',
    `const weather = new SceneWeather(scene, camera, ${conditions}${options && `, ${options}`})`,
    `advanceGround(weather.world, ${round(settings.hours)} * 3600)`,
    'weather.update(dt) // in each frame, before rendering',
  ].join('\n')
}
