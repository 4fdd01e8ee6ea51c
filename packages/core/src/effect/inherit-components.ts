import { MizzleError } from '../base/error'
import { oneOf } from '../base/schema'
import type { NamedLayer } from './effect'
import type { SubEmitter } from './emission'
import type { LayerSettings } from './layer'
import { MOST_COMPONENTS } from './limits'

/** The custom components that a sub-emitter hands from a layer's particles to their children. */
export function inheritedNames(parent: LayerSettings, { inherit }: SubEmitter): readonly string[] {
  return inherit.components === true ? Object.keys(parent.components) : inherit.components || []
}

/** Gives a layer those of these components that it lacks, with every field at 0. */
export function withComponents(layer: NamedLayer, names: readonly string[]): NamedLayer {
  const { settings, field } = layer
  if (names.length === 0) return layer
  const components = { ...settings.components }
  for (const name of names) components[name] ??= {}
  const all = Object.keys(components)
  if (all.length > MOST_COMPONENTS) {
    const allowed = `at most ${MOST_COMPONENTS}, with those from its parents and its emitter`
    throw new MizzleError(`${field}.components`, all, allowed)
  }
  return { ...layer, settings: { ...settings, components } }
}

/** Gives each layer the components that it inherits. Parents must come before their children. */
export function inheritComponents(given: readonly NamedLayer[]): NamedLayer[] {
  const layers = [...given]
  for (const { settings, field } of layers) {
    const own = Object.keys(settings.components)
    settings.subEmitters.forEach((sub, i) => {
      const names = inheritedNames(settings, sub)
      const path = `${field}.subEmitters[${i}].inherit.components`
      if (own.length === 0 && (names.length > 0 || sub.inherit.components === true))
        throw new MizzleError(path, sub.inherit.components, 'left out, as the layer has none')
      const unknown = names.find((name) => !own.includes(name))
      if (unknown)
        throw new MizzleError(path, unknown, `a component of the layer: ${oneOf(own, unknown)}`)
      const child = layers.findIndex(({ name }) => name === sub.layer)
      layers[child] = withComponents(layers[child], names)
    })
  }
  return layers
}
