import { MizzleError } from 'mizzle'

const TIME = /^\d{6}Z$/
const STATION = /^[A-Z][A-Z\d]{3}$/
const PREFIX = /^(METAR|SPECI|COR)$/
/** Remarks, trends and military colour states: what follows is not the weather now. */
const END =
  /^(RMK.*|TEMPO|BECMG|INTER|NOSIG|PROB\d\d|FM\d{4,6}|(BLACK)?(BLU|WHT|GRN|YLO|AMB|RED)[+12]?)$/
/** A forecast's name, or its period of validity. */
const FORECAST = /^(TAF|\d{4}\/\d{4})$/
// Groups that ordinary text does not hold, so they mark a report that has lost its heading.
const WIND = /^\w{3,8}\d\d(KT|MPS|KMH)$/
const SKY = /^(CAVOK|(FEW|SCT|BKN|OVC)\d{3}\w*)$/
/** Some stations leave out the space after the visibility, as in 8000RA. */
const VISIBILITY_THEN_WEATHER = /^(\d{4})([-+]?(?!SM|KT|KM)(?:[A-Z]{2})+)$/
/** Some leave out the space before blowing or drifting weather, as in -SNBLSN. */
const WEATHER_THEN_BLOWING = /^([-+]?(?!VC|RE)(?:[A-Z]{2})+?)((?:BL|DR)[A-Z]{2})$/
const EXAMPLE = 'a METAR, such as "EGNM 211250Z 24018G30KT 3000 +RA BKN008 07/06 Q0994"'

/** Undoes what editors, mail and typing do to a report: case, breaks, quotes, dashes and fractions. */
function splitIntoGroups(text: string): string[] {
  return text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\u2044/g, '/')
    .replace(/\p{Cf}/gu, '')
    .replace(/(^|\s)([-+]) (?=[A-Z]{2})|(\d) (?=(?:SM|KT|MPS|KMH)\b)/g, '$1$2$3')
    .split(/[\s\p{Cc}="'\u2018-\u201d,;.]+/u)
    .filter((group) => group !== '')
}

function withoutHeading(groups: string[], text: string): string[] {
  const time = groups.findIndex((group) => TIME.test(group))
  const end = groups.findIndex((group) => END.test(group))
  if (time >= 0 && (end < 0 || time < end)) return groups.slice(time + 1)
  // The wind comes first, so a number before it is a time or a year, and no visibility.
  const wind = groups.findIndex((group) => WIND.test(group))
  if (wind >= 0 && (end < 0 || wind < end)) return groups.slice(wind)
  if (!groups.some((group) => SKY.test(group))) throw new MizzleError('metar', text, EXAMPLE)
  const rest = groups.filter((group) => !PREFIX.test(group))
  return STATION.test(rest[0]) ? rest.slice(1) : rest
}

/** The groups (words) of one report that describe the present weather, in upper case. */
export function presentGroups(text: string): string[] {
  const groups = splitIntoGroups(text)
  const headings = groups.filter(
    (group, i) => TIME.test(group) && STATION.test(groups[i - 1] ?? ''),
  )
  if (headings.length > 1) {
    throw new MizzleError('metar', text, `one report, not ${headings.length}`)
  }
  const body = withoutHeading(groups, text)
  const end = body.findIndex((group) => END.test(group))
  const present = end < 0 ? body : body.slice(0, end)
  const heading = groups.slice(0, groups.length - body.length + 1)
  if (heading.some((group) => FORECAST.test(group))) {
    throw new MizzleError('metar', text, 'a METAR, not a TAF forecast')
  }
  return present.flatMap(
    (group) =>
      (VISIBILITY_THEN_WEATHER.exec(group) ?? WEATHER_THEN_BLOWING.exec(group))?.slice(1) ?? group,
  )
}
