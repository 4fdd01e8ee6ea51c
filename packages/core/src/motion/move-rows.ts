import type { Pool } from '../pool/pool'
import { feelsAnyField } from './accelerate'
import { advanceRows } from './advance-rows'
import { driftRows } from './drift-rows'
import { kickRows } from './kick-rows'

/** Seconds. Forces that vary with place, and bounces, need steps no longer than this. */
const LONGEST_STEP = 1 / 29
/** A speed limit is applied between steps, so it needs shorter ones. */
const LONGEST_LIMITED_STEP = 1 / 119
/** Bounds the cost of a very long frame. */
const MOST_STEPS = 32

/** How many of the rows from `first` on take the whole step, and so can all go by one formula. */
function countQuick({ plan, count, settled }: Pool, first: number): number {
  if (plan.isStill || settled >= count) return count - first
  // The kernel works in groups of four, and must not reach into the rows that follow.
  return Math.max(0, settled - first) & ~3
}

/** Moves and ages the rows from `first` on by the pool's step. */
export function moveRows(pool: Pool, first: number, collidersMove: boolean): void {
  const { plan, state, mirror } = pool
  const { pass } = state
  const { collision, forceRate, maxSpeed } = plan.settings
  const isUniform = plan.isStill || (plan.isPlain && !plan.forcesDiffer && !feelsAnyField(pool))
  const isExact = plan.isStill || (isUniform && !collision && !forceRate)
  const longest = maxSpeed ? LONGEST_LIMITED_STEP : LONGEST_STEP
  const steps = isExact ? 1 : Math.min(Math.ceil(pool.step / longest), MOST_STEPS)
  // Coasting saves nothing in a step of a whole period, and rows that catch up have missed their turn.
  pass.coasts = !isExact && first === 0 && forceRate !== undefined && pool.step * forceRate < steps
  const isPlain = isUniform || (plan.isPlain && pass.coasts)
  const quick = isPlain ? countQuick(pool, first) : 0
  // A trail is sampled from the columns, so they must be kept up.
  const inStores = mirror && isExact && !pool.trail && first === 0 ? quick : 0
  mirror?.readMotion(first + inStores)
  const firstContact = pool.contacts.count
  pass.step = pool.step / steps
  pass.colliderStep = collidersMove ? state.dt / steps : 0
  const splits = collidersMove && steps > 1 && collision !== undefined
  for (let left = steps - 1; left >= 0; left--) {
    pass.ago = left * pass.step
    pass.time = state.time - pass.ago - pass.step / 2
    if (splits) state.colliders?.showPart(steps - 1 - left, steps)
    pass.ageStep = pass.step
    if (first === 0) {
      pass.ageStep = Math.round((pass.step + pool.ageCarry) / plan.ageQuantum) * plan.ageQuantum
      pool.ageCarry += pass.step - pass.ageStep
      pool.grace -= pass.ageStep
      if (pass.coasts) kickRows(pool)
    }
    if (collision) state.colliders?.prepare(pool)
    if (quick > 0) driftRows(pool, first, quick, inStores > 0)
    if (first + quick < pool.count) advanceRows(pool, first + quick)
  }
  if (splits) state.colliders?.showPart(0, 1)
  if (steps > 1 && !plan.stopsAtDeath) state.colliders?.pinDead(pool, firstContact)
  mirror?.writeMotion(first + inStores)
}
