import type { IWeatherCondition } from 'metar-taf-parser'
import { clampTo, LIMITS } from '../limits'

const METRES_PER_MILE = 1609.344
/** The least visibility that 9999 and CAVOK stand for, in metres. */
const UNLIMITED_VISIBILITY = 10_000
/** The group 0000 stands for any visibility under this many metres. */
const LEAST_REPORTED = 50
/** Typical visibilities in fog and in mist, in metres, for a report that gives no distance. */
const FOG = 500
const MIST = 2000

const METRES = /(?:^| )(\d{4})(?:NDV|[NS]?[EW]?)(?= |$)/
const KILOMETRES = /(?:^| )(\d\d?)KM(?= |$)/
const MILES = /(?:^| )[MP]?(?:(\d{1,3}?)|(?:(\d) ?)?(\d)\/([1-9]\d?))SM(?= |$)/
/** Cloud, temperature and pressure follow the visibility, so a later bare number is not it. */
const PAST_VISIBILITY = /^((FEW|SCT|BKN|OVC)[\d/]|[-M]?\d\d\/[-M]?\d\d$|Q)/

/** Read here because metar-taf-parser rounds eighths of a mile and drops sixteenths. */
function statedMetres(report: string, early: string): number | undefined {
  const miles = MILES.exec(report)
  if (miles) {
    const [, whole, mixed = 0, numerator = 0, denominator = 1] = miles
    return (Number(whole ?? mixed) + Number(numerator) / Number(denominator)) * METRES_PER_MILE
  }
  if (report.includes('CAVOK')) return UNLIMITED_VISIBILITY
  const metres = METRES.exec(early)?.[1]
  if (metres) return metres === '9999' ? UNLIMITED_VISIBILITY : Number(metres)
  const kilometres = KILOMETRES.exec(report)?.[1]
  return kilometres ? 1000 * Number(kilometres) : undefined
}

/** The prevailing visibility in metres. "More than" and "less than" give their bound. */
export function readVisibility(
  groups: readonly string[],
  weather: readonly IWeatherCondition[],
): number | 'auto' {
  const past = groups.findIndex((group) => PAST_VISIBILITY.test(group))
  const early = past < 0 ? groups : groups.slice(0, past)
  const stated = statedMetres(groups.join(' '), early.join(' '))
  if (stated !== undefined) return clampTo(LIMITS.visibility, Math.round(stated) || LEAST_REPORTED)
  // Shallow, patchy and partial fog leave the prevailing visibility open.
  const widespread = weather.filter(({ descriptive }) => !descriptive || descriptive === 'FZ')
  const codes = widespread.flatMap<string>(({ phenomenons }) => phenomenons)
  if (codes.includes('FG')) return FOG
  return codes.includes('BR') ? MIST : 'auto'
}
