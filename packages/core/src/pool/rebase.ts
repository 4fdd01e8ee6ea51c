import { Column } from '../kernels/layout'
import type { Pose } from '../maths/pose'
import { copy, type Vector } from '../maths/vector'
import type { Pool } from './pool'

/** Metres. Within this of its origin, a 32-bit position is good to a quarter of a millimetre. */
const FARTHEST_FROM_ORIGIN = 2048
const ORIGIN_GRID = 1024

/** Keeps a world-space pool's origin near a point, leaving its particles where they are. */
export function keepOriginNear(pool: Pool, point: Vector): void {
  const { floats, origin, stride, count } = pool
  for (let axis = 0; axis < 3; axis++) {
    if (Math.abs(point[axis] - origin[axis]) <= FARTHEST_FROM_ORIGIN) continue
    pool.mirror?.settle()
    const shift = Math.round(point[axis] / ORIGIN_GRID) * ORIGIN_GRID - origin[axis]
    const { trail, trailPoints } = pool.plan.layout
    for (let slot = -1; slot < trailPoints; slot++) {
      const first = pool.at + ((slot < 0 ? Column.X : trail + 3 * slot) + axis) * stride
      for (let at = first; at < first + count; at++) floats[at] -= shift
    }
    origin[axis] += shift
  }
}

function turnColumns(
  { floats, at, stride, count }: Pool,
  column: number,
  from: Pose,
  to: Pose,
  v: Vector,
): void {
  for (let row = at + column * stride; row < at + column * stride + count; row++) {
    for (let axis = 0; axis < 3; axis++) v[axis] = floats[row + axis * stride]
    from.unturn(v)
    to.turn(v)
    for (let axis = 0; axis < 3; axis++) floats[row + axis * stride] = v[axis]
  }
}

/** Rows that have stuck belong to their collider: puts them back where they were before `carry`. */
function leaveStuck(
  { floats, words, at, stride, count, plan }: Pool,
  from: Pose,
  to: Pose,
  v: Vector,
): void {
  for (let row = at; row < at + count; row++) {
    if (words[row + plan.layout.stuck * stride] === 0) continue
    for (let axis = 0; axis < 3; axis++) v[axis] = floats[row + axis * stride]
    to.unturn(v)
    from.toWorld(v, v)
    for (let axis = 0; axis < 3; axis++) floats[row + axis * stride] = v[axis] - to.position[axis]
  }
}

/** Carries a local-space pool with its emitter. Its columns keep the world's axes. */
export function carry(pool: Pool, from: Pose, to: Pose, scratch: Vector): void {
  const turns = !from.sameTurn(to)
  pool.mirror?.readMotion(0)
  copy(pool.origin, to.position)
  if (turns) {
    const { trail, trailPoints } = pool.plan.layout
    turnColumns(pool, Column.X, from, to, scratch)
    turnColumns(pool, Column.VelocityX, from, to, scratch)
    for (let slot = 0; slot < trailPoints; slot++)
      turnColumns(pool, trail + 3 * slot, from, to, scratch)
  }
  if (pool.plan.layout.stuck) leaveStuck(pool, from, to, scratch)
  pool.mirror?.writeMotion(0)
}
