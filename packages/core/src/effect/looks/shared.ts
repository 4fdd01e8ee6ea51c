import * as s from '../../base/schema'

const MOST_KEYS = 16

/** Keys of `[share of life, value]`, joined by straight lines and level beyond the ends. */
function curve<In, Out>(value: s.Schema<In, Out>) {
  const key = s.tuple([s.number({ min: 0, max: 1 }), value], '[share of life from 0 to 1, value]')
  return s.check(
    s.list(key, { min: 1, max: MOST_KEYS }),
    (keys) => keys.every(([time], i) => i === 0 || time >= keys[i - 1][0]),
    'keys in order of time',
  )
}

const distances = s.range({ min: 0, unit: 'm' })

/** What every look takes. */
export const shared = {
  /** `'alpha'` covers what is behind; `'additive'` adds light; `'opaque'` also writes depth. */
  blend: s.optional(s.choice(['alpha', 'additive', 'opaque']), 'alpha'),
  /** Multiplies `Colour`. */
  colourOverLife: s.optional(curve(s.colour())),
  /** Multiplies `Colour.a`. */
  alphaOverLife: s.optional(curve(s.number({ min: 0, max: 1 }))),
  /** Multiplies `Size`. */
  sizeOverLife: s.optional(curve(s.number({ min: 0, max: 1000 }))),
  /** Whether ambient light, the sun and lamps light it. Otherwise it shows its own colour. */
  lit: s.optional(s.boolean(), false),
  /** Whether fog hides it with distance. */
  fog: s.optional(s.boolean(), true),
  /** It fades in across the `near` distances from the camera, and out across the `far` ones. */
  distanceFade: s.optional(s.object({ near: s.optional(distances), far: s.optional(distances) })),
  /** Farthest first, oldest first, or as the rows lie. `'auto'` sorts only if order would show. */
  sort: s.optional(s.choice(['auto', 'depth', 'age', 'none']), 'auto'),
  /** Layers of a higher order are drawn over those of a lower. */
  order: s.optional(s.integer({ min: -100, max: 100 }), 0),
  /** The name of a shader hook that was given to the renderer. */
  hook: s.optional(s.name()),
}

/** What the looks that carry a picture take. */
export const textured = {
  /** The name of a built-in texture, or of one that was given to the renderer. */
  texture: s.optional(s.name()),
  /** Treats the texture as a grid of frames, in reading order. */
  flipbook: s.optional(
    s.check(
      s.object({
        columns: s.integer({ min: 1, max: 64 }),
        rows: s.integer({ min: 1, max: 64 }),
        /** Frames in use, if the grid is not full. */
        frames: s.optional(s.integer({ min: 1, max: 4096 })),
        /** `'life'` runs through the frames; `'random'` gives each particle one to keep. */
        play: s.optional(s.choice(['life', 'random']), 'life'),
        /** Runs through the frames in one life. */
        cycles: s.optional(s.number({ min: 0, max: 1000 }), 1),
      }),
      ({ columns, rows, frames = 1 }) => frames <= columns * rows,
      'a flipbook with no more frames than columns × rows',
    ),
  ),
}

/** What the simulation must know of a look. Most looks export no `traits`, and need neither. */
export interface Traits {
  /** Particles age but stay put, because the renderer draws their whole path. */
  readonly isStill?: boolean
  /** Each particle keeps so many past positions, which cover so many seconds. */
  readonly trail?: { readonly points: number; readonly duration: number }
}

/** Adds a rule that spans several keys. `allowed` says what the look must be if it is broken. */
export function withRule<S>(look: S, holds: (look: s.Output<S>) => boolean, allowed: string): S {
  return s.check(look as s.Schema<unknown, s.Output<S>>, holds, allowed) as S
}
