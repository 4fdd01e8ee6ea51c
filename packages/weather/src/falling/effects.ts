import type { Effect, Look } from 'mizzle'
import type { FallState } from './fall'
import type { Extent } from './kinds'
import { GRAVITY } from './stage'

/** Metres from the camera within which a particle would be a blot on the lens. */
const TOO_NEAR = [0.25, 0.7] as const
/** Metres from the camera by which splashes and bounces have faded out. */
export const IMPACT_REACH = 16
const IMPACT_FADE = { near: TOO_NEAR, far: [10, IMPACT_REACH] } as const
/** The share of its radius at which a box starts to fade. */
const FADE_FROM = 0.6
/** A box's tolerance for meshes, as a share of its radius, and the least that it comes to. */
const MESH_TOLERANCE = 1 / 22
export const LEAST_MESH_TOLERANCE = 0.45 // m
/** m/s² of turbulence for each m/s of wind. */
const TURBULENCE_PER_WIND = 1.1

/** Each box fades out before its sides. The next, whose particles are drawn larger, fades in. */
export function fallingLook({ kind, streaks, extents }: FallState, extent: Extent): Look {
  const inner = extents.filter(({ radius }) => radius < extent.radius).at(-1)
  const shared = {
    lit: true,
    sort: 'none',
    distanceFade: {
      near: inner ? ([inner.radius * FADE_FROM * FADE_FROM, inner.radius] as const) : TOO_NEAR,
      far: [extent.radius * FADE_FROM, extent.radius],
    },
  } as const
  if (streaks) return { type: 'streak', exposure: kind.exposure, ...shared }
  return { type: 'point', ...shared }
}

/** Eddies that grow with the wind, of `speed` m/s. Still air has none. */
export function turbulenceFor(speed: number): Pick<Effect, 'turbulence'> {
  const strength = speed * TURBULENCE_PER_WIND
  return { turbulence: speed > 0 ? { strength, scale: 5, frequency: 0.3 } : undefined }
}

/** Metres short of a fixed mesh at which a box's particles may stop. */
export function meshToleranceOf({ radius }: Extent): number {
  return Math.max(radius * MESH_TOLERANCE, LEAST_MESH_TOLERANCE)
}

/** A box of particles that never die. A `Volume` gives each its size, drag and colour. */
export function fallingEffect(fall: FallState, extent: Extent, capacity: number): Effect {
  return {
    capacity,
    lifetime: 'forever',
    shape: { type: 'box', size: [2 * extent.radius, extent.height, 2 * extent.radius] },
    size: 0,
    colour: [1, 1, 1, 0],
    gravity: [0, -GRAVITY, 0],
    // Any range gives each particle a drag of its own.
    drag: [1, 2],
    forceRate: extent.forceRate,
    spiral: fall.kind.flutters ? { radius: 0.05, frequency: 0.7 } : undefined,
    collision: { response: 'hide', meshTolerance: meshToleranceOf(extent) },
    components: { Drop: {} },
    look: fallingLook(fall, extent),
  }
}

/** Droplets thrown up by raindrops. `Impacts` ends each one's life before it reaches a fixed mesh. */
export function splashEffect(capacity: number): Effect {
  return {
    capacity,
    lifetime: [0.2, 0.35],
    gravity: [0, -GRAVITY, 0],
    collision: { response: 'die', ignoresFixedMeshes: true },
    look: {
      type: 'streak',
      exposure: 0.024,
      lit: true,
      sizeOverLife: [
        [0, 0.85],
        [1, 0.4],
      ],
      sort: 'none',
      alphaOverLife: [
        [0.5, 1],
        [1, 0],
      ],
      distanceFade: IMPACT_FADE,
    },
  }
}

/** Hailstones from their first bounce until they come to rest. */
export function bounceEffect(capacity: number): Effect {
  return {
    capacity,
    lifetime: [0.9, 1.5],
    gravity: [0, -GRAVITY, 0],
    collision: { response: 'bounce', restitution: 0.4, friction: 0.3 },
    components: { Drop: {} },
    look: {
      type: 'point',
      lit: true,
      sort: 'none',
      alphaOverLife: [
        [0.7, 1],
        [1, 0],
      ],
      distanceFade: IMPACT_FADE,
    },
  }
}
