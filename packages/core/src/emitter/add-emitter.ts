import type { EntityId, World } from 'bitecs'
import type { Effect } from '../effect/effect'
import { programOf } from '../effect/program'
import { substream } from '../maths/random'
import type { Storage } from '../pool/storage'
import * as s from '../schema'
import { addPlaced, placementEntries } from '../world/placement'
import { stateOf } from '../world/state'
import { allocateAll, Emitter } from './emitter'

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

/**
 * Starts an effect, and returns the emitter's entity. Move it by its `Position` and `Rotation`;
 * `removeEntity` frees all it holds. An effect that comes to an end removes its own emitter.
 */
export function addEmitter(world: World, effect: Effect, options: EmitterOptions = {}): EntityId {
  const state = stateOf(world)
  const program = programOf(state, effect, 'effect')
  const { seed, keep, paused, ...placement } = s.parse(optionsSchema, options, 'options')
  return addPlaced(state, placement, 'options', (entity) => {
    const storages = allocateAll(state, program.plans, ({ demand }) => demand.rows)
    const family = substream(state.seed, seed === undefined ? 0 : 1)
    const emitter = new Emitter(
      state,
      entity,
      program,
      substream(family, seed ?? state.emittersAdded++),
    )
    emitter.poseBefore.copy(emitter.locate())
    // With no position given, the game is likely to write one before the first step.
    emitter.hasJumped = !placement.position && placement.attachTo === undefined
    emitter.isEmitting = !paused
    emitter.isKept = keep
    emitter.canEnd = program.end < Infinity
    emitter.pools = program.plans.map((plan, i) => emitter.createPool(plan, storages[i] as Storage))
    state.emitters.push(emitter)
    state.emitterOf.set(entity, emitter)
    state.version++
    return emitter
  })
}
