import type { EntityId, World } from 'bitecs'
import { MizzleError } from '../base/error'
import type { EntityHandle } from '../ecs/handle'
import { stateOf } from './state'

const HIGHEST_RATE_SCALE = 1000

/** Starts a stopped or finished emitter from the beginning of its effect. */
export function startEmitter(world: World, entity: EntityId | EntityHandle): void {
  stateOf(world).emitters.find(entity)?.start()
}

/** Stops an emitter. What is in the air finishes, and the emitter stays. */
export function stopEmitter(world: World, entity: EntityId | EntityHandle): void {
  stateOf(world).emitters.find(entity)?.stop()
}

/** Removes an emitter's particles at once, with no deaths for sub-emitters or systems to see. */
export function clearEmitter(world: World, entity: EntityId | EntityHandle): void {
  for (const pool of stateOf(world).emitters.find(entity)?.pools ?? []) pool.clear()
}

/** Multiplies an emitter's rates, but not its bursts. It is cheap enough for each frame. */
export function setEmitterRateScale(
  world: World,
  entity: EntityId | EntityHandle,
  scale: number,
): void {
  const emitter = stateOf(world).emitters.find(entity)
  if (!(typeof scale === 'number' && scale >= 0 && scale <= HIGHEST_RATE_SCALE)) {
    throw new MizzleError('scale', scale, `a number from 0 to ${HIGHEST_RATE_SCALE}`)
  }
  emitter?.setRateScale(scale)
}

/** An emitter's figures, summed over its layers. */
export interface EmitterStats {
  /** Particles now. */
  count: number
  /** The capacity that was given, or else the rows set aside so far. */
  capacity: number
  /** Particles made since it was added. */
  born: number
  /** Particles not made for lack of room. If this rises, the capacity is too low. */
  dropped: number
  /** Memory set aside for its particles. */
  bytes: number
  emitting: boolean
}

/** Counts and memory of one emitter. */
export function emitterStats(world: World, entity: EntityId | EntityHandle): EmitterStats {
  const { pools = [], isEmitting = false } = stateOf(world).emitters.find(entity) ?? {}
  const stats = { count: 0, capacity: 0, born: 0, dropped: 0, bytes: 0, emitting: isEmitting }
  for (const { count, settings, storage, births } of pools) {
    stats.count += count
    stats.capacity += settings.capacity ?? storage.rows
    stats.born += births.total
    stats.dropped += Math.round(births.dropped)
    stats.bytes += 4 * storage.block.size
  }
  return stats
}
