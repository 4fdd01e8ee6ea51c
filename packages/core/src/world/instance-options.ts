import { addComponent, type EntityId } from 'bitecs'
import { MizzleError } from '../base/error'
import { copy } from '../base/maths/vector'
import * as s from '../base/schema'
import type { ObjectOutput } from '../base/schema/fields'
import { ensureSlot, type Store } from '../ecs/components'
import { customComponent } from '../effect/columns'
import { groupsSchema } from '../effect/groups'
import type { Program } from '../effect/program'
import { componentValuesSchema } from '../effect/start'
import { GREATEST_SCALE, GREATEST_TIME_SCALE, Instance, StartingValues } from '../pool/instance'
import type { ParticleState } from './state'

/** The options by which emitters of one effect differ. */
export const instanceEntries = {
  /** Multiplies every length, speed and acceleration. Change it later through `Scale`. */
  scale: s.optional(s.number({ min: 0, max: GREATEST_SCALE })),
  /** Multiplies the colour and alpha that particles are drawn with. Change it through `Tint`. */
  tint: s.optional(s.colour()),
  /** How fast its time runs; 0 pauses it. Change it through `TimeScale`. */
  timeScale: s.optional(s.number({ min: 0, max: GREATEST_TIME_SCALE })),
  /** Starting values of registered components, in place of the effect's. */
  components: s.optional(componentValuesSchema),
  /** The groups of force fields that act on it, in place of each layer's `fields`. */
  fields: s.optional(groupsSchema),
  /** The groups of colliders that it meets, in place of each layer's `collision.groups`. */
  colliders: s.optional(groupsSchema),
}

export type InstanceOptions = Partial<ObjectOutput<typeof instanceEntries>>
type ComponentValues = NonNullable<InstanceOptions['components']>

/** Refuses the options that this world or this effect has no use for. */
export function checkInstance(
  state: ParticleState,
  { plans }: Program,
  { components, colliders }: InstanceOptions,
): void {
  for (const name in components) customComponent(state, name, components[name], 'options')
  if (colliders && !plans.some(({ settings }) => settings.collision))
    throw new MizzleError('options.colliders', colliders, 'left out, as no layer has a collision')
}

function write(store: Store, entity: EntityId, value: number): void {
  ensureSlot(store, entity)
  store[entity] = value
}

/** The emitter does not get the components, or the game's queries would take it for a particle. */
function storeValues(
  { custom }: ParticleState,
  entity: EntityId,
  components: ComponentValues,
): StartingValues {
  const widths = new Map<Store, number>()
  for (const [name, values] of Object.entries(components)) {
    for (const [key, [low, high]] of Object.entries(values)) {
      const store = (custom.get(name) as Record<string, Store>)[key]
      if (!ensureSlot(store, entity)) {
        const allowed = `more than the emitter's entity, ${entity}`
        throw new MizzleError(`${name}.${key}.length`, store.length, allowed)
      }
      const before = store[entity]
      store[entity] = low
      // An array of integers cuts off a fraction, where a column of them rounds it.
      if (Math.fround(store[entity]) !== Math.fround(low)) store[entity] = Math.round(low)
      if (Math.abs(Math.fround(store[entity]) - Math.fround(low)) > 0.5) {
        store[entity] = before
        const allowed = `a number that its ${store.constructor.name} can hold`
        throw new MizzleError(`options.components.${name}.${key}`, low, allowed)
      }
      widths.set(store, high === low ? 0 : high - store[entity])
    }
  }
  return new StartingValues(entity, Object.keys(components), widths)
}

/** Writes a new emitter's values in their stores, over those of the last entity with its id. */
export function createInstance(
  state: ParticleState,
  entity: EntityId,
  { scale = 1, tint, timeScale = 1, components, fields, colliders }: InstanceOptions,
): Instance {
  const { Scale, Tint, TimeScale } = state.components
  const instance = new Instance()
  if (components) instance.values = storeValues(state, entity, components)
  copy(instance.noiseShift, state.origin)
  instance.fields = fields
  instance.colliders = colliders
  instance.timeScale = timeScale
  write(Scale.value, entity, scale)
  write(TimeScale.value, entity, timeScale)
  write(Tint.r, entity, tint ? tint[0] : 1)
  write(Tint.g, entity, tint ? tint[1] : 1)
  write(Tint.b, entity, tint ? tint[2] : 1)
  write(Tint.a, entity, tint ? tint[3] : 1)
  return instance
}

/** The game's observers run as each component is added, and one may remove the emitter. */
export function addInstanceComponents(state: ParticleState, entity: EntityId): void {
  const { world, components, emitters } = state
  if (emitters.byEntity.has(entity)) addComponent(world, entity, components.Scale)
  if (emitters.byEntity.has(entity)) addComponent(world, entity, components.Tint)
  if (emitters.byEntity.has(entity)) addComponent(world, entity, components.TimeScale)
}
