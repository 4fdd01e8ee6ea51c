import { addComponent, type EntityId, observe, onRemove, removeEntity, type World } from 'bitecs'

/** A hold on an entity that weather made. `entity` is 0 once it has been removed, by anyone. */
export interface Hold {
  entity: EntityId
}

/**
 * Weather's entities. A game may remove them, as when it clears a level, and bitECS reuses an id
 * at once, so each removal must be seen.
 */
export class Owned {
  private readonly Tag = {}
  private readonly holds = new Map<EntityId, Hold>()
  private readonly unobserve: () => void

  constructor(private readonly world: World) {
    this.unobserve = observe(world, onRemove(this.Tag), (entity) => {
      const hold = this.holds.get(entity)
      if (hold) hold.entity = 0
      this.holds.delete(entity)
    })
  }

  hold(entity: EntityId): Hold {
    const hold = { entity }
    addComponent(this.world, entity, this.Tag)
    this.holds.set(entity, hold)
    return hold
  }

  remove({ entity }: Hold): void {
    if (entity !== 0) removeEntity(this.world, entity)
  }

  dispose(): void {
    for (const hold of [...this.holds.values()]) this.remove(hold)
    this.unobserve()
  }
}
