import * as s from '../base/schema'
import { toPlain } from '../base/schema/plain'
import { checkLayers } from './check-layers'
import { inheritComponents, withComponents } from './inherit-components'
import { type LayerSettings, layerEntries, layerSchema } from './layer'
import { LONGEST_LIFE, MOST_LAYERS } from './limits'

export const effectSchema = s.object({
  ...layerEntries,
  /** More kinds of particle, by name. The top level is itself the layer `main`. */
  layers: s.optional(s.record(layerSchema, { max: MOST_LAYERS }), {}),
  /** Seconds for which it emits. Left out, there is no end. */
  duration: s.optional(s.number({ min: 0.01, max: LONGEST_LIFE, unit: 's' })),
  /** Starts again after each `duration`. */
  loop: s.optional(s.boolean(), false),
})

/** What an emitter runs: plain JSON data. Units are metres, seconds and degrees. */
export interface Effect extends s.Input<typeof effectSchema> {}

/** The effect with its points and colours as plain JSON data. It checks nothing. */
export function plainEffect(effect: unknown): Effect {
  return toPlain(effectSchema, effect) as Effect
}

export interface NamedLayer {
  readonly name: string
  /** The path to this layer, for errors. */
  readonly field: string
  readonly settings: LayerSettings
}

export interface ResolvedEffect {
  /** Each layer comes before those that it makes particles in. */
  readonly layers: readonly NamedLayer[]
  readonly duration: number
  readonly loop: boolean
}

/** Checks all that can be checked without a world. Every layer gains the components in `added`. */
export function resolveEffect(
  effect: unknown,
  field: string,
  added: readonly string[] = [],
): ResolvedEffect {
  const { layers, duration = Infinity, loop, ...main } = s.parse(effectSchema, effect, field)
  const named: NamedLayer[] = Object.entries(layers).map(([name, settings]) => ({
    name,
    field: `${field}.layers.${name}`,
    settings,
  }))
  // A top level that holds nothing but other layers is no layer itself.
  const isLayer =
    named.length === 0 ||
    Object.entries(effect as object).some(
      ([key, value]) => key in layerEntries && value !== undefined,
    )
  if (isLayer) named.unshift({ name: 'main', field, settings: main })
  const checked = checkLayers({ layers: named, duration, loop }, field)
  const given = checked.layers.map((layer) => withComponents(layer, added))
  return { ...checked, layers: inheritComponents(given) }
}
