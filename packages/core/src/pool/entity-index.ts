import type { EntityId } from 'bitecs'
import type { Pool } from './pool'
import { grown, NO_ROWS } from './row-list'

/** A walk of all ids pays while at least this share of them are the pool's. */
const DENSE_ENOUGH = 1 / 4

/** Which row each particle entity of a world stands for. */
export class EntityIndex {
  readonly pools: (Pool | undefined)[] = []
  readonly rows: number[] = []
  /** Filled by `list`. */
  listed = NO_ROWS

  set(entity: EntityId, pool: Pool, row: number): void {
    while (this.pools.length <= entity) {
      this.pools.push(undefined)
      this.rows.push(0)
    }
    this.pools[entity] = pool
    this.rows[entity] = row
  }

  /**
   * Lists the entities of a pool's first `count` rows, and returns how many they are. Where it pays
   * they are in order of id, as stores are read several times faster that way.
   */
  list(pool: Pool, entities: Int32Array, count: number): number {
    this.listed = grown(this.listed, count)
    const { pools, rows, listed } = this
    let length = 0
    if (count < pools.length * DENSE_ENOUGH) {
      for (let row = 0; row < count; row++)
        if (entities[row] !== 0) listed[length++] = entities[row]
      return length
    }
    for (let entity = 0; entity < pools.length; entity++) {
      if (pools[entity] === pool && rows[entity] < count) listed[length++] = entity
    }
    return length
  }

  /** The game has removed this entity, or taken it over by removing its `Lifetime`. */
  lose(entity: EntityId): void {
    const pool = this.pools[entity]
    if (!pool) return
    this.pools[entity] = undefined
    pool.mirror?.lose(this.rows[entity])
  }
}
