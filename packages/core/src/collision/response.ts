import type { Pass } from '../forces/force'
import { Column, DRAG, PUSH_X, PUSH_Y, START_X, START_Y, STEP } from '../kernels/layout'
import { copy, type Vector, vector } from '../maths/vector'
import type { Pool } from '../pool/pool'
import type { ColliderGrid } from './collider-grid'
import { Probe } from './probe'
import { type CollisionSettings, DEFAULT_FRICTION, DEFAULT_RESTITUTION } from './settings'

/** Surfaces that one particle may meet in one step. After that it stays where it last touched. */
const MOST_BOUNCES = 4
/** A particle is put back this far clear of a surface: metres, plus a share of its coordinates. */
const SKIN = 1e-4
const SKIN_SHARE = 2.5e-7
/** m/s. A particle that starts its step on a surface and slower than this is resting, not hitting. */
const RESTING_SPEED = 0.1
const PUSH_STRIDE = PUSH_Y - PUSH_X
const START_STRIDE = START_Y - START_X

/** The exact test of one row's step, and what comes of a hit. */
export class Responder {
  private readonly probe = new Probe()
  private readonly velocity = vector()
  private readonly end = vector()
  /** Seconds of the step left after the hit. */
  private left = 0.5
  /** m/s along the normal, relative to the surface. It is negative on the way in. */
  private approach = 0.5
  private skin = 0.5
  /** m/s that `slow` takes off. */
  private braking = 0.5

  constructor(private readonly grid: ColliderGrid) {
    this.probe.mayLeave = true
  }

  /** `i` counts from the start of the pass's chunk. */
  resolve(pool: Pool, pass: Pass, collision: CollisionSettings, i: number): void {
    const { probe, velocity } = this
    const { floats, stride, origin } = pool
    const row = pass.at + i
    const step = floats[STEP + i]
    if (step <= 0) return
    for (let k = 0; k < 3; k++) {
      probe.from[k] = origin[k] + floats[START_X + k * START_STRIDE + i]
      probe.to[k] = origin[k] + floats[row + k * stride]
    }
    probe.radius = collision.radius
    probe.colliderStep = pass.colliderStep
    this.grid.search(probe)
    if (!probe.collider) return
    this.left = step * (1 - probe.t)
    const age = floats[row + Column.Age * stride]
    if (age - this.left >= floats[row + Column.Span * stride]) return

    let gap = 0
    let gain = 0
    for (let k = 0; k < 3; k++) {
      const now = floats[row + (Column.VelocityX + k) * stride]
      const acceleration = floats[PUSH_X + k * PUSH_STRIDE + i] - floats[DRAG + i] * now
      velocity[k] = now - acceleration * this.left
      gap -=
        (probe.to[k] - probe.from[k] - probe.surfaceVelocity[k] * step) * probe.t * probe.normal[k]
      gain += acceleration * step * probe.t * probe.normal[k]
    }
    this.touch(pool)
    const { response } = collision
    const rolls = response === 'bounce' || response === 'slide'
    const isResting = rolls && gap < 4 * this.skin && this.approach - gain > -RESTING_SPEED
    if (!isResting) this.report(pool, pass, i)

    if (response === 'hide') {
      floats[row + Column.Alpha * stride] = 0
      return
    }
    if (rolls) this.rebound(pool, pass, collision, i)
    if (response === 'die') floats[row + Column.Span * stride] = age
    if (response === 'stick') {
      const { stuck, spin } = pool.plan.layout
      pool.words[row + stuck * stride] = probe.collider.serial
      if (spin) floats[row + (spin + 1) * stride] = 0
      copy(velocity, probe.surfaceVelocity)
    }
    for (let k = 0; k < 3; k++) {
      floats[row + k * stride] = this.end[k] - origin[k]
      floats[row + (Column.VelocityX + k) * stride] = velocity[k]
    }
  }

