import type { EntityId, World } from 'bitecs'
import type { Effect } from '../effect/effect'
import type { Plan } from '../effect/plan'
import { programOf } from '../effect/program'
import { substream } from '../maths/random'
import type { Storage } from '../pool/storage'
import * as s from '../schema'
import { LARGEST } from '../schema/fields'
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

const startingRows = ({ demand }: Plan): number => demand.rows

/** The usual options of a one-shot. They are valid, and the schema would cost a third of the call. */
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
    const { plans } = program
    const storages = allocateAll(state, plans, startingRows)
    const family = substream(state.seed, given.seed === undefined ? 0 : 1)
    const stream = substream(family, given.seed ?? state.emittersAdded++)
    const emitter = new Emitter(state, entity, program, stream)
    emitter.poseBefore.copy(emitter.locate())
    // With no position given, the game is likely to write one before the first step.
    emitter.hasJumped = !given.position && given.attachTo === undefined
    emitter.isEmitting = !given.paused
    emitter.isKept = given.keep === true
    emitter.canEnd = program.end < Infinity
    emitter.pools = plans.map((plan, i) => emitter.createPool(plan, storages[i] as Storage))
    state.emitters.push(emitter)
    state.emitterOf.set(entity, emitter)
    state.version++
    return emitter
  })
}
