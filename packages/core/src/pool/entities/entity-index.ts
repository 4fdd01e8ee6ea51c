import type { EntityId } from 'bitecs'
import type { WorldStores } from '../../ecs/components'

/** Walking all ids is the faster way while at least this share of them are one pool's. */
const DENSE_ENOUGH = 1 / 4

/** The entities of one pool. */
export interface RowOwner {
  readonly entities: Int32Array
  loseEntity(row: number): void
}

/** Which row each particle entity of a world stands for. */
export class EntityIndex {
  readonly owners: (RowOwner | undefined)[] = []
  readonly rows: number[] = []

  set(entity: EntityId, owner: RowOwner | undefined, row: number): void {
    while (this.owners.length <= entity) {
      this.owners.push(undefined)
      this.rows.push(0)
    }
    this.owners[entity] = owner
    this.rows[entity] = row
  }

  /** Whether so many entities are best found by walking all ids, which reads stores in order. */
  isDense(count: number): boolean {
    return count >= this.owners.length * DENSE_ENOUGH
  }

  /** Parts every row from its entity, and leaves the entities' stores alone. */
  forgetAll(): void {
    const { owners, rows } = this
    owners.forEach((owner, entity) => {
      if (owner) owner.entities[rows[entity]] = 0
    })
    owners.length = rows.length = 0
  }

  /** The game has removed this entity, or taken it over by removing its `Lifetime`. */
  lose(entity: EntityId): void {
    const owner = this.owners[entity]
    if (!owner) return
    this.owners[entity] = undefined
    owner.loseEntity(this.rows[entity])
  }
}

export interface MirrorContext extends WorldStores {
  readonly particleEntities: EntityIndex
  /** Call before touching the stores outside a system: `resetWorld` may have given the ids away. */
  noticeReset(): void
}
