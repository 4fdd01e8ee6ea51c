import { MizzleError } from '../base/error'
import { oneOf } from '../base/schema'
import type { NamedLayer, ResolvedEffect } from './effect'
import { DEEPEST_CHAIN } from './limits'
import { traitsOf } from './looks'

/** Refuses options that could do nothing as given: silence would leave the user guessing. */
function checkLayer({ field, settings: layer }: NamedLayer, duration: number): void {
  const { collision, direction, target } = layer
  const refuse = (key: string, allowed: string, value = layer[key as never] as unknown): never => {
    throw new MizzleError(`${field}.${key}`, value, allowed)
  }
  if (layer.drag[1] === 0 && layer.wind.some((part) => part !== 0))
    refuse('drag', 'above 0, since wind acts through drag', 0)
  if (layer.drag[1] === 0 && layer.mass.some((mass) => mass !== 1))
    refuse('drag', 'above 0, since mass acts through drag', 0)
  if (collision && traitsOf(layer.look).isStill)
    refuse('collision', `left out, as ${layer.look.type}s do not move`)
  if ((direction || target || layer.spread > 0) && !layer.speed)
    refuse('speed', 'given with direction, spread or target')
  if (direction && target) refuse('direction', 'left out when there is a target')
  layer.bursts.forEach(({ time, repeat = 1, interval }, i) => {
    if (repeat > 1 && !interval) refuse(`bursts[${i}].interval`, 'given when a burst repeats')
    if (time >= duration) refuse(`bursts[${i}].time`, `less than the duration, ${duration} s`, time)
  })
  if (layer.forceRate && (collision?.response === 'bounce' || collision?.response === 'slide'))
    refuse('forceRate', 'left out when particles bounce or slide, as they would never come to rest')
  if (!collision && layer.subEmitters.some(({ on }) => on === 'contact'))
    refuse('collision', 'given for a sub-emitter on contact')
}

/** Checks the rules that span fields, and returns the effect with parents before their children. */
export function checkLayers(effect: ResolvedEffect, field: string): ResolvedEffect {
  const { layers, duration, loop } = effect
  if (loop && duration === Infinity) {
    throw new MizzleError(`${field}.duration`, undefined, 'given when the effect loops')
  }
  const names = layers.map(({ name }) => name)
  if (names.indexOf('main') !== names.lastIndexOf('main')) {
    const allowed = 'another name: the top level is called main'
    throw new MizzleError(`${field}.layers.main`, 'main', allowed)
  }
  for (const layer of layers) checkLayer(layer, duration)

  const depths = new Map<string, number>()
  const visit = (layer: NamedLayer, chain: readonly string[]): void => {
    if ((depths.get(layer.name) ?? -1) >= chain.length - 1) return
    depths.set(layer.name, chain.length - 1)
    layer.settings.subEmitters.forEach(({ layer: name }, i) => {
      const refuse = (allowed: string): never => {
        throw new MizzleError(`${layer.field}.subEmitters[${i}].layer`, name, allowed)
      }
      const longer = [...chain, name]
      if (chain.includes(name)) refuse(`a layer that makes no cycle, unlike ${longer.join(' → ')}`)
      if (chain.length > DEEPEST_CHAIN) {
        refuse(`at most ${DEEPEST_CHAIN} sub-emitters deep, unlike ${longer.join(' → ')}`)
      }
      visit(layers[names.indexOf(name)] ?? refuse(oneOf(names, name)), longer)
    })
  }
  for (const layer of layers) visit(layer, [layer.name])
  const depthOf = ({ name }: NamedLayer): number => depths.get(name) ?? 0
  return { ...effect, layers: [...layers].sort((a, b) => depthOf(a) - depthOf(b)) }
}
