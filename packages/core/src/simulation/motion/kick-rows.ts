import { Begin, Kick } from '../../kernels/layout'
import type { OpenPool } from '../../pool/pool'
import type { Simulation } from '../simulation'
import { addForces, begin } from './accelerate'

/** Rows that are kicked together. The blocks take turns, so that every frame costs the same. */
const BLOCK = 2048
/** Periods from one block's turn to the next one's. The golden ratio spreads any number evenly. */
const STAGGER = 0.618_034

/** For a layer with a `forceRate`: gives each block whose turn it is a whole period of its forces. */
export function kickRows(sim: Simulation, pool: OpenPool): void {
  const { floats, kernels, stride, count, clock } = pool
  const { pass } = sim
  const rate = pool.settings.forceRate ?? 0
  // Reckoning from the middle of one step to the next gives each turn to the nearest frame.
  const from = clock.forcePhase
  const to = clock.advanceForcePhase(pass.step * rate)
  for (let start = 0; start < count; start += BLOCK) {
    const offset = 0.5 + (start / BLOCK) * STAGGER
    const turns = Math.floor(to + offset) - Math.floor(from + offset)
    const end = turns > 0 ? Math.min(count, start + BLOCK) : start
    for (let first = start; first < end; first += pass.count) {
      pass.take(pool, first, end)
      floats[Begin.Step] = floats[Begin.AgeStep] = 0
      begin(pool, pass, true)
      addForces(sim, pool)
      floats[Kick.Seconds] = turns / rate
      kernels.kick(pass.at, stride, pass.count)
    }
  }
}
