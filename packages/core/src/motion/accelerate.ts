import type { Field } from '../forces/field'
import { Begin } from '../kernels/layout'
import type { Pool } from '../pool/pool'

/** m/s. Keeps a dying velocity out of the denormal range, where some processors crawl. */
export const NUDGE = 1e-20

function feels({ plan }: Pool, field: Field): boolean {
  return (plan.hasDrag || !field.needsDrag) && plan.settings.fields.includes(field.group)
}

export function feelsAnyField(pool: Pool): boolean {
  const { fields } = pool.state
  for (let i = 0; i < fields.length; i++) if (feels(pool, fields[i])) return true
  return false
}

/**
 * Starts a general step of the pass's chunk, once the caller has written its two lengths. Without
 * `isForced`, the rows feel neither gravity nor drag.
 */
export function begin({ floats, kernels, stride, plan, state }: Pool, isForced: boolean): void {
  const { at, count } = state.pass
  const { gravity, wind, layout } = plan
  floats[Begin.Drag] = isForced ? plan.drag : 0
  for (let k = 0; k < 3; k++) {
    floats[Begin.Gravity + k] = isForced ? gravity[k] : 0
    floats[Begin.Wind + k] = wind[k] + NUDGE
  }
  kernels.begin(at, stride, count, isForced && layout.drag ? at + layout.drag * stride : 0)
}

/** Adds the layer's own forces, and the fields that it feels, to the pass's chunk. */
export function addForces(pool: Pool): void {
  const { forces } = pool.plan
  const { pass, fields } = pool.state
  for (let i = 0; i < forces.length; i++) forces[i](pool, pass)
  for (let i = 0; i < fields.length; i++) if (feels(pool, fields[i])) fields[i].force(pool, pass)
}
