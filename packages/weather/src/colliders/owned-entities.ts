import { addComponent, type EntityId, observe, onRemove, removeEntity, type World } from 'bitecs'

/**
 * A handle to an entity that weather created. `entity` becomes 0 when it is removed, whoever
 * removes it.
 */
export interface EntityHandle {
  entity: EntityId
}

/**
 * Tracks the entities that weather creates. A game may remove them, as when it clears a level, and
 * bitECS reuses an id at once, so every removal has to be observed.
 */
export class OwnedEntities {
  private readonly Tag = {}
  private readonly handles = new Map<EntityId, EntityHandle>()
  private readonly unobserve: () => void

  constructor(private readonly world: World) {
    this.unobserve = observe(world, onRemove(this.Tag), (entity) => {
      const handle = this.handles.get(entity)
      if (handle) handle.entity = 0
      this.handles.delete(entity)
    })
  }

  add(entity: EntityId): EntityHandle {
    const handle = { entity }
    addComponent(this.world, entity, this.Tag)
    this.handles.set(entity, handle)
    return handle
  }

  remove({ entity }: EntityHandle): void {
    if (entity !== 0) removeEntity(this.world, entity)
  }

  dispose(): void {
    for (const handle of [...this.handles.values()]) this.remove(handle)
    this.unobserve()
  }
}
