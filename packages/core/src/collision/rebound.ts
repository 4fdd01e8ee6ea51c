import { copy } from '../base/maths/vector'
import { type CollisionSettings, DEFAULT_FRICTION, DEFAULT_RESTITUTION } from '../effect/collision'
import { Scratch } from '../kernels/layout'
import type { Pass } from '../kernels/pass'
import type { OpenPool } from '../pool/pool'
import type { ColliderGrid } from './collider-grid'
import { type Impact, RESTING_SPEED } from './impact'

/** Surfaces that one particle may meet in one step. After that it stays where it last touched. */
const MOST_BOUNCES = 4
/** The squared sine of the least angle at which two surfaces make a crease. */
const FLATTEST_CREASE = 1e-8

/** What is left of a speed when `braking` is taken off it, as a share: it stops, but never turns back. */
function keptShare(squaredSpeed: number, braking: number): number {
  return squaredSpeed > braking * braking ? 1 - braking / Math.sqrt(squaredSpeed) : 0
}

/** A particle that has no bounces left must still not be passed through by a collider that moves. */
function stayPut(impact: Impact, grid: ColliderGrid, pool: OpenPool): void {
  const { probe } = impact
  impact.startLeg()
  probe.to[0] = impact.x
  probe.to[1] = impact.y
  probe.to[2] = impact.z
  grid.search(probe)
  if (probe.collider) impact.touch(pool, grid)
}

/** Bounces or slides a particle through the rest of its step, leaving the result in `impact`. */
export function rebound(
  impact: Impact,
  grid: ColliderGrid,
  pool: OpenPool,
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
  const drag = floats[Scratch.Drag + i]
  const { lastNormal } = impact
  let wasSliding = false
  copy(probe.pathStart, from)
  for (let bounce = 0; bounce < MOST_BOUNCES; bounce++) {
    const { left, approach } = impact
    const nx = normal[0]
    const ny = normal[1]
    const nz = normal[2]
    // a is the velocity along the surface, and relative to it, just after the hit; b, at the end.
    let ax = impact.vx - surfaceVelocity[0] - approach * nx
    let ay = impact.vy - surfaceVelocity[1] - approach * ny
    let az = impact.vz - surfaceVelocity[2] - approach * nz
    // A hop that the game's force would end within a frame is too short to take.
    const lag = bounce === 0 ? impact.lag : 0
    const hop = -(approach + lag) * restitution
    const elastic = hop < impact.pressed ? 0 : restitution
    const braking = approach < 0 ? -approach * friction * (1 + elastic) : 0
    const kept = keptShare(ax * ax + ay * ay + az * az, braking)
    ax *= kept
    ay *= kept
    az *= kept
    let away = approach >= 0 ? approach : elastic > 0 ? hop - lag : 0

    const time = left / Math.max(1 + (drag * left) / 2, drag * left)
    let bx = (floats[Scratch.PushX + i] - drag * (ax + away * nx + surfaceVelocity[0])) * time
    let by = (floats[Scratch.PushY + i] - drag * (ay + away * ny + surfaceVelocity[1])) * time
    let bz = (floats[Scratch.PushZ + i] - drag * (az + away * nz + surfaceVelocity[2])) * time
    let gain = bx * nx + by * ny + bz * nz
    bx += ax - gain * nx
    by += ay - gain * ny
    bz += az - gain * nz
    if (away + gain / 2 < 0) {
      // Too slow to leave the surface, it slides along it.
      let load = -gain
      const px = lastNormal[0]
      const py = lastNormal[1]
      const pz = lastNormal[2]
      const cosine = px * nx + py * ny + pz * nz
      const intoLast = bx * px + by * py + bz * pz
      if (wasSliding && intoLast < 0 && 1 - cosine * cosine > FLATTEST_CREASE) {
        // It is pressed into a crease between two surfaces, and runs along that, held by both.
        const perSine = 1 / (1 - cosine * cosine)
        const across = (ax * px + ay * py + az * pz) * perSine
        const acrossAtEnd = intoLast * perSine
        load += Math.max(0, across - acrossAtEnd) * (1 - cosine)
        ax -= across * (px - cosine * nx)
        ay -= across * (py - cosine * ny)
        az -= across * (pz - cosine * nz)
        bx -= acrossAtEnd * (px - cosine * nx)
        by -= acrossAtEnd * (py - cosine * ny)
        bz -= acrossAtEnd * (pz - cosine * nz)
      }
      const slid = keptShare(bx * bx + by * by + bz * bz, friction * load)
      bx *= slid
      by *= slid
      bz *= slid
      away = gain = 0
    }
    wasSliding = away === 0
    copy(lastNormal, normal)
    impact.startLeg()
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
    impact.touch(pool, grid)
    if (impact.approach < Math.min(0, gain) - impact.pressed - RESTING_SPEED)
      impact.report(pool, pass, i)
  }
  if (impact.hasMovers) stayPut(impact, grid, pool)
  const inwards = Math.min(0, impact.approach)
  impact.vx -= inwards * normal[0]
  impact.vy -= inwards * normal[1]
  impact.vz -= inwards * normal[2]
}
