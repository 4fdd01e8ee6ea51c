import type { World } from 'bitecs'
import type { Emitter } from '../emitter/emitter'
import { Expire, FOUND, Region, SCAN } from '../kernels/layout'
import type { Pool } from '../pool/pool'
import { grown } from '../pool/row-list'
import { liveEmitters, stateOf } from '../world/state'

/** Finds the dead, and lists them in each batch's `dying`. They can be read until they are recycled. */
export function cullSystem(world: World): void {
  const emitters = liveEmitters(stateOf(world))
  for (let i = 0; i < emitters.length; i++) cullEmitter(emitters[i])
}

export function cullEmitter(emitter: Emitter): void {
  for (let i = 0; i < emitter.pools.length; i++) {
    const pool = emitter.pools[i]
    pool.dyingCount = 0
    pool.isCulled = true
    pool.isDyingSorted = true
    if (pool.mirror?.listDead()) continue
    pool.mirror?.readLifetime()
    if (pool.mayHaveDead) findDead(emitter, pool, 0)
  }
}

/** Adds the dead among the rows from `start` on to the dying list. */
export function findDead(emitter: Emitter, pool: Pool, start: number): void {
  const { floats, words, kernels, at, stride, count } = pool
  if (pool.plan.regions.length > 0) condemn(emitter, pool, start)
  floats[Expire.Lookahead] = 0
  let dead = pool.dyingCount
  for (let first = start; first < count; first += SCAN) {
    const found = kernels.expire(at + first, stride, Math.min(SCAN, count - first))
    if (dead + found > pool.dying.length) pool.dying = grown(pool.dying, dead + found)
    const { dying } = pool
    for (let i = 0; i < found; i++) dying[dead++] = first + words[FOUND + i]
  }
  pool.dyingCount = dead
  if (pool.mirror && pool.plan.regions.length > 0)
    for (let i = 0; i < dead; i++) pool.mirror.endLife(pool.dying[i])
}

/** Ends the lives of rows in the layer's `cull` regions. */
function condemn(emitter: Emitter, pool: Pool, start: number): void {
  const { floats, kernels, at, stride, count, origin, plan } = pool
  pool.mirror?.readBounds()
  for (let i = 0; i < plan.regions.length; i++) {
    const { kind, centre, extent, sign } = plan.regions[i]
    for (let k = 0; k < 3; k++) {
      floats[Region.Centre + k] = (centre ? centre[k] : emitter.pose.position[k]) - origin[k]
      floats[Region.Extent + k] = extent[k]
    }
    floats[Region.Sign] = sign
    kernels.condemn(at + start, stride, count - start, kind)
  }
}
