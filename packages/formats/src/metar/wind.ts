import { MizzleError } from 'mizzle'
import type { Wind } from 'mizzle/weather'
import { LIMITS } from '../limits'

/** m/s in each unit. */
const UNITS: Record<string, number> = { KT: 1852 / 3600, MPS: 1, KMH: 1 / 3.6, 'KM/H': 1 / 3.6 }
const WIND = /^E?(\d{3}|VRB|\/{3})P?(\d{2,3})(?:GP?(\d{2,3}))?(KT|MPS|KMH|KM\/H)S?$/

/** Read here because metar-taf-parser takes KMH for knots, and 105 knots for 10. */
export function readWind(groups: readonly string[]): Wind | undefined {
  const match = groups.map((group) => WIND.exec(group)).find((found) => found !== null)
  if (!match) return undefined
  const [group, bearing, mean, peak, unit] = match
  const from = Number(bearing)
  const speed = Number(mean) * UNITS[unit]
  const strongest = Math.max(speed, Number(peak ?? 0) * UNITS[unit])
  if (from > 360 || strongest > LIMITS.wind.max) {
    const allowed = `a bearing up to 360 and a speed up to ${LIMITS.wind.max} m/s`
    throw new MizzleError('metar.wind', group, allowed)
  }
  const wind: Wind = { speed, gust: peak ? strongest : 'auto' }
  // A calm or variable wind has no bearing.
  if (speed > 0 && !Number.isNaN(from)) wind.from = from % 360
  return wind
}
