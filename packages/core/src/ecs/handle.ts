import { $internal, type EntityId, type InternalWorld, type World } from 'bitecs'

/** An entity that may be gone by now. Unlike an id, it never comes to mean another entity. */
export interface EntityHandle {
  /** Its id, or 0 from the moment that it is removed. No entity has the id 0. */
  readonly entity: EntityId
}

/** What bitECS keeps for a world. It is missing after `deleteWorld`. */
export function internalsOf(world: World): InternalWorld[typeof $internal] | undefined {
  return (world as InternalWorld | undefined)?.[$internal]
}

/**
 * bitECS makes a new set of components for each entity, so that set tells it from the next owner of
 * its id. An observer would miss `resetWorld`, and a removal that is already under way.
 */
export class Handle implements EntityHandle {
  private readonly identity: object | undefined

  constructor(
    readonly world: World,
    private readonly id: EntityId,
  ) {
    this.identity = internalsOf(world)?.entityComponents.get(id)
  }

  get entity(): EntityId {
    const { world, id, identity } = this
    return identity && internalsOf(world)?.entityComponents.get(id) === identity ? id : 0
  }
}
