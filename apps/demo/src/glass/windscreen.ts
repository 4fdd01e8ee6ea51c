import type { Weather } from 'mizzle/weather'
import { clamp, DEGREE } from '../measures'
import { type GlassState, MAX_GLASS_DROPS } from '../scene/frame'
import { WINDSCREEN } from '../world'
import { createRandom } from '../world/random'
import { createGlass, LARGEST_DROP, moveDrops } from './drops'
import { createMerger } from './merge'
import { createWipers, moveWipers } from './wipers'

/**
 * Only the larger drops are drawn. A kind has `density × rate^0.6` of them in a cubic metre,
 * which fall at `speed` m/s and leave marks of a radius from `least` to `most` metres.
 */
const KINDS = [
  { name: 'rain', density: 9, speed: 6.5, least: 0.0024, most: 0.0078, frozen: 0 },
  { name: 'drizzle', density: 45, speed: 1.5, least: 0.0014, most: 0.0034, frozen: 0 },
  { name: 'snow', density: 14, speed: 1, least: 0.003, most: 0.0085, frozen: 1 },
  { name: 'hail', density: 0.7, speed: 9, least: 0.002, most: 0.005, frozen: 0.4 },
] as const
const DENSITY_POWER = 0.6
/** m² of pane, seen from above and from ahead. */
const AREA = WINDSCREEN.width * WINDSCREEN.height
const PLAN_AREA = AREA * Math.sin(WINDSCREEN.rake * DEGREE)
const FRONT_AREA = AREA * Math.cos(WINDSCREEN.rake * DEGREE)
/** The most times a second that the glass is refilled: any faster, drops would only flicker. */
const TURNOVER = 1.2
const MOST_SWELL = 1.6
/** Seconds for a flake to melt on the heated glass at 0 °C, and more for each degree of frost. */
const MELT_TIME = 2.2
const MELT_TIME_PER_DEGREE = 0.25

/** What the windscreen is exposed to. */
export interface Onslaught {
  weather: Readonly<Weather>
  /** m/s of air that meets the car head on. */
  airspeed: number
  /** 0 under cover, 1 in the open. */
  exposure: number
  wipers: boolean
  /** The most drops to keep. */
  capacity: number
}

/** The glass and what happens on it. */
export interface Windscreen {
  readonly glass: GlassState
  step(onslaught: Onslaught, dt: number): void
}

/** Drops a second: those in the air that the pane sweeps out, as they fall and as it moves. */
function landingRate(kind: (typeof KINDS)[number], onslaught: Onslaught): number {
  const density = kind.density * onslaught.weather[kind.name] ** DENSITY_POWER
  const swept = Math.max(0, kind.speed * PLAN_AREA + onslaught.airspeed * FRONT_AREA)
  return density * swept * onslaught.exposure
}

/** A dry windscreen with parked wipers. */
export function createWindscreen(): Windscreen {
  const glass = createGlass()
  const wipers = createWipers()
  const merge = createMerger()
  const random = createRandom(7)
  const owed = new Float64Array(KINDS.length)

  function land(kind: (typeof KINDS)[number], capacity: number, swell: number): void {
    // On full glass a new drop replaces an old one, so that the rain never seems to stop.
    const row = glass.count < capacity ? glass.count++ : Math.floor(random() * glass.count)
    glass.x[row] = (random() - 0.5) * WINDSCREEN.width
    glass.y[row] = random() * WINDSCREEN.height
    const radius = kind.least + (kind.most - kind.least) * random() ** 2
    glass.radius[row] = Math.min(LARGEST_DROP, radius * swell)
    glass.frozen[row] = kind.frozen
    glass.tail[row] = 0
  }

  function step(onslaught: Onslaught, dt: number): void {
    const capacity = Math.min(onslaught.capacity, MAX_GLASS_DROPS)
    glass.count = Math.min(glass.count, capacity)
    let total = 0
    for (const kind of KINDS) total += landingRate(kind, onslaught)
    // Past the turnover, the same water lands as fewer and larger drops.
    const excess = Math.max(1, total / (TURNOVER * capacity))
    const swell = Math.min(MOST_SWELL, Math.cbrt(excess))
    for (let i = 0; i < KINDS.length; i++) {
      owed[i] += (landingRate(KINDS[i], onslaught) / excess) * dt
      for (; owed[i] >= 1; owed[i]--) land(KINDS[i], capacity, swell)
    }
    const frost = clamp(-onslaught.weather.temperature, -6, 30)
    moveDrops(glass, onslaught.airspeed, MELT_TIME + MELT_TIME_PER_DEGREE * frost, dt)
    merge(glass)
    moveWipers(wipers, glass, total, onslaught.wipers, dt)
  }

  return { glass, step }
}
