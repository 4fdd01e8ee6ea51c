import { shortWay } from '../../base/maths/pose'
import type { Pool } from '../../pool/pool'
import type { Emitter } from '../emitter'
import type { Simulation } from '../simulation'

/** Sets the source moving along the emitter's path through the step. Call it before each run. */
export function followPath({ source, dt }: Simulation, emitter: Emitter, { settings }: Pool): void {
  const { pose, poseBefore, hasJumped } = emitter
  source.reset(pose)
  if (hasJumped) return
  const isLocal = settings.space === 'local'
  source.isTurning = !isLocal && !pose.sameTurn(poseBefore)
  for (let k = 0; k < 3; k++) {
    const velocity = (pose.position[k] - poseBefore.position[k]) / dt
    source.velocity[k] = velocity * settings.inheritVelocity
    if (!isLocal) source.travel[k] = velocity
    if (!source.isTurning) continue
    source.turning[k] = shortWay(pose.angles[k] - poseBefore.angles[k]) / dt
  }
}
