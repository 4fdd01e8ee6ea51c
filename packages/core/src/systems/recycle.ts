import { removeEntity, type World } from 'bitecs'
import type { Emitter } from '../emitter/emitter'
import type { Pool } from '../pool/pool'
import { subEmit } from '../spawn/sub-emit'
import { liveEmitters, stateOf } from '../world/state'
import { findDead } from './cull'
import { integratePool } from './integrate'

/** Frees the rows of the dead, fires their sub-emitters, and removes emitters that have finished. */
export function recycleSystem(world: World): void {
  const emitters = liveEmitters(stateOf(world))
  for (let i = 0; i < emitters.length; i++) if (!emitters[i].isRemoved) recycleEmitter(emitters[i])
}

export function recycleEmitter(emitter: Emitter): void {
  const { pools } = emitter
  for (let i = 0; i < pools.length; i++) pools[i].firstLate = pools[i].count
  for (let i = 0; i < pools.length; i++) {
    const pool = pools[i]
    if (pool.count > pool.firstLate) {
      // Children of this frame's dead were born part-way through a step that is over: catch up.
      if (pool.step > 0) integratePool(emitter, pool, pool.firstLate, false)
      findDead(emitter, pool, pool.firstLate)
    }
    if (pool.dyingCount > 0) free(emitter, pool)
    if (pool.isCulled) pool.hasKilled = false
    pool.isCulled = false
  }
  const isDone = emitter.isDisposable && !emitter.isKept && !emitter.isRemoved
  if (isDone && pools.every(isSpent)) removeEntity(emitter.state.world, emitter.entity)
}

/** The last contacts stay readable for their frame, like any others. */
function isSpent({ count, contacts }: Pool): boolean {
  return count === 0 && contacts.count === 0
}

function free(emitter: Emitter, pool: Pool): void {
  const { mirror } = pool
  mirror?.settle()
  if (!pool.isDyingSorted) sortDying(pool)
  subEmit(emitter, pool, pool.plan.links.death, 0, pool.dyingCount)
  // An observer may kill more as these go, so the list is read afresh and then put in order again.
  if (mirror) for (let i = 0; i < pool.dyingCount; i++) mirror.remove(pool.dying[i])
  if (!pool.isDyingSorted) sortDying(pool)
  mirror?.settle()
  pool.state.compactor.compact(pool)
  pool.dyingCount = 0
}

/** Restores row order after `kill` has added to the list, and drops any row that is in it twice. */
function sortDying(pool: Pool): void {
  const rows = pool.dying.subarray(0, pool.dyingCount).sort()
  let count = 0
  for (let i = 0; i < rows.length; i++)
    if (i === 0 || rows[i] !== rows[count - 1]) rows[count++] = rows[i]
  pool.dyingCount = count
  pool.isDyingSorted = true
}
