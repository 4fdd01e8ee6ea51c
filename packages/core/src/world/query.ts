import type { EntityId, World } from 'bitecs'
import { MizzleError } from '../base/error'
import type { ParticleBatch } from '../pool/batch'
import { type ParticleState, stateOf } from './state'

const CACHED_QUERIES = 64

interface CachedQuery {
  readonly terms: readonly object[]
  batches: readonly ParticleBatch[]
  version: number
}

class QueryCache {
  readonly queries: CachedQuery[] = []
}

function sameTerms(a: readonly object[], b: readonly object[]): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}

function queryOf(state: ParticleState, terms: readonly object[]): CachedQuery {
  const { queries } = state.part(QueryCache)
  for (let i = 0; i < queries.length; i++) if (sameTerms(queries[i].terms, terms)) return queries[i]
  const known: unknown[] = [...Object.values(state.components), ...state.custom.values()]
  const bad = terms.findIndex((term) => !known.includes(term))
  if (bad >= 0) {
    const allowed = 'built in to this world, or given to registerParticleComponent'
    throw new MizzleError(`components[${bad}]`, terms[bad], allowed)
  }
  if (queries.length >= CACHED_QUERIES) queries.shift()
  queries.push({ terms: [...terms], batches: [], version: -1 })
  return queries[queries.length - 1]
}

/**
 * The batches whose particles have all these components, empty ones included, oldest emitter first.
 * An array once returned never changes, so it is safe to add and remove emitters while walking it.
 */
export function queryParticles(
  world: World,
  components: readonly object[],
): readonly ParticleBatch[] {
  const state = stateOf(world)
  if (!Array.isArray(components)) {
    throw new MizzleError('components', components, 'a list of components, such as [Position]')
  }
  const query = queryOf(state, components)
  if (query.version !== state.emitters.version) {
    const batches: ParticleBatch[] = []
    for (const { pools } of state.emitters.byEntity.values()) {
      for (const pool of pools) if (components.every(pool.has, pool)) batches.push(pool)
    }
    query.batches = batches
    query.version = state.emitters.version
  }
  return query.batches
}

/** The particles of the world, or of one emitter. One that has been removed has none. */
export function countParticles(world: World, emitter?: EntityId): number {
  const { all, byEntity } = stateOf(world).emitters
  if (emitter !== undefined) return byEntity.get(emitter)?.count() ?? 0
  let count = 0
  for (let i = 0; i < all.length; i++) count += all[i].count()
  return count
}
