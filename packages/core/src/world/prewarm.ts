import type { EntityId, World } from 'bitecs'
import * as s from '../base/schema'
import type { EntityHandle } from '../ecs/handle'
import { followAnchors } from '../ecs/placement'
import { LONGEST_LIFE } from '../effect/limits'
import type { Emitter } from '../simulation/emitter'
import {
  cullEmitter,
  integrateEmitter,
  recycleEmitter,
  spawnEmitter,
} from '../simulation/step-emitter'
import { stateOf } from './state'

const STEPS_A_SECOND = 30
const MOST_STEPS = 300

/** Seconds until the longest chain of sub-emitters has played out. */
function timeToSteady({ program: { plans } }: Emitter): number {
  const lineOf = (index: number): number => {
    const { settings, links } = plans[index]
    const children = Object.values(links).flat()
    const life = settings.lifetime[1] < Infinity ? settings.lifetime[1] : 0
    return life + Math.max(0, ...children.map(({ child }) => lineOf(child)))
  }
  return Math.max(...plans.map(({ settings }, index) => settings.ramp + lineOf(index)))
}

/**
 * Runs one emitter ahead by `seconds`, or until it is steady, so that it starts in full flow.
 * Your own systems do not run meanwhile; the next frame shows them every row as newborn.
 */
export function prewarmEmitter(
  world: World,
  entity: EntityId | EntityHandle,
  seconds?: number,
): void {
  const state = stateOf(world)
  const emitter = state.emitters.find(entity)
  if (!emitter) return
  const schema = s.optional(s.number({ min: 0, max: LONGEST_LIFE, unit: 's' }))
  const span = s.parse(schema, seconds, 'seconds') ?? timeToSteady(emitter)
  const steps = Math.min(Math.ceil(span * STEPS_A_SECOND), MOST_STEPS)
  const { time, dt } = state
  const { TimeScale } = state.components
  const id = emitter.entity
  const timeScale = TimeScale.value[id]
  const wasEmpty = emitter.count() === 0
  followAnchors(state)
  emitter.jump()
  try {
    // The seconds are the effect's own, so one that is slowed or paused can be warmed too.
    TimeScale.value[id] = 1
    for (let i = 1; i <= steps && !emitter.isRemoved; i++) {
      state.dt = span / steps
      state.time = time - span + i * state.dt
      spawnEmitter(state, emitter)
      integrateEmitter(state, emitter, false)
      cullEmitter(emitter)
      recycleEmitter(state, emitter)
    }
  } finally {
    state.time = time
    state.dt = dt
    if (!emitter.isRemoved) TimeScale.value[id] = timeScale
    emitter.instance.readTimeScale(state.components, id)
  }
  if (wasEmpty) for (const pool of emitter.pools) pool.births.setRange(0, 0)
}
