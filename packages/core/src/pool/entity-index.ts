import type { EntityId } from 'bitecs'
import type { Pool } from './pool'

/** A walk of all ids pays while at least this share of them are the pool's. */
const DENSE_ENOUGH = 1 / 4

/** Which row each particle entity of a world stands for. */
export class EntityIndex {
  readonly pools: (Pool | undefined)[] = []
  readonly rows: number[] = []

  set(entity: EntityId, pool: Pool, row: number): void {
    while (this.pools.length <= entity) {
      this.pools.push(undefined)
      this.rows.push(0)
    }
    this.pools[entity] = pool
    this.rows[entity] = row
  }

  /** Whether a pool's entities are best found by a walk of all ids, which reads stores in order. */
  isDense(pool: Pool): boolean {
    return pool.count >= this.pools.length * DENSE_ENOUGH
  }

  /** The game has removed this entity, or taken it over by removing its `Lifetime`. */
  lose(entity: EntityId): void {
    const pool = this.pools[entity]
    if (!pool) return
    this.pools[entity] = undefined
    pool.mirror?.lose(this.rows[entity])
  }
}
