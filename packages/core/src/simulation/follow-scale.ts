import type { OpenPool } from '../pool/pool'
import type { Emitter } from './emitter'

/** Multiplies three columns from `column` on. Rows that have stuck belong to their collider. */
function scaleVectors(pool: OpenPool, column: number, ratio: number): void {
  const { floats, words, at, stride, count } = pool
  const { stuck } = pool.plan.layout
  for (let row = at; row < at + count; row++) {
    if (stuck && words[row + stuck * stride] !== 0) continue
    for (let axis = 0; axis < 3; axis++) floats[row + (column + axis) * stride] *= ratio
  }
}

function scaleMotion(pool: OpenPool, ratio: number): void {
  const { positions, velocities } = pool.plan.layout
  for (let i = 0; i < velocities.length; i++) scaleVectors(pool, velocities[i], ratio)
  if (pool.settings.space !== 'local') return
  for (let i = 0; i < positions.length; i++) scaleVectors(pool, positions[i], ratio)
}

/**
 * Takes in an emitter's `Scale`. All its particles change size, and those in local space spread out
 * from it too. Those in world space have left it, so they keep their places and velocities.
 */
export function followScale({ instance, context, entity, pose, pools }: Emitter): void {
  const ratio = instance.readScale(context.components, entity, pose.position)
  if (ratio === 1) return
  for (let i = 0; i < pools.length; i++) {
    const pool = pools[i]
    pool.scaleSizes(ratio)
    // The velocity of a particle that stays put is the shape of the path that is drawn for it.
    if (pool.settings.space === 'local' || pool.plan.isStill) pool.editMotion(0, scaleMotion, ratio)
  }
}
