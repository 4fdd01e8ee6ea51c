import { MizzleError } from '../base/error'
import { substream } from '../base/maths/random'
import { followAnchorOf } from '../ecs/placement'
import { MOST_PARTICLES } from '../effect/limits'
import type { ParticleBatch } from '../pool/batch'
import { Stream } from '../pool/births'
import { followScale } from '../simulation/follow-scale'
import { spawnRows } from '../simulation/spawn/spawn-rows'
import { subEmit } from '../simulation/spawn/sub-emit'
import { poolOf, stateOfPool } from './state'

/**
 * Makes particles now, from the layer's settings, as many as capacity allows. Returns the first new
 * row; they run to `batch.count`. Fetch columns afterwards to give them values of your own.
 */
export function emitParticles(batch: ParticleBatch, count: number): number {
  const pool = poolOf(batch, 'batch')
  if (!(Number.isInteger(count) && count >= 0 && count <= MOST_PARTICLES)) {
    throw new MizzleError('count', count, `a whole number from 0 to ${MOST_PARTICLES}`)
  }
  const state = stateOfPool(pool)
  const { source } = state
  const emitter = state.emitters.byEntity.get(pool.emitter)
  if (!emitter || pool.isReleased) {
    throw new MizzleError('batch.emitter', pool.emitter, 'an emitter that has not been removed')
  }
  const first = pool.count
  followAnchorOf(state, pool.emitter)
  source.reset(emitter.locate())
  followScale(emitter)
  source.ago = pool.clock.step
  source.stream = substream(pool.births.stream, Stream.Manual)
  source.serial = pool.births.takeEvents(count)
  spawnRows(pool, source, count)
  subEmit(emitter, pool, pool.plan.links.birth, first, pool.count)
  return first
}
