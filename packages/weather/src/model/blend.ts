import { daylight } from '../laws/daylight'
import {
  CLEAR_AIR,
  drizzleExtinction,
  hailExtinction,
  OPTICAL_RANGE,
  rainExtinction,
  snowExtinction,
} from '../laws/extinction'
import { GUST_FACTOR } from '../laws/wind-profile'
import type { Conditions, Weather } from './conditions'

const FAIR_CLOUD = 0.2
const OVERCAST_RATE = 0.5 // mm/h that needs a full sky of cloud

type Mix = (from: number, to: number, share: number) => number

const linear: Mix = (from, to, share) => from + (to - from) * share
/**
 * The eye judges distance by ratio. A linear blend from 40 km would look clear until its very end.
 */
const geometric: Mix = (from, to, share) => from * (to / from) ** share
const shortestTurn: Mix = (from, to, share) =>
  wrapDegrees(from + (wrapDegrees(to - from + 180) - 180) * share)

function wrapDegrees(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360
}

/**
 * One interpolated value. Each has its own start and end times, so setting one disturbs no other.
 */
class Channel {
  private from = 0
  private start = 0
  private end = 0
  private value = 0

  constructor(
    private target: number | 'auto',
    private readonly mix: Mix = linear,
  ) {}

  setTarget(target: number | 'auto' | undefined, now: number, over: number): void {
    const followsAlready = target === 'auto' && this.target === 'auto' && now >= this.end
    if (target === undefined || followsAlready) return
    this.from = this.value
    this.target = target
    this.start = now
    this.end = now + over
  }

  /** Computes the value at time `now`. `auto` is the value to use while the target is `'auto'`. */
  evaluate(now: number, auto = 0): number {
    const to = this.target === 'auto' ? auto : this.target
    this.value =
      now >= this.end ? to : this.mix(this.from, to, (now - this.start) / (this.end - this.start))
    return this.value
  }
}

/**
 * Interpolates the conditions towards their targets, and keeps the resolved values in `weather`.
 */
export class Blend {
  readonly weather: Weather = {
    rain: 0,
    drizzle: 0,
    snow: 0,
    hail: 0,
    wind: { speed: 0, from: 0, gust: 0 },
    temperature: 0,
    visibility: 0,
    cloud: 0,
    thunder: false,
    sun: { azimuth: 0, elevation: 0, illuminance: 0 },
    gripScale: 0,
  }
  private now = 0
  private end = 0
  private readonly rain = new Channel(0)
  private readonly drizzle = new Channel(0)
  private readonly snow = new Channel(0)
  private readonly hail = new Channel(0)
  private readonly speed = new Channel(0)
  private readonly from = new Channel(270, shortestTurn)
  private readonly gust = new Channel('auto')
  private readonly temperature = new Channel(10)
  private readonly visibility = new Channel('auto', geometric)
  private readonly cloud = new Channel('auto')
  private readonly thunder = new Channel(0)
  private readonly azimuth = new Channel(180, shortestTurn)
  private readonly elevation = new Channel(45)
  private readonly illuminance = new Channel('auto')
  private readonly gripScale = new Channel(1)

  constructor() {
    this.resolve()
  }

  /** Starts a transition to `conditions` that takes `over` seconds. */
  setTarget(conditions: Conditions, over: number): void {
    const { wind = {}, sun = {}, thunder } = conditions
    const aim = (channel: Channel, target: number | 'auto' | undefined): void =>
      channel.setTarget(target, this.now, over)
    aim(this.rain, conditions.rain)
    aim(this.drizzle, conditions.drizzle)
    aim(this.snow, conditions.snow)
    aim(this.hail, conditions.hail)
    aim(this.speed, wind.speed)
    aim(this.from, wind.from)
    aim(this.gust, wind.gust)
    aim(this.temperature, conditions.temperature)
    aim(this.visibility, conditions.visibility)
    aim(this.cloud, conditions.cloud)
    aim(this.thunder, thunder === undefined ? undefined : Number(thunder))
    aim(this.azimuth, sun.azimuth)
    aim(this.elevation, sun.elevation)
    aim(this.illuminance, sun.illuminance)
    aim(this.gripScale, conditions.gripScale)
    this.end = Math.max(this.end, this.now + over)
    this.resolve()
  }

  /** Lets `dt` seconds pass. Returns whether the weather may have changed. */
  advance(dt: number): boolean {
    const isChanging = this.now < this.end
    this.now += dt
    if (isChanging) this.resolve()
    return isChanging
  }

  private resolve(): void {
    const { weather, now } = this
    const { wind, sun } = weather
    weather.rain = this.rain.evaluate(now)
    weather.drizzle = this.drizzle.evaluate(now)
    weather.snow = this.snow.evaluate(now)
    weather.hail = this.hail.evaluate(now)
    wind.speed = this.speed.evaluate(now)
    wind.from = wrapDegrees(this.from.evaluate(now))
    wind.gust = Math.max(this.gust.evaluate(now, wind.speed * GUST_FACTOR), wind.speed)
    weather.temperature = this.temperature.evaluate(now)
    weather.visibility = this.visibility.evaluate(now, naturalVisibility(weather))
    const storm = this.thunder.evaluate(now)
    weather.thunder = storm > 0.5
    const overcast = Math.min(Math.max(totalRate(weather) / OVERCAST_RATE, storm), 1)
    weather.cloud = this.cloud.evaluate(now, linear(FAIR_CLOUD, 1, overcast))
    sun.azimuth = wrapDegrees(this.azimuth.evaluate(now))
    sun.elevation = this.elevation.evaluate(now)
    sun.illuminance = this.illuminance.evaluate(now, daylight(sun.elevation, weather.cloud))
    weather.gripScale = this.gripScale.evaluate(now)
  }
}

/** All that is falling, in mm/h of water. */
export function totalRate({ rain, drizzle, snow, hail }: Weather): number {
  return rain + drizzle + snow + hail
}

/** Metres that one can see through what is falling, with no fog. */
export function naturalVisibility({ rain, drizzle, snow, hail }: Weather): number {
  const falling =
    rainExtinction(rain) + drizzleExtinction(drizzle) + snowExtinction(snow) + hailExtinction(hail)
  return OPTICAL_RANGE / (CLEAR_AIR + falling)
}
