import { type EntityId, entityExists, type World } from 'bitecs'
import { MizzleError } from '../base/error'
import { type EntityHandle, Handle, internalsOf } from '../ecs/handle'

/**
 * A handle to an entity that may go at any time, such as a one-shot's emitter. bitECS gives an id to
 * the next entity at once, so a stored id can reach the wrong one. Given a handle to an emitter that
 * has gone, `stopEmitter` and its relatives do nothing.
 */
export function holdEntity(world: World, entity: EntityId): EntityHandle {
  if (!internalsOf(world)) throw new MizzleError('world', world, 'a world of bitECS 0.4')
  if (entityExists(world, entity)) return new Handle(world, entity)
  throw new MizzleError('entity', entity, 'an entity of this world that has not been removed')
}
