import type { World } from 'bitecs'
import { cullSystem } from './cull'
import { integrateSystem } from './integrate'
import { recycleSystem } from './recycle'
import { spawnSystem } from './spawn'

/** Runs the four systems in order, for `dt` seconds. 0 is a pause. */
export function stepParticles(world: World, dt: number): void {
  spawnSystem(world, dt)
  integrateSystem(world, dt)
  cullSystem(world)
  recycleSystem(world)
}
