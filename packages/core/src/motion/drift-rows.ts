import type { Pass } from '../forces/force'
import { CHUNK, DRAG, Drift, PUSH_X, SCRATCH_STRIDE, START_X, STEP } from '../kernels/layout'
import type { Pool } from '../pool/pool'
import { driftStores } from '../pool/store-drift'
import { NUDGE } from './accelerate'

/** The exact step of dv/dt = gravity + drag·(wind − v), worked out once for all rows. */
function prepareDrift({ floats, plan, state: { pass } }: Pool): void {
  const { gravity, wind } = plan
  const isForced = !pass.coasts
  const drag = isForced ? plan.drag : 0
  const step = plan.isStill ? 0 : pass.step
  const x = drag * step
  const second = x < 1e-4 ? 0.5 - x / 6 : (Math.expm1(-x) + x) / (x * x)
  const travel = step * (1 - x * second)
  floats[Drift.Travel] = travel
  floats[Drift.Decay] = 1 - drag * travel
  floats[Drift.AgeStep] = pass.ageStep
  floats[STEP] = step
  floats[DRAG] = drag
  for (let k = 0; k < 3; k++) {
    const push = isForced ? gravity[k] + drag * (wind[k] + NUDGE) : 0
    floats[PUSH_X + k * SCRATCH_STRIDE] = push
    floats[Drift.Shift + k] = push * step * step * second
    floats[Drift.Kick + k] = push * travel
  }
}

/** A contact reads its row's step, drag and push. Here every row has those of the first. */
function shareStep({ floats }: Pool, count: number): void {
  for (let column = STEP; column <= PUSH_X + 2 * SCRATCH_STRIDE; column += SCRATCH_STRIDE) {
    for (let i = 1; i < count; i++) floats[column + i] = floats[column]
  }
}

function keepStarts({ floats, stride }: Pool, { at, count }: Pass): void {
  for (let k = 0; k < 3; k++) {
    floats.copyWithin(START_X + k * SCRATCH_STRIDE, at + k * stride, at + k * stride + count)
  }
}

/** The quick step, for `count` rows from `start` that all take the same one. */
export function driftRows(pool: Pool, start: number, count: number, isInStores: boolean): void {
  const { kernels, stride, state, mirror } = pool
  const { pass, colliders } = state
  prepareDrift(pool)
  if (mirror && isInStores) {
    driftStores(pool, mirror.entities, count)
  } else if (!colliders || !pool.settings.collision) {
    kernels.drift(pool.at + start, stride, count)
  } else {
    const coasts = pass.coasts && colliders.canCoast(pool)
    shareStep(pool, Math.min(count, CHUNK))
    for (let first = start; first < start + count; first += pass.count) {
      pass.take(pool, first, start + count)
      if (!coasts) {
        // The sweep has written its own parameters over those of the drift.
        if (first > start) prepareDrift(pool)
        keepStarts(pool, pass)
        kernels.drift(pass.at, stride, pass.count)
      }
      colliders.collide(pool, pass, coasts)
    }
  }
}
