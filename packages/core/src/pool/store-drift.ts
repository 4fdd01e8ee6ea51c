import { Drift } from '../kernels/layout'
import type { Pool } from './pool'

/**
 * The `drift` kernel for the first `count` rows of a pool of entities, done in their stores: copying
 * them to columns and back would cost several times as much. Those rows' columns are left stale.
 */
export function driftStores(pool: Pool, entities: Int32Array, count: number): void {
  const { floats } = pool
  const { poseStores, components, particleEntities } = pool.state
  const { pools, rows } = particleEntities
  const isDense = particleEntities.isDense(pool)
  const length = isDense ? pools.length : count
  const xs = poseStores[0]
  const ys = poseStores[1]
  const zs = poseStores[2]
  const { x: vxs, y: vys, z: vzs } = components.Velocity
  const { age } = components.Lifetime
  const travel = floats[Drift.Travel]
  const decay = floats[Drift.Decay]
  const ageStep = floats[Drift.AgeStep]
  const shiftX = floats[Drift.Shift]
  const shiftY = floats[Drift.Shift + 1]
  const shiftZ = floats[Drift.Shift + 2]
  const kickX = floats[Drift.Kick]
  const kickY = floats[Drift.Kick + 1]
  const kickZ = floats[Drift.Kick + 2]
  const turns = decay !== 1 || kickX !== 0 || kickZ !== 0
  for (let i = 0; i < length; i++) {
    const entity = isDense ? i : entities[i]
    if (pools[entity] !== pool || rows[entity] >= count) continue
    const vx = vxs[entity]
    const vy = vys[entity]
    const vz = vzs[entity]
    xs[entity] += vx * travel + shiftX
    ys[entity] += vy * travel + shiftY
    zs[entity] += vz * travel + shiftZ
    vys[entity] = vy * decay + kickY
    age[entity] += ageStep
    if (!turns) continue
    vxs[entity] = vx * decay + kickX
    vzs[entity] = vz * decay + kickZ
  }
}
