import type { EntityId, World } from 'bitecs'
import { MizzleError } from '../error'
import { copyList } from '../maths/vector'
import { stateOf } from '../world/state'
import { isFiniteList } from '../world/viewer'
import type { ColliderInfo } from './collider'

const NO_COLLIDERS: readonly ColliderInfo[] = /* @__PURE__ */ Object.freeze([])

/** Where a ray met a collider. Make one and use it again. */
export interface RayHit {
  /** Metres from the start. */
  distance: number
  point: { [axis: number]: number }
  normal: { [axis: number]: number }
  collider: EntityId
}

/**
 * Says whether the segment between two points (metres) meets a collider, and writes the first such
 * place into `hit`. A start inside a solid hits at distance 0. Colliders are where the last step,
 * or `teleport`, left them.
 */
export function raycast(
  world: World,
  from: Readonly<ArrayLike<number>>,
  to: Readonly<ArrayLike<number>>,
  hit?: RayHit,
): boolean {
  const { colliders } = stateOf(world)
  if (!isFiniteList(from, 3)) throw new MizzleError('from', from, '[x, y, z] in finite metres')
  if (!isFiniteList(to, 3)) throw new MizzleError('to', to, '[x, y, z] in finite metres')
  if (hit && !(hit.point && hit.normal))
    throw new MizzleError('hit', hit, 'an object with a point and a normal to write into')
  if (!colliders) return false
  const { probe } = colliders
  copyList(probe.from, from)
  copyList(probe.to, to)
  probe.radius = probe.colliderStep = 0
  colliders.search(probe)
  if (!probe.collider || !hit) return probe.collider !== undefined
  let squared = 0
  for (let k = 0; k < 3; k++) {
    const travel = (to[k] - from[k]) * probe.t
    squared += travel * travel
    hit.point[k] = from[k] + travel
    hit.normal[k] = probe.normal[k]
  }
  hit.distance = Math.sqrt(squared)
  hit.collider = probe.collider.entity
  return true
}

/** The world's colliders. It is the same array until one is added or removed. */
export function queryColliders(world: World): readonly ColliderInfo[] {
  const { colliders } = stateOf(world)
  if (!colliders) return NO_COLLIDERS
  colliders.shown ??= [...colliders.list]
  return colliders.shown
}
