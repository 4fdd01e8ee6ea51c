import type { Field } from '../forces/field'
import type { Pass } from '../forces/force'
import { Advance, Begin, CHUNK, Column, Drift, STEP } from '../kernels/layout'
import type { Pool } from '../pool/pool'
import { driftStores } from '../pool/store-drift'

/** Seconds. Forces that vary with place, and bounces, need steps no longer than this. */
const LONGEST_STEP = 1 / 29
/** A speed limit is applied between steps, so it needs shorter ones. */
const LONGEST_LIMITED_STEP = 1 / 119
/** Bounds the cost of a very long frame. */
const MOST_STEPS = 32
/** m/s. Keeps a dying velocity out of the denormal range, where some processors crawl. */
const NUDGE = 1e-20

function feels({ plan }: Pool, field: Field): boolean {
  return (plan.hasDrag || !field.needsDrag) && plan.settings.fields.includes(field.group)
}

/** Moves and ages the rows from `first` on by the pool's step. */
export function moveRows(pool: Pool, first: number, collidersMove: boolean): void {
  const { plan, state } = pool
  const { pass, fields } = state
  let isPlain = plan.isPlain
  for (let i = 0; isPlain && i < fields.length; i++) isPlain = !feels(pool, fields[i])

  const longest = plan.settings.maxSpeed ? LONGEST_LIMITED_STEP : LONGEST_STEP
  const steps = isPlain || plan.isStill ? 1 : Math.min(Math.ceil(pool.step / longest), MOST_STEPS)
  // Rows that take the whole step go the quick way, in whole groups of four.
  const quick = plan.isStill
    ? pool.count - first
    : isPlain
      ? Math.max(0, pool.settled - first) & ~3
      : 0
  // A trail is sampled from the columns, so they must be kept up.
  const inStores = pool.mirror && !pool.trail && first === 0 ? quick : 0
  pool.mirror?.readMotion(first + inStores)
  const firstContact = pool.contacts.count
  pass.step = pool.step / steps
  pass.colliderStep = collidersMove ? state.dt / steps : 0
  const splits = collidersMove && steps > 1 && plan.settings.collision !== undefined
  for (let left = steps - 1; left >= 0; left--) {
    pass.ago = left * pass.step
    pass.time = state.time - pass.ago - pass.step / 2
    if (splits) state.colliders?.showPart(steps - 1 - left, steps)
    pass.ageStep = pass.step
    if (first === 0) {
      pass.ageStep = Math.round((pass.step + pool.ageCarry) / plan.ageQuantum) * plan.ageQuantum
      pool.ageCarry += pass.step - pass.ageStep
    }
    if (quick > 0) prepareDrift(pool)
    if (pool.mirror && inStores > 0) driftStores(pool, pool.mirror.entities, inStores)
    else if (quick > 0) pool.kernels.drift(pool.at + first, pool.stride, quick)
    if (first + quick < pool.count) advance(pool, first + quick)
  }
  if (splits) state.colliders?.showPart(0, 1)
  if (steps > 1 && !plan.stopsAtDeath) state.colliders?.pinDead(pool, firstContact)
  pool.mirror?.writeMotion(first + inStores)
}

/** The exact step of dv/dt = gravity + drag·(wind − v), worked out once for all rows. */
function prepareDrift(pool: Pool): void {
  const { floats, plan } = pool
  const { drag, gravity, wind } = plan
  const { pass } = pool.state
  const step = plan.isStill ? 0 : pass.step
  const x = drag * step
  const second = x < 1e-4 ? 0.5 - x / 6 : (Math.expm1(-x) + x) / (x * x)
  const travel = step * (1 - x * second)
  floats[Drift.Travel] = travel
  floats[Drift.Decay] = 1 - drag * travel
  floats[Drift.AgeStep] = pass.ageStep
  for (let k = 0; k < 3; k++) {
    const push = gravity[k] + drag * (wind[k] + NUDGE)
    floats[Drift.Shift + k] = push * step * step * second
    floats[Drift.Kick + k] = push * travel
  }
}

/** The general step, a chunk at a time: each kernel finds the last one's work in the cache. */
function advance(pool: Pool, start: number): void {
  const { floats, kernels, stride, plan, state } = pool
  const { forces, gravity, wind, layout, settings } = plan
  const { pass, fields } = state
  const colliders = settings.collision ? state.colliders : undefined
  colliders?.prepare(pool)
  for (let first = start; first < pool.count; first += CHUNK) {
    const at = pool.at + first
    const count = Math.min(CHUNK, pool.count - first)
    pass.at = at
    pass.first = first
    pass.count = count
    floats[Begin.Step] = pass.step
    floats[Begin.AgeStep] = pass.ageStep
    floats[Begin.Drag] = plan.drag
    for (let k = 0; k < 3; k++) {
      floats[Begin.Gravity + k] = gravity[k]
      floats[Begin.Wind + k] = wind[k] + NUDGE
    }
    kernels.begin(at, stride, count, layout.drag && at + layout.drag * stride)
    if (plan.stopsAtDeath) stopAtDeath(pool, pass)
    for (let i = 0; i < forces.length; i++) forces[i](pool, pass)
    for (let i = 0; i < fields.length; i++) if (feels(pool, fields[i])) fields[i].force(pool, pass)

    floats[Advance.MaxSpeed] = settings.maxSpeed ?? 0
    kernels.advance(at, stride, count, layout.spin && at + layout.spin * stride)
    colliders?.collide(pool, pass)
  }
}

/** Cuts each row's step short at the end of its life. Its age runs on, and tells when that was. */
function stopAtDeath({ floats, stride, plan }: Pool, { at, count, ageStep }: Pass): void {
  const ages = at + Column.Age * stride
  for (let i = 0; i < count; i++) {
    const overrun = floats[ages + i] - floats[ages + stride + i]
    if (!(overrun > 0)) continue
    const wasDead = overrun + plan.ageQuantum >= ageStep
    floats[STEP + i] = wasDead ? 0 : Math.max(0, floats[STEP + i] - overrun)
  }
}
