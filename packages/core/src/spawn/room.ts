import { MOST_PARTICLES } from '../effect/limits'
import { Expire, SCAN } from '../kernels/layout'
import type { Pool } from '../pool/pool'
import { allocateStorage } from '../pool/storage'

/** Storage that proves too small grows by this share more than is needed. */
const HEADROOM = 1.125

/**
 * Rows that are dead, or will be when the step ends. They hold a row, but do not use capacity. It
 * reads every row, and so gives 0 if `wanted` more would fit without them.
 */
export function countDoomed(pool: Pool, wanted: number): number {
  const { floats, kernels, at, stride, count } = pool
  if (count + wanted <= (pool.settings.capacity ?? MOST_PARTICLES)) return 0
  pool.mirror?.readLifetime()
  floats[Expire.Lookahead] = pool.isStepAhead ? pool.step : 0
  let doomed = 0
  for (let first = 0; first < count; first += SCAN) {
    doomed += kernels.expire(at + first, stride, Math.min(SCAN, count - first))
  }
  return doomed
}

/** Makes room for up to `wanted` more rows, and returns how many may be born. */
export function makeRoom(pool: Pool, wanted: number, doomed: number): number {
  const { capacity = MOST_PARTICLES } = pool.settings
  const room = Math.min(capacity + doomed, MOST_PARTICLES) - pool.count
  let granted = Math.max(0, Math.min(wanted, room))
  const needed = pool.count + granted
  if (needed > pool.storage.rows) {
    const rows = Math.min(Math.ceil(needed * HEADROOM) + 16, MOST_PARTICLES)
    const storage = allocateStorage(pool.state.heap, pool.plan, rows)
    if (storage) pool.moveTo(storage, pool.plan)
    else granted = pool.storage.rows - pool.count
  }
  pool.dropped += wanted - granted
  return granted
}
