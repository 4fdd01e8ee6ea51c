import { type IMetar, parseMetar } from 'metar-taf-parser'
import { MizzleError, schema } from 'mizzle'
import type { Conditions } from 'mizzle/weather'
import { LIMITS } from '../limits'
import { presentGroups } from './groups'
import { readPrecipitation } from './precipitation'
import { readVisibility } from './visibility'
import { readWind } from './wind'

/** Characters or bytes. A report with long remarks has about 300. */
const LONGEST_REPORT = 4096
/** Eighths of the sky (oktas) that each cloud amount covers: the middle of its range. */
const OKTAS: Record<string, number> = { SKC: 0, NSC: 0, FEW: 1.5, SCT: 3.5, BKN: 6, OVC: 8 }
const CLEAR_SKY = /^(CAVOK|CLR|NCD)$/
const HIDDEN_SKY = /^VV(\d{3}|\/{3})$/
const TEMPERATURE = /^([-M]?\d\d)\/(?:[-M]?\d\d|\/\/|M|XX)?$/
const WEATHER_OR_CLOUD = /^([-+]?[A-Z]{2,12}|(FEW|SCT|BKN|OVC)[\d/]{3}.*|[AQ]\d{4})$/

/**
 * The parser needs a heading and a dew point, and gives up on a whole report over a runway or
 * wind group that it does not expect. So it is handed only the groups that are wanted from it.
 */
function parseGroups(groups: readonly string[]): IMetar {
  const wanted = groups.flatMap((group) => {
    const temperature = TEMPERATURE.exec(group)?.[1]
    if (temperature) return `${temperature.replace('-', 'M')}/00`
    if (!WEATHER_OR_CLOUD.test(group)) return []
    return group.replace(/^(FEW|SCT|BKN|OVC)[\d/].*/, '$1')
  })
  return parseMetar(['ZZZZ', '010000Z', ...wanted].join(' '))
}

function readCloud(groups: readonly string[], { clouds }: IMetar): number | 'auto' {
  if (groups.some((group) => HIDDEN_SKY.test(group))) return 1
  // Each layer's amount includes those below it.
  if (clouds.length > 0) return Math.max(...clouds.map(({ quantity }) => OKTAS[quantity])) / 8
  return groups.some((group) => CLEAR_SKY.test(group)) ? 0 : 'auto'
}

function readTemperature({ temperature }: IMetar): number | undefined {
  if (temperature === undefined) return undefined
  const checked = schema.parse(schema.number(LIMITS.temperature), temperature, 'metar.temperature')
  // M00 is parsed as −0.
  return checked + 0
}

/**
 * Reads one METAR or SPECI report, as text or bytes, into conditions for `setWeather`.
 * A report describes the whole sky, so precipitation that it does not name is set to 0.
 * Wind and temperature are left out if the report lacks them.
 */
export function fromMetar(report: string | ArrayBuffer | ArrayBufferView): Conditions {
  const text = schema.decodeText(report, 'metar', LONGEST_REPORT)
  const groups = presentGroups(text)
  const parsed = parseGroups(groups)
  const weather = parsed.weatherConditions.filter(({ intensity }) => intensity !== 'VC')
  const wind = readWind(groups)
  const temperature = readTemperature(parsed)
  const visibility = readVisibility(groups, weather)
  const cloud = readCloud(groups, parsed)

  const readings = [wind, temperature, visibility, cloud, parsed.altimeter, weather[0]]
  if (readings.every((reading) => reading === undefined || reading === 'auto')) {
    throw new MizzleError('metar', text, 'a report with at least one observation in it')
  }
  return {
    ...readPrecipitation(weather, temperature),
    thunder: weather.some(({ descriptive, phenomenons }) =>
      [descriptive, ...phenomenons].some((code) => code === 'TS'),
    ),
    visibility,
    cloud,
    ...(wind && { wind }),
    ...(temperature !== undefined && { temperature }),
  }
}
