import type { World } from 'bitecs'
import type { Emitter } from '../emitter/emitter'
import { spawnBursts, TIME_SLACK } from '../spawn/bursts'
import { spawnFlow } from '../spawn/flow'
import { subEmit } from '../spawn/sub-emit'
import { followAnchors } from '../world/placement'
import { checkStep, liveEmitters, stateOf } from '../world/state'

/** Makes the particles that are due in the next `dt` seconds, each at its own moment and place. */
export function spawnSystem(world: World, dt: number): void {
  const state = stateOf(world)
  checkStep(dt)
  state.dt = dt
  followAnchors(state)
  const emitters = liveEmitters(state)
  for (let i = 0; i < emitters.length; i++) if (!emitters[i].isRemoved) spawnEmitter(emitters[i])
}

export function spawnEmitter(emitter: Emitter): void {
  const { pools, state } = emitter
  // Once it has stopped, most particles no longer care where their emitter is.
  const isIdle = !emitter.isEmitting && !emitter.program.followsEmitter
  if (!isIdle) emitter.locate()
  for (let i = 0; i < pools.length; i++) {
    const pool = pools[i]
    pool.mirror?.settle()
    pool.bornStart = pool.bornEnd
    pool.step = Math.min(state.dt, pool.horizon)
    pool.isStepAhead = true
  }
  if (emitter.isEmitting && state.dt > 0) emit(emitter)
  for (let i = 0; i < pools.length; i++) pools[i].bornEnd = pools[i].count
  if (!isIdle) emitter.poseBefore.copy(emitter.pose)
  emitter.hasJumped = isIdle
}

function emit(emitter: Emitter): void {
  const { pools, state, pose, poseBefore } = emitter
  emitter.timeBefore = emitter.time
  emitter.time += state.dt
  let squared = 0
  for (let k = 0; k < 3; k++) squared += (pose.position[k] - poseBefore.position[k]) ** 2
  emitter.speed = Math.sqrt(squared) / state.dt
  if (emitter.speed > state.teleportSpeed) emitter.hasJumped = true
  if (emitter.hasJumped) emitter.speed = 0

  for (let i = 0; i < pools.length; i++) {
    const pool = pools[i]
    const first = pool.count
    spawnFlow(emitter, pool)
    if (pool.settings.bursts.length > 0) spawnBursts(emitter, pool)
    subEmit(emitter, pool, pool.plan.links.birth, first, pool.count)
  }
  if (emitter.canEnd && emitter.time - TIME_SLACK > emitter.program.end) {
    emitter.isEmitting = false
    emitter.isDisposable = emitter.hasRunOut = true
  }
}
