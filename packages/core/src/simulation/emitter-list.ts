import type { EntityId, World } from 'bitecs'
import { MizzleError } from '../base/error'
import { type EntityHandle, Handle } from '../ecs/handle'

interface Listed {
  readonly entity: EntityId
  readonly isRemoved: boolean
}

/** The emitters of a world, in the order they were added. */
export class EmitterList<Emitter extends Listed> {
  readonly byEntity = new Map<EntityId, Emitter>()
  /** Removed emitters stay in this until a system next starts, so that a loop over it is safe. */
  readonly all: Emitter[] = []
  /** Rises when a pool comes, goes or changes its components. */
  version = 0

  constructor(private readonly world: World) {}

  add(emitter: Emitter): Emitter {
    this.all.push(emitter)
    this.byEntity.set(emitter.entity, emitter)
    this.version++
    return emitter
  }

  delete(entity: EntityId): void {
    this.byEntity.delete(entity)
    this.version++
  }

  /** Finds nothing for a handle whose entity has gone. Anything else that is no emitter is refused. */
  find(given: EntityId | EntityHandle): Emitter | undefined {
    const isHandle = typeof given === 'object' && given !== null
    if (isHandle && given.entity === 0) return undefined
    const isForeign = given instanceof Handle && given.world !== this.world
    const emitter = this.byEntity.get(isHandle ? given.entity : given)
    if (emitter && !isForeign) return emitter
    const value = isHandle ? (given.entity ?? given) : given
    throw new MizzleError('emitter', value, 'an emitter of this world that has not been removed')
  }

  /** Drops the removed emitters from `all`, and returns it. Call it only as a system starts. */
  prune(): readonly Emitter[] {
    const { all } = this
    if (all.length === this.byEntity.size) return all
    let kept = 0
    for (const emitter of all) if (!emitter.isRemoved) all[kept++] = emitter
    all.length = kept
    return all
  }
}
