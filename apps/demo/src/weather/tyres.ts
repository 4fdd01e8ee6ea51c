import type { EntityId } from 'bitecs'
import { addEmitter, type Effect, setEmitterRateScale } from 'mizzle'
import { pressTrack, sampleGround } from 'mizzle/weather'
import type { GameWorld } from '../game/world'
import { clamp, GRAVITY } from '../measures'
import type { Frame } from '../scene/frame'
import type { Quality } from '../scene/quality'
import { CAR } from '../world'

/** m/s at which a tyre starts to throw what it runs over, and at which it throws most. */
const THROW_FROM = 2.5
const THROW_FULL = 22
/** Metres of standing water that start a puddle and make a deep one, and of snow that flies. */
export const PUDDLE = { shallow: 0.004, deep: 0.025 } as const
const LOOSE_SNOW = 0.02
/** The share of the spray that each tier draws, since mist near the camera covers many pixels. */
const THICKNESS: Readonly<Record<Quality, number>> = { low: 0.45, medium: 1, high: 1 }
/** Metres. A longer move in one frame is a jump to somewhere else, and leaves no track. */
const LONGEST_TRACK = 15

const fading = [
  [0, 1],
  [0.6, 0.8],
  [1, 0],
] as const

function cloud(colour: string, rate: number): Effect {
  return {
    rate,
    lifetime: [0.45, 0.8],
    inheritVelocity: 0.85,
    velocity: [
      [-0.7, 0.7],
      [0.3, 1.4],
      [0, 1],
    ],
    drag: 1.1,
    size: [0.4, 0.6],
    angle: [0, 360],
    colour,
    look: {
      texture: 'smoke',
      lit: true,
      sort: 'none',
      distanceFade: { near: [1, 3.5] },
      sizeOverLife: [
        [0, 0.6],
        [1, 3.6],
      ],
      alphaOverLife: [
        [0, 0],
        [0.1, 1],
        [1, 0],
      ],
    },
  }
}

/** Drops thrown up and back, and outwards on the `side` (−1 left, 1 right) at `fling` m/s. */
function thrown(side: number, fling: number, rate: number, colour: string): Effect {
  const outwards = [0, side * fling].sort((a, b) => a - b) as [number, number]
  return {
    rate,
    lifetime: [0.3, 0.6],
    shape: { type: 'box', size: [CAR.tyreWidth, 0.05, 0.2] },
    inheritVelocity: 0.82,
    velocity: [outwards, [1.2, 3.6], [0, 1.5]],
    gravity: [0, -GRAVITY, 0],
    drag: 0.5,
    size: [0.006, 0.018],
    colour,
    look: { type: 'streak', lit: true, sort: 'none', alphaOverLife: fading },
  }
}

function addWheel(world: GameWorld, car: EntityId, side: number, end: number) {
  const right = (side * CAR.track) / 2
  const ahead = (end * CAR.wheelbase) / 2
  const place = { attachTo: car, position: [right, 0.1, CAR.wheelRadius - ahead] } as const
  const add = (effect: Effect): EntityId => {
    const emitter = addEmitter(world, effect, place)
    setEmitterRateScale(world, emitter, 0)
    return emitter
  }
  const isRear = end < 0
  const spray = { ...thrown(side, 1.1, 420, '#dde8f2a0'), layers: { mist: cloud('#e2e9f170', 45) } }
  const powder = { ...thrown(side, 1, 200, '#ffffffe0'), layers: { mist: cloud('#ffffffa0', 40) } }
  return {
    right,
    ahead,
    x: Number.NaN,
    z: Number.NaN,
    // The front tyres part a puddle; the rear ones trail spray and powder.
    water: add(isRear ? spray : thrown(side, 4.5, 700, '#dde8f2c0')),
    snow: isRear ? add(powder) : undefined,
  }
}

/** Gives a car's tyres spray, splashes and tracks. Call the result once in each frame. */
export function addTyreEffects(world: GameWorld, car: EntityId): (frame: Frame) => void {
  const { Chassis, Drivetrain } = world.components
  const wheels = [-1, 1].flatMap((side) => [-1, 1].map((end) => addWheel(world, car, side, end)))
  return ({ quality, view }) => {
    const sin = Math.sin(Chassis.yaw[car])
    const cos = Math.cos(Chassis.yaw[car])
    const speed = Math.abs(Chassis.speed[car]) + Drivetrain.skid[car]
    const share = clamp((speed - THROW_FROM) / (THROW_FULL - THROW_FROM), 0, 1)
    // From inside, spray shows only in the mirror, and the low tier's has no particles.
    const isSeen = quality !== 'low' || view !== 'cockpit'
    const vigour = isSeen ? THICKNESS[quality] * share ** 0.7 : 0
    for (const wheel of wheels) {
      const x = Chassis.x[car] + wheel.right * cos - wheel.ahead * sin
      const z = Chassis.z[car] - wheel.right * sin - wheel.ahead * cos
      const { wetness, waterDepth, snowDepth } = sampleGround(world, x, z, world.scratch.ground)
      const snow = Math.min(1, snowDepth / LOOSE_SNOW)
      const puddle = clamp((waterDepth - PUDDLE.shallow) / (PUDDLE.deep - PUDDLE.shallow), 0, 1)
      const water = wheel.ahead < 0 ? wetness : puddle
      setEmitterRateScale(world, wheel.water, vigour * water * (1 - snow))
      if (wheel.snow !== undefined) setEmitterRateScale(world, wheel.snow, vigour * snow)
      const moved = Math.hypot(x - wheel.x, z - wheel.z)
      if (moved > 0 && moved < LONGEST_TRACK)
        pressTrack(world, wheel.x, wheel.z, x, z, CAR.tyreWidth)
      wheel.x = x
      wheel.z = z
    }
  }
}
