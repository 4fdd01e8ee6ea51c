import type { Pass } from '../forces/force'
import { DRAG, PUSH_X, PUSH_Y, PUSH_Z } from '../kernels/layout'
import type { Pool } from '../pool/pool'
import type { ColliderGrid } from './collider-grid'
import { type Impact, RESTING_SPEED } from './impact'
import { type CollisionSettings, DEFAULT_FRICTION, DEFAULT_RESTITUTION } from './settings'

/** Surfaces that one particle may meet in one step. After that it stays where it last touched. */
const MOST_BOUNCES = 4

/** What is left of a speed when `braking` is taken off it, as a share: it stops, but never turns back. */
function keptShare(squaredSpeed: number, braking: number): number {
  return squaredSpeed > braking * braking ? 1 - braking / Math.sqrt(squaredSpeed) : 0
}

/** Bounces or slides a particle through the rest of its step, leaving the result in `impact`. */
export function rebound(
  impact: Impact,
  grid: ColliderGrid,
  pool: Pool,
  pass: Pass,
  collision: CollisionSettings,
  i: number,
): void {
  const { probe } = impact
  const { normal, surfaceVelocity, from, to } = probe
  const { floats } = pool
  const restitution =
    collision.response === 'slide' ? 0 : (collision.restitution ?? DEFAULT_RESTITUTION)
  const friction = collision.friction ?? DEFAULT_FRICTION
  const drag = floats[DRAG + i]
  probe.colliderStep = 0
  for (let bounce = 0; bounce < MOST_BOUNCES; bounce++) {
    const { left, approach } = impact
    const nx = normal[0]
    const ny = normal[1]
    const nz = normal[2]
    // a is the velocity along the surface, and relative to it, just after the hit; b, at the end.
    let ax = impact.vx - surfaceVelocity[0] - approach * nx
    let ay = impact.vy - surfaceVelocity[1] - approach * ny
    let az = impact.vz - surfaceVelocity[2] - approach * nz
    const braking = approach < 0 ? -approach * friction * (1 + restitution) : 0
    const kept = keptShare(ax * ax + ay * ay + az * az, braking)
    ax *= kept
    ay *= kept
    az *= kept
    let away = approach < 0 ? -approach * restitution : approach

    const time = left / Math.max(1 + (drag * left) / 2, drag * left)
    let bx = (floats[PUSH_X + i] - drag * (ax + away * nx + surfaceVelocity[0])) * time
    let by = (floats[PUSH_Y + i] - drag * (ay + away * ny + surfaceVelocity[1])) * time
    let bz = (floats[PUSH_Z + i] - drag * (az + away * nz + surfaceVelocity[2])) * time
    let gain = bx * nx + by * ny + bz * nz
    bx += ax - gain * nx
    by += ay - gain * ny
    bz += az - gain * nz
    if (away + gain / 2 < 0) {
      // Too slow to leave the surface, it slides along it.
      const slid = keptShare(bx * bx + by * by + bz * bz, -friction * gain)
      bx *= slid
      by *= slid
      bz *= slid
      away = gain = 0
    }
    from[0] = impact.x
    from[1] = impact.y
    from[2] = impact.z
    to[0] = impact.x += ((ax + bx) / 2 + (away + gain / 2) * nx) * left
    to[1] = impact.y += ((ay + by) / 2 + (away + gain / 2) * ny) * left
    to[2] = impact.z += ((az + bz) / 2 + (away + gain / 2) * nz) * left
    impact.vx = ax + away * nx + surfaceVelocity[0]
    impact.vy = ay + away * ny + surfaceVelocity[1]
    impact.vz = az + away * nz + surfaceVelocity[2]
    // It leaves along or away from the surface, and so cannot meet a convex solid again.
    probe.passed = probe.collider?.isConvex ? probe.collider : undefined
    grid.search(probe)
    probe.passed = undefined
    const share = probe.collider ? probe.t : 1
    impact.vx += (bx - ax + gain * nx) * share
    impact.vy += (by - ay + gain * ny) * share
    impact.vz += (bz - az + gain * nz) * share
    if (!probe.collider) return
    impact.left *= 1 - share
    impact.touch(pool)
    if (impact.approach < Math.min(0, gain) - RESTING_SPEED) impact.report(pool, pass, i)
  }
  const inwards = Math.min(0, impact.approach)
  impact.vx -= inwards * normal[0]
  impact.vy -= inwards * normal[1]
  impact.vz -= inwards * normal[2]
}
