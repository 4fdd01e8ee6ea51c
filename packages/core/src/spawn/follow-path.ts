import type { Emitter } from '../emitter/emitter'
import { shortWay } from '../maths/pose'
import type { Pool } from '../pool/pool'

/** Sets the source moving along the emitter's path through the step. Each birth may disturb it. */
export function followPath(
  { pose, poseBefore, hasJumped, state }: Emitter,
  { settings }: Pool,
): void {
  const { source, dt } = state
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
