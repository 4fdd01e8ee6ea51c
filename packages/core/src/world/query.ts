import type { EntityId, World } from 'bitecs'
import { MizzleError } from '../base/error'
import { isObject } from '../base/hosts'
import type { EntityHandle } from '../ecs/handle'
import type { ParticleBatch } from '../pool/batch'
import { BatchFilter, sameTerms } from './query-terms'
import { type ParticleState, stateOf } from './state'

const CACHED_QUERIES = 64

interface CachedQuery {
  readonly terms: readonly object[]
  readonly filter: BatchFilter
  batches: readonly ParticleBatch[]
  version: number
}

class QueryCache {
  readonly queries: CachedQuery[] = []
}

function queryOf(state: ParticleState, terms: readonly object[]): CachedQuery {
  const { queries } = state.part(QueryCache)
  for (let i = 0; i < queries.length; i++) if (sameTerms(queries[i].terms, terms)) return queries[i]
  const filter = new BatchFilter(state, terms)
  if (queries.length >= CACHED_QUERIES) queries.shift()
  queries.push({ terms: [...terms], filter, batches: [], version: -1 })
  return queries[queries.length - 1]
}

/** Whether the game's tags still pick the same batches. This allocates nothing, unlike a new list. */
function picksSame(
  { emitters: { all } }: ParticleState,
  { filter, batches }: CachedQuery,
): boolean {
  let count = 0
  for (let i = 0; i < all.length; i++) {
    const { pools, isRemoved } = all[i]
    for (let n = 0; n < pools.length && !isRemoved; n++)
      if (filter.accepts(pools[n]) && batches[count++] !== pools[n]) return false
  }
  return count === batches.length
}

/**
 * The batches that match all these terms, empty ones included, oldest emitter first. A term is a
 * component of the particles, a tag or other component of their emitter, or `Not`, `Or` or `And`.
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
  const { filter } = query
  if (
    query.version !== state.emitters.version ||
    (filter.readsEmitters && !picksSame(state, query))
  ) {
    const batches: ParticleBatch[] = []
    for (const { pools } of state.emitters.byEntity.values()) {
      for (const pool of pools) if (filter.accepts(pool)) batches.push(pool)
    }
    query.batches = batches
    query.version = state.emitters.version
  }
  return query.batches
}

/** The particles of the world, or of one emitter. One that has been removed has none. */
export function countParticles(world: World, emitter?: EntityId | EntityHandle): number {
  const { emitters } = stateOf(world)
  const { all, byEntity } = emitters
  if (isObject(emitter)) return emitters.find(emitter)?.count() ?? 0
  if (emitter !== undefined) return byEntity.get(emitter as EntityId)?.count() ?? 0
  let count = 0
  for (let i = 0; i < all.length; i++) count += all[i].count()
  return count
}
