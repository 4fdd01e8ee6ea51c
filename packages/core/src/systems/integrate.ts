import type { World } from 'bitecs'
import type { Emitter } from '../emitter/emitter'
import { copy } from '../maths/vector'
import { moveRows } from '../motion/move-rows'
import type { Pool } from '../pool/pool'
import { subEmit } from '../spawn/sub-emit'
import { followAnchors, readPose } from '../world/placement'
import { checkStep, liveEmitters, type ParticleState, stateOf } from '../world/state'
import { watchStepUnit } from '../world/step-unit'

/** Moves and ages every particle by `dt` seconds, with its forces and collisions. */
export function integrateSystem(world: World, dt: number): void {
  const state = stateOf(world)
  checkStep(dt)
  watchStepUnit(state, dt)
  state.dt = dt
  state.time += dt
  followAnchors(state)
  updateFields(state)
  state.colliders?.refresh()
  state.viewers?.refresh()
  const emitters = liveEmitters(state)
  for (let i = 0; i < emitters.length; i++) {
    if (!emitters[i].isRemoved) integrateEmitter(emitters[i], true)
  }
}

function updateFields(state: ParticleState): void {
  const { point } = state.source
  for (let i = 0; i < state.fields.length; i++) {
    const { entity, pose, flow, carried } = state.fields[i]
    readPose(state, entity, pose)
    copy(point, flow)
    pose.turn(point)
    for (let k = 0; k < 3; k++) carried[k] += point[k] * state.dt
  }
}

export function integrateEmitter(emitter: Emitter, collidersMove: boolean): void {
  const { pools, state } = emitter
  for (let i = 0; i < pools.length; i++) {
    pools[i].step = Math.min(state.dt, pools[i].horizon)
    pools[i].contacts.count = 0
  }
  for (let i = 0; i < pools.length; i++) {
    if (state.dt > 0) {
      integratePool(emitter, pools[i], 0, collidersMove)
      pools[i].trail?.sample()
    }
    pools[i].isStepAhead = false
  }
}

/** Takes the rows from `first` on through the step. */
export function integratePool(
  emitter: Emitter,
  pool: Pool,
  first: number,
  collidersMove: boolean,
): void {
  if (first >= pool.count) return
  const contactsBefore = pool.contacts.count
  pool.mirror?.settle()
  moveRows(pool, first, collidersMove)
  pool.pending = Math.max(0, pool.pending - pool.step)
  if (pool.pending === 0) pool.settled = pool.count
  subEmit(emitter, pool, pool.plan.links.contact, contactsBefore, pool.contacts.count)
}
