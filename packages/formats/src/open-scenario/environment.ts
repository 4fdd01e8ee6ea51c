import { MizzleError } from 'mizzle'
import type { Conditions } from 'mizzle/weather'
import { clampTo, LIMITS } from '../limits'
import { type Attributes, attributesOf } from './attributes'
import type { Scope } from './parameters'
import { childOf, type Element } from './xml'

const FREEZING_KELVIN = 273.15
const KELVIN = {
  min: Math.ceil(LIMITS.temperature.min + FREEZING_KELVIN),
  max: Math.floor(LIMITS.temperature.max + FREEZING_KELVIN),
}
/** A little over a turn, for files that round 2π up. An angle in degrees is mostly beyond it. */
const RADIANS = { min: -6.3, max: 6.3 }
const NOT_NEGATIVE = { min: 0, max: Number.POSITIVE_INFINITY }
/** lux. */
const FULL_SUN = 100_000

const CLOUD_STATES = { free: 0, cloudy: 0.6, overcast: 1, rainy: 1, skyOff: undefined }
const COUNTS = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine']
/** `full` is the mm/h of an `intensity` of 1, and `moderate` that of a fall with no intensity. */
const PRECIPITATION_TYPES = {
  dry: null,
  rain: { kind: 'rain', full: 25, moderate: 5 },
  snow: { kind: 'snow', full: 5, moderate: 1.5 },
} as const

const degrees = (radians: number): number => (radians * 180) / Math.PI
const bearing = (angle: number): number => ((angle % 360) + 360) % 360

/** Drops the keys that are undefined, and gives undefined if none is left. */
function withoutUndefined<T extends object>(values: T): T | undefined {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined)
  return entries.length > 0 ? (Object.fromEntries(entries) as T) : undefined
}

function readPrecipitation(precipitation: Attributes): Conditions {
  const fall = precipitation.choice('precipitationType', PRECIPITATION_TYPES)
  const dry = { rain: 0, drizzle: 0, snow: 0, hail: 0 }
  if (fall === null) return dry
  if (!fall) {
    throw new MizzleError('Precipitation.precipitationType', undefined, 'one of dry, rain, snow')
  }
  const rate = precipitation.number('precipitationIntensity', LIMITS.precipitation, 'mm/h')
  if (rate !== undefined) return { ...dry, [fall.kind]: rate }
  const share = precipitation.number('intensity', { min: 0, max: 1 })
  return { ...dry, [fall.kind]: share === undefined ? fall.moderate : share * fall.full }
}

function readWind(wind: Attributes): Conditions['wind'] {
  const speed = wind.number('speed', LIMITS.wind, 'm/s')
  // The direction it blows towards, anticlockwise from +x, which is east.
  const towards = wind.number('direction', RADIANS, 'rad')
  return withoutUndefined({
    speed,
    from: towards === undefined ? undefined : bearing(270 - degrees(towards)),
    gust: speed === undefined ? undefined : ('auto' as const),
  })
}

function readIlluminance(sun: Attributes): number | undefined {
  const lux = sun.number('illuminance', NOT_NEGATIVE, 'lux')
  if (lux !== undefined) return clampTo(LIMITS.illuminance, lux)
  const intensity = sun.number('intensity', NOT_NEGATIVE, 'lux')
  if (intensity === undefined) return undefined
  // The unit is lux, but CARLA's files give a share of full sunlight.
  return clampTo(LIMITS.illuminance, intensity <= 1 ? intensity * FULL_SUN : intensity)
}

function readSun(sun: Attributes): Conditions['sun'] {
  const azimuth = sun.number('azimuth', RADIANS, 'rad')
  const elevation = sun.number('elevation', RADIANS, 'rad')
  // An elevation past the zenith puts the sun on the other side of the sky.
  const turn = Math.cos(elevation ?? 0) < 0 ? 180 : 0
  return withoutUndefined({
    azimuth: azimuth === undefined ? undefined : bearing(degrees(azimuth) + turn),
    elevation: elevation === undefined ? undefined : degrees(Math.asin(Math.sin(elevation))),
    illuminance: readIlluminance(sun),
  })
}

function readCloud(weather: Attributes): number | undefined {
  // Nine oktas means that the sky cannot be seen.
  const oktas = COUNTS.map((count, i) => [`${count}Oktas`, Math.min(i / 8, 1)] as const)
  return (
    weather.choice('fractionalCloudCover', Object.fromEntries(oktas)) ??
    weather.choice('cloudState', CLOUD_STATES)
  )
}

/** The conditions that an `<Environment>` states. Attributes of no use here are never read. */
export function readEnvironment(environment: Element, scope: Scope): Conditions {
  const read = (element: Element | undefined): Attributes => attributesOf(element, scope)
  const weather = childOf(environment, 'Weather')
  const precipitation = childOf(weather, 'Precipitation')
  const road = read(childOf(environment, 'RoadCondition'))
  const kelvin = read(weather).number('temperature', KELVIN, 'K')
  const range = read(childOf(weather, 'Fog')).number('visualRange', NOT_NEGATIVE, 'm')
  const conditions = withoutUndefined({
    ...(precipitation && readPrecipitation(read(precipitation))),
    wind: readWind(read(childOf(weather, 'Wind'))),
    temperature: kelvin === undefined ? undefined : Number((kelvin - FREEZING_KELVIN).toFixed(6)),
    visibility: range === undefined ? undefined : clampTo(LIMITS.visibility, range),
    cloud: readCloud(read(weather)),
    sun: readSun(read(childOf(weather, 'Sun'))),
    gripScale: road.number('frictionScaleFactor', LIMITS.gripScale),
  })
  return conditions ?? {}
}
