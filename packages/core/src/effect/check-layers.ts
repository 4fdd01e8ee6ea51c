import { MizzleError } from '../base/error'
import { oneOf } from '../base/schema'
import type { NamedLayer, ResolvedEffect } from './effect'
import { DEEPEST_CHAIN } from './limits'

/** Refuses options that could do nothing as given: silence would leave the user guessing. */
function checkLayer({ field, settings: layer }: NamedLayer, duration: number): void {
  const need = (isBroken: unknown, key: string, value: unknown, allowed: string): void => {
    if (isBroken) throw new MizzleError(`${field}.${key}`, value, allowed)
  }
  const feelsAir = layer.wind.some((part) => part !== 0)
  const isAimed = layer.direction || layer.target || layer.spread > 0
  need(feelsAir && layer.drag[1] === 0, 'drag', 0, 'above 0, since wind acts through drag')
  const isWeighed = layer.mass.some((mass) => mass !== 1)
  need(isWeighed && layer.drag[1] === 0, 'drag', 0, 'above 0, since mass acts through drag')
  const isStrand = layer.look.type === 'strand'
  need(
    isStrand && layer.collision,
    'collision',
    layer.collision,
    'left out, as strands do not move',
  )
  need(isAimed && !layer.speed, 'speed', undefined, 'given with direction, spread or target')
  need(
    layer.direction && layer.target,
    'direction',
    layer.direction,
    'left out when there is a target',
  )
  layer.bursts.forEach(({ time, repeat = 1, interval }, i) => {
    need(repeat > 1 && !interval, `bursts[${i}].interval`, interval, 'given when a burst repeats')
    need(time >= duration, `bursts[${i}].time`, time, `less than the duration, ${duration} s`)
  })
  const mayRest = layer.collision?.response === 'bounce' || layer.collision?.response === 'slide'
  need(
    mayRest && layer.forceRate,
    'forceRate',
    layer.forceRate,
    'left out when particles bounce or slide, as they would never come to rest',
  )
  const awaitsContact = layer.subEmitters.some(({ on }) => on === 'contact')
  need(
    awaitsContact && !layer.collision,
    'collision',
    undefined,
    'given for a sub-emitter on contact',
  )
}

/** Checks the rules that span fields, and returns the effect with parents before their children. */
export function checkLayers(effect: ResolvedEffect, field: string): ResolvedEffect {
  const { layers, duration, loop } = effect
  if (loop && duration === Infinity) {
    throw new MizzleError(`${field}.duration`, undefined, 'given when the effect loops')
  }
  const names = layers.map(({ name }) => name)
  if (names.indexOf('main') !== names.lastIndexOf('main')) {
    throw new MizzleError(
      `${field}.layers.main`,
      'main',
      'another name: the top level is called main',
    )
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
