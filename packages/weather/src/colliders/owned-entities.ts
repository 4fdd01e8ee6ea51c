import { type EntityId, removeEntity, type World } from 'bitecs'
import { type EntityHandle, holdEntity } from 'mizzle'

/** The entities that weather creates. A game may remove them, as when it clears a level. */
export class OwnedEntities {
  private handles: EntityHandle[] = []

  constructor(private readonly world: World) {}

  add(entity: EntityId): EntityHandle {
    const handle = holdEntity(this.world, entity)
    this.handles = [...this.handles.filter(({ entity }) => entity !== 0), handle]
    return handle
  }

  remove({ entity }: EntityHandle): void {
    if (entity !== 0) removeEntity(this.world, entity)
  }

  dispose(): void {
    for (const handle of this.handles) this.remove(handle)
  }
}
