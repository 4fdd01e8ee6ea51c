import type { ParticleBatch } from '../batch'
import { MOST_PARTICLES } from '../effect/limits'
import { MizzleError } from '../error'
import { substream } from '../maths/random'
import { poolOf } from '../pool/of-batch'
import { followAnchorOf } from '../world/placement'
import { birth } from './birth'
import { Stream } from './streams'
import { subEmit } from './sub-emit'

/**
 * Makes particles now, from the layer's settings, as many as capacity allows. Returns the first new
 * row; they run to `batch.count`. Fetch columns afterwards to give them values of your own.
 */
export function emitParticles(batch: ParticleBatch, count: number): number {
  const pool = poolOf(batch, 'batch')
  if (!(Number.isInteger(count) && count >= 0 && count <= MOST_PARTICLES)) {
    throw new MizzleError('count', count, `a whole number from 0 to ${MOST_PARTICLES}`)
  }
  const { source, emitterOf } = pool.state
  const emitter = emitterOf.get(pool.emitter)
  if (!emitter || pool.isReleased) {
    throw new MizzleError('batch.emitter', pool.emitter, 'an emitter that has not been removed')
  }
  const first = pool.count
  pool.mirror?.settle()
  followAnchorOf(pool.state, pool.emitter)
  source.reset(emitter.locate())
  source.ago = pool.step
  source.stream = substream(pool.stream, Stream.Manual)
  source.serial = pool.events
  pool.events = (pool.events + count) % 2 ** 30
  birth(pool, source, count)
  subEmit(emitter, pool, pool.plan.links.birth, first, pool.count)
  return first
}
