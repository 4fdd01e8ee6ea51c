import type { Pose } from '../base/maths/pose'
import { copy, type Vector } from '../base/maths/vector'
import type { OpenPool } from '../pool/pool'

function turnColumns(pool: OpenPool, column: number, from: Pose, to: Pose, v: Vector): void {
  const { floats, at, stride, count } = pool
  for (let row = at + column * stride; row < at + column * stride + count; row++) {
    for (let axis = 0; axis < 3; axis++) v[axis] = floats[row + axis * stride]
    from.unturn(v)
    to.turn(v)
    for (let axis = 0; axis < 3; axis++) floats[row + axis * stride] = v[axis]
  }
}

/** Rows that have stuck belong to their collider, so this puts them back where they were. */
function leaveStuck(pool: OpenPool, from: Pose, to: Pose, v: Vector): void {
  const { floats, words, at, stride, count, plan } = pool
  for (let row = at; row < at + count; row++) {
    if (words[row + plan.layout.stuck * stride] === 0) continue
    for (let axis = 0; axis < 3; axis++) v[axis] = floats[row + axis * stride]
    to.unturn(v)
    from.toWorld(v, v)
    for (let axis = 0; axis < 3; axis++) floats[row + axis * stride] = v[axis] - to.position[axis]
  }
}

/** Moves and turns a local-space pool with its emitter. Its columns keep the world's axes. */
export function moveWithEmitter(pool: OpenPool, from: Pose, to: Pose, scratch: Vector): void {
  const { positions, velocities, stuck } = pool.plan.layout
  copy(pool.origin, to.position)
  if (!from.sameTurn(to)) {
    for (let i = 0; i < positions.length; i++) turnColumns(pool, positions[i], from, to, scratch)
    for (let i = 0; i < velocities.length; i++) turnColumns(pool, velocities[i], from, to, scratch)
  }
  if (stuck) leaveStuck(pool, from, to, scratch)
}
