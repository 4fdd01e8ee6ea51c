import { Drift } from '../../kernels/layout'
import type { PoolRows } from '../rows'
import type { MirrorContext, RowOwner } from './entity-index'

/**
 * The `drift` kernel for the first `count` rows of a pool of entities, done in their stores: copying
 * them to columns and back would cost several times as much. Those rows' columns are left stale.
 */
export function driftStores(
  context: MirrorContext,
  owner: RowOwner,
  pool: Readonly<PoolRows>,
  count: number,
): void {
  const { floats } = pool
  const { entities } = owner
  const { poseStores, components, particleEntities } = context
  const { owners, rows } = particleEntities
  const isDense = particleEntities.isDense(pool.count)
  const length = isDense ? owners.length : count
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
    if (owners[entity] !== owner || rows[entity] >= count) continue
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