  /** Works out the approach speed, and puts `end` just clear of the hit. */
  private touch({ origin }: Pool): void {
    const { point, normal, surfaceVelocity } = this.probe
    let farthest = 0
    this.approach = 0
    for (let k = 0; k < 3; k++) {
      farthest += Math.abs((point[k] - origin[k]) * normal[k])
      this.approach += (this.velocity[k] - surfaceVelocity[k]) * normal[k]
    }
    this.skin = SKIN + SKIN_SHARE * farthest
    for (let k = 0; k < 3; k++) this.end[k] = point[k] + normal[k] * this.skin
  }

  private report({ contacts, origin }: Pool, pass: Pass, i: number): void {
    const { end, velocity } = this
    const { normal, radius, collider } = this.probe
    const n = contacts.add()
    contacts.x[n] = end[0] - origin[0] - normal[0] * radius
    contacts.y[n] = end[1] - origin[1] - normal[1] * radius
    contacts.z[n] = end[2] - origin[2] - normal[2] * radius
    contacts.normalX[n] = normal[0]
    contacts.normalY[n] = normal[1]
    contacts.normalZ[n] = normal[2]
    contacts.velocityX[n] = velocity[0]
    contacts.velocityY[n] = velocity[1]
    contacts.velocityZ[n] = velocity[2]
    contacts.speed[n] = Math.max(0, -this.approach)
    contacts.ago[n] = this.left + pass.ago
    contacts.collider[n] = collider?.entity ?? 0
    contacts.row[n] = pass.first + i
  }

  /** Bounces or slides through the rest of the step, leaving the result in `end` and `velocity`. */
  private rebound(pool: Pool, pass: Pass, collision: CollisionSettings, i: number): void {
    const { probe, velocity, end } = this
    const { normal, surfaceVelocity, from, to } = probe
    const { floats } = pool
    const restitution =
      collision.response === 'slide' ? 0 : (collision.restitution ?? DEFAULT_RESTITUTION)
    const friction = collision.friction ?? DEFAULT_FRICTION
    const drag = floats[DRAG + i]
    probe.colliderStep = 0
    for (let bounce = 1; ; bounce++) {
      // From here to the next search, `velocity` is along the surface and relative to it.
      const { left, approach } = this
      for (let k = 0; k < 3; k++) velocity[k] -= surfaceVelocity[k] + approach * normal[k]
      this.braking = friction * (1 + restitution) * Math.max(0, -approach)
      this.slow(velocity)
      let away = approach < 0 ? -approach * restitution : approach

      const time = left / Math.max(1 + (drag * left) / 2, drag * left)
      let gain = 0
      for (let k = 0; k < 3; k++) {
        const whole = velocity[k] + away * normal[k] + surfaceVelocity[k]
        to[k] = (floats[PUSH_X + k * PUSH_STRIDE + i] - drag * whole) * time
        gain += to[k] * normal[k]
      }
      for (let k = 0; k < 3; k++) to[k] += velocity[k] - gain * normal[k]
      if (away + gain / 2 < 0) {
        // Too slow to leave the surface, it slides along it.
        this.braking = -friction * gain
        this.slow(to)
        away = gain = 0
      }
      copy(from, end)
      for (let k = 0; k < 3; k++) {
        const before = velocity[k] + away * normal[k]
        const after = to[k] + (away + gain) * normal[k]
        to[k] = from[k] + ((before + after) / 2) * left
        velocity[k] = before + surfaceVelocity[k]
        end[k] = after - before
      }
      this.grid.search(probe)
      for (let k = 0; k < 3; k++) velocity[k] += end[k] * Math.min(1, probe.t)
      if (!probe.collider) {
        copy(end, to)
        return
      }
      this.left *= 1 - probe.t
      this.touch(pool)
      if (bounce === MOST_BOUNCES) {
        for (let k = 0; k < 3; k++) velocity[k] -= Math.min(0, this.approach) * normal[k]
        return
      }
      if (this.approach < -RESTING_SPEED + Math.min(0, gain)) this.report(pool, pass, i)
    }
  }

  /** Takes `braking` off a speed, down to rest but no further. */
  private slow(v: Vector): void {
    const speed = Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2])
    const kept = speed > this.braking ? 1 - this.braking / speed : 0
    for (let k = 0; k < 3; k++) v[k] *= kept
  }
}
