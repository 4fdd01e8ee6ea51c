import type { EntityId, World } from 'bitecs'
import { substream } from '../base/maths/random'
import * as s from '../base/schema'
import { LARGEST } from '../base/schema/fields'
import { addPlaced, placementEntries } from '../ecs/placement'
import type { Effect } from '../effect/effect'
import { programOf } from '../effect/program'
import { EffectInstance } from '../simulation/emitter'
import { stateOf } from './state'

const optionsSchema = s.object({
  ...placementEntries,
  /** Picks the random stream. Left out, each emitter has the next one of its world. */
  seed: s.optional(s.integer({ min: 0, max: 2 ** 32 - 1 })),
  /** Keeps a one-shot emitter when it has finished, for `startEmitter` to fire again. */
  keep: s.optional(s.boolean(), false),
  /** Emits nothing until `startEmitter`. */
  paused: s.optional(s.boolean(), false),
})

/** Options of `addEmitter`. */
export interface EmitterOptions extends s.Input<typeof optionsSchema> {}

/** A fast path for the usual options of a one-shot, as the schema would cost a third of the call. */
function isJustPosition(options: EmitterOptions): boolean {
  for (const key in options) if (key !== 'position') return false
  const position = options?.position
  if (!Array.isArray(position) || position.length !== 3) return false
  for (let i = 0; i < 3; i++) {
    if (!(typeof position[i] === 'number' && Math.abs(position[i]) <= LARGEST)) return false
  }
  return true
}

/**
 * Starts an effect, and returns the emitter's entity. Move it by its `Position` and `Rotation`;
 * `removeEntity` frees all it holds. An effect that comes to an end removes its own emitter.
 */
export function addEmitter(world: World, effect: Effect, options: EmitterOptions = {}): EntityId {
  const state = stateOf(world)
  const program = programOf(state, effect, 'effect')
  const given = isJustPosition(options) ? options : s.parse(optionsSchema, options, 'options')
  return addPlaced(state, given, 'options', (entity) => {
    const family = substream(state.seed, given.seed === undefined ? 0 : 1)
    const stream = substream(family, given.seed ?? state.emittersAdded)
    const emitter = new EffectInstance(state, entity, program, stream, given)
    if (given.seed === undefined) state.emittersAdded++
    return state.emitters.add(emitter)
  })
}
