import { type ColourValue, type Loose, schema as s } from 'mizzle'

/** The look of the ready ground when it is dry. */
export interface TerrainLook {
  /** sRGB. By default, the grey of a road. */
  colour?: ColourValue
  /** From 0, a mirror, to 1, matt. 0.8 by default. */
  roughness?: number
}

/** What a `WeatherDrawing` is made with. */
export interface WeatherDrawingOptions {
  /** Whether the weather sets the environment's light and fog colour. `true` by default. */
  daylight?: boolean
  /** Whether to draw a sky behind everything, which meets the fog. `false` by default. */
  sky?: boolean
  /** Whether to draw only that sky's clouds and fog, over the game's own. `false` by default. */
  clouds?: boolean
  /** Whether lamps make beams and haloes in the fog, for eight passes over the view. `false` by default. */
  glow?: boolean
  /** Whether to lay snow over the game's ground and box colliders, or the boxes alone. `true` by default. */
  snow?: boolean | 'roofs'
  /** Whether snow has thickness at the edges of fixed colliders. By default it has unless `snow` is `false`. */
  snowEdges?: boolean
  /** Whether to draw the ground itself: wet, puddled, iced and snowed on. `false` by default. */
  terrain?: boolean | TerrainLook
  /** The most specks in each layer beyond the particles, from 0 to 200,000. 12,000 by default. */
  farSpecks?: number
}

const MAX_SPECKS = 200_000

const terrainLookSchema = s.object({
  colour: s.optional(s.colour(), '#68686a'),
  roughness: s.optional(s.number({ min: 0, max: 1 }), 0.8),
})

const optionsSchema = s.object({
  daylight: s.optional(s.boolean(), true),
  sky: s.optional(s.boolean(), false),
  clouds: s.optional(s.boolean(), false),
  glow: s.optional(s.boolean(), false),
  snow: s.optional(s.either([s.boolean(), s.choice(['roofs'])], "true, false or 'roofs'"), true),
  snowEdges: s.optional(s.boolean()),
  // Checked by its own schema, whose errors then name the field at fault.
  terrain: s.optional(s.anything(), false),
  farSpecks: s.optional(s.integer({ min: 0, max: MAX_SPECKS }), 12_000),
})

/** A `TerrainLook`, resolved. */
export type DryGround = s.Output<typeof terrainLookSchema>

/** The options, resolved. */
export interface Settings extends Required<Omit<WeatherDrawingOptions, 'terrain'>> {
  terrain: DryGround | undefined
}

export function readOptions(options: Loose<WeatherDrawingOptions>): Settings {
  const { terrain, ...given } = s.parse(optionsSchema, options, 'options')
  const settings = { ...given, snowEdges: given.snowEdges ?? given.snow !== false }
  if (terrain === false) return { ...settings, terrain: undefined }
  const look = terrain === true ? {} : terrain
  return { ...settings, terrain: s.parse(terrainLookSchema, look, 'options.terrain') }
}
