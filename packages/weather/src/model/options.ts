import type { EntityId } from 'bitecs'
import {
  type AnchorFunction,
  type ColourValue,
  type Loose,
  MizzleError,
  schema as s,
  type Vec3,
} from 'mizzle'
import { type Heightfield, readTerrain, type Terrain } from '../terrain/terrain'
import type { Rgba } from './scene'

/** Artistic overrides. They change what is seen, and never the ground or `Drop.diameter`. */
export interface WeatherStyle {
  /** The colour of all that falls. Its alpha multiplies each kind's own. */
  colour?: ColourValue | 'auto'
  /** Multiplies the drawn size. */
  size?: number
  /** Multiplies the fall speed. */
  speed?: number
  /** The type of the particles' look. It starts as `'streak'`. Those of snow and hail are short. */
  look?: 'point' | 'streak'
  fogColour?: ColourValue | 'auto'
}

/** A box that is kept dry, such as the viewer's car or room. */
export interface Shelter {
  /** Metres. */
  size: Vec3
  /** Metres from the viewer or the entity to the middle of the box. */
  center?: Vec3
  /** An entity whose `Position` and `Rotation` the box follows. Left out, it follows the viewer. */
  attachTo?: EntityId
}

/** How weather is simulated. A key that is left out keeps its value. */
export interface WeatherOptions {
  /** The most particles, splashes included. It starts at 100,000. */
  budget?: number
  /** The ground, for which weather adds the collider. `null` is none. */
  terrain?: Terrain | null
  /**
   * Whether there is an endless plane at y = 0. It starts as `'auto'`, which has one only while
   * there is no terrain and no fixed mesh collider.
   */
  floor?: 'auto' | boolean
  /**
   * Metres across a cell of the ground's state. `'auto'` is 1/512 of the terrain, at least
   * 0.5. Near a viewer, colliders and their shade get cells of 0.5 m however large this is.
   */
  groundCell?: number | 'auto'
  /** Seconds for standing water to fall to 1/e of its depth. It starts at 600. */
  drainTime?: number
  /** Seconds that pass on the ground in each second: a time-lapse at no extra cost a frame. */
  groundTimeScale?: number
  shelter?: Shelter | null
  style?: WeatherStyle
}

const LARGEST_BUDGET = 4_000_000

const colour = s.optional(
  s.either(
    [s.choice(['auto']), s.colour()],
    `'auto' or a colour, such as '#rrggbb', 0xrrggbb or [r, g, b, a?]`,
  ),
)
const styleSchema = s.object({
  colour,
  size: s.optional(s.number({ min: 0.05, max: 20 })),
  speed: s.optional(s.number({ min: 0.05, max: 20 })),
  look: s.optional(s.choice(['point', 'streak'])),
  fogColour: colour,
})
const shelterSchema = s.object({
  size: s.vec3({ min: 0.01, max: 1000, unit: 'm' }),
  center: s.optional(s.vec3({ min: -1000, max: 1000, unit: 'm' }), [0, 0, 0]),
  // Core checks it.
  attachTo: s.optional(s.anything() as s.Schema<EntityId | AnchorFunction>),
})
const optionsSchema = s.object({
  budget: s.optional(s.integer({ min: 0, max: LARGEST_BUDGET })),
  // Named so that a misspelling finds it. `readTerrain` checks the terrain itself.
  terrain: s.optional(s.boolean()),
  floor: s.optional(s.either([s.choice(['auto']), s.boolean()], `'auto', true or false`)),
  groundCell: s.optional(
    s.either(
      [s.choice(['auto']), s.number({ min: 0.05, max: 1000 })],
      `'auto' or a number from 0.05 to 1000 (m)`,
    ),
  ),
  drainTime: s.optional(s.number({ min: 1, unit: 's' })),
  groundTimeScale: s.optional(s.number({ min: 0, max: 86_400 })),
  shelter: s.optional(shelterSchema),
  style: s.optional(styleSchema),
})

/** A style with every key. */
export interface Style {
  readonly colour: Rgba | 'auto'
  readonly size: number
  readonly speed: number
  readonly look: 'point' | 'streak'
  readonly fogColour: Rgba | 'auto'
}

/**
 * The resolved options. A value that was not set again keeps its identity, so `===` detects a
 * change.
 */
export interface Settings {
  readonly budget: number
  readonly terrain: Heightfield | undefined
  readonly floor: 'auto' | boolean
  readonly groundCell: number | 'auto'
  readonly drainTime: number
  readonly groundTimeScale: number
  readonly shelter: s.Output<typeof shelterSchema> | undefined
  readonly style: Style
}

export const DEFAULT_SETTINGS: Settings = {
  budget: 100_000,
  terrain: undefined,
  floor: 'auto',
  groundCell: 'auto',
  drainTime: 600,
  groundTimeScale: 1,
  shelter: undefined,
  style: { colour: 'auto', size: 1, speed: 1, look: 'streak', fogColour: 'auto' },
}

function overlay<T extends object>(base: T, changes: { [K in keyof T]?: T[K] | undefined }): T {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined)
  return { ...base, ...Object.fromEntries(given) }
}

/** Checks `options` and lays them over `settings`, which it leaves as they were. */
export function resolveOptions(settings: Settings, options: Loose<WeatherOptions>): Settings {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new MizzleError('options', options, 'an object')
  }
  const { terrain, shelter } = options
  const plain = { ...options, terrain: undefined, shelter: shelter ?? undefined }
  const given = s.parse(optionsSchema, plain, 'options')
  const next = overlay(settings, {
    ...given,
    style: given.style && overlay(settings.style, given.style),
    terrain:
      terrain === undefined || terrain === null
        ? undefined
        : readTerrain(terrain as Terrain, 'options.terrain'),
  })
  return {
    ...next,
    terrain: terrain === null ? undefined : next.terrain,
    shelter: shelter === null ? undefined : next.shelter,
  }
}
