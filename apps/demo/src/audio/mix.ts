import { vec3 } from 'gl-matrix'
import { sampleExposure, sampleGround } from 'mizzle/weather'
import { revsAt } from '../car/gears'
import type { Game } from '../game/game'
import { clamp } from '../measures'
import { isFromInside } from '../scene/frame'
import { WIPERS } from '../world'

/** Firings a second, at idle and at a change of gear. */
const IDLE_PITCH = 28
const TOP_PITCH = 135
/** mm/h of rain, and m/s of wind and of road speed, that are as loud as each gets. */
const LOUDEST_RAIN = 50
const LOUDEST_WIND = 35
const LOUDEST_SPEED = 32
/** Metres at which the car is half as loud. */
const CAR_CARRY = 9
/** m/s of scrub at which tyres start to squeal. */
const SQUEAL_FROM = 1.8

/** How loud each sound is, from 0 to 1. */
export interface Mix {
  /** On the ground all round, and on the car's roof. */
  rain: number
  roof: number
  wind: number
  /** Rumble on any road, hiss on a wet one, and the squeal of a skid. */
  tyres: number
  spray: number
  squeal: number
  wipers: number
  engine: number
  /** Hz. */
  enginePitch: number
  /** 0 in the open air, 1 shut in the car. */
  muffle: number
}

/** A mix with nothing in it. */
export function createMix(): Mix {
  const weather = { rain: 0, roof: 0, wind: 0 }
  const car = { tyres: 0, spray: 0, squeal: 0, wipers: 0, engine: 0, enginePitch: IDLE_PITCH }
  return { ...weather, ...car, muffle: 0 }
}

function loudness(amount: number, loudest: number): number {
  return Math.sqrt(clamp(amount / loudest, 0, 1))
}

/** Works out what is heard from where the camera is. */
export function readMix(mix: Mix, { world, car, frame, cabin }: Game): void {
  const { Drivetrain } = world.components
  const { weather, exposure, airspeed } = cabin.onslaught
  const { camera } = frame
  const inside = Number(isFromInside(frame.view))
  const nearCar = CAR_CARRY / (CAR_CARRY + vec3.distance(camera.position, frame.car.position))
  const speed = Math.abs(frame.car.speed)
  const [x, , z] = frame.car.position
  const { wetness, snowDepth, grip } = sampleGround(world, x, z, world.scratch.ground)

  // Snow falls in silence, drizzle nearly so, and hail is louder than its water.
  const patter = loudness(weather.rain + 0.3 * weather.drizzle + 3 * weather.hail, LOUDEST_RAIN)
  mix.rain = patter * (0.45 + 0.55 * sampleExposure(world, camera.position))
  mix.roof = patter * exposure * (inside || 0.4 * nearCar)
  const wind = inside ? Math.abs(airspeed) : vec3.length(camera.velocity)
  mix.wind = clamp((wind + weather.wind.speed) / LOUDEST_WIND, 0, 1)
  mix.tyres = clamp(speed / LOUDEST_SPEED, 0, 1) * nearCar
  mix.spray = snowDepth > 0.005 ? 0 : mix.tyres * wetness
  mix.squeal = clamp((Drivetrain.skid[car] - SQUEAL_FROM) / 4, 0, 1) * grip * grip * nearCar
  mix.wipers = inside * Math.abs(Math.sin((frame.glass.wiperAngle * Math.PI) / WIPERS.sweep))

  const power = Drivetrain.power[car]
  const revs = Math.max(revsAt(speed), 0.3 * power)
  mix.enginePitch = IDLE_PITCH + (TOP_PITCH - IDLE_PITCH) * revs
  mix.engine = (0.25 + 0.25 * revs + 0.5 * power) * nearCar
  mix.muffle = inside
}
