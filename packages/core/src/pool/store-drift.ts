import { Drift } from '../kernels/layout'
import type { Pool } from './pool'

/**
 * The `drift` kernel for the first `count` rows of a pool of entities, done in their stores: copying
 * them to columns and back would cost several times as much. Those rows' columns are left stale.
 */
export function driftStores(pool: Pool, entities: Int32Array, count: number): void {
  const { floats } = pool
  const { poseStores, components, particleEntities } = pool.state
  const length = particleEntities.list(pool, entities, count)
  const { listed } = particleEntities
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
  for (let i = 0; i < length; i++) {
    const entity = listed[i]
    const vx = vxs[entity]
    const vy = vys[entity]
    const vz = vzs[entity]
    xs[entity] += vx * travel + shiftX
    ys[entity] += vy * travel + shiftY
    zs[entity] += vz * travel + shiftZ
    vxs[entity] = vx * decay + kickX
    vys[entity] = vy * decay + kickY
    vzs[entity] = vz * decay + kickZ
    age[entity] += ageStep
  }
}
