import type { Pass } from '../forces/force'
import type { Pool } from '../pool/pool'
import { Probe } from './probe'

/** A particle is put back this far clear of a surface: metres, plus a share of its coordinates. */
const SKIN = 1e-4
const SKIN_SHARE = 2.5e-7
/** m/s. A particle that starts its step on a surface and slower than this is resting, not hitting. */
export const RESTING_SPEED = 0.1

/**
 * One particle as it meets a surface. The axes are spelt out here and in its users, because V8 does
 * not unroll a loop of three, and that doubles the cost of a contact.
 */
export class Impact {
  readonly probe = new Probe()
  /** The centre in the world, in metres, and the velocity in m/s. */
  x = 0.5
  y = 0.5
  z = 0.5
  vx = 0.5
  vy = 0.5
  vz = 0.5
  /** Seconds of the step left after the hit. */
  left = 0.5
  /** m/s along the normal, relative to the surface. It is negative on the way in. */
  approach = 0.5
  skin = 0.5

  constructor() {
    this.probe.mayLeave = true
  }

  /** Takes the probe's hit: works out the approach, and puts the centre just clear of the surface. */
  touch({ origin }: Pool): void {
    const { point, normal, surfaceVelocity: surface } = this.probe
    const nx = normal[0]
    const ny = normal[1]
    const nz = normal[2]
    const farthest =
      Math.abs((point[0] - origin[0]) * nx) +
      Math.abs((point[1] - origin[1]) * ny) +
      Math.abs((point[2] - origin[2]) * nz)
    this.approach =
      (this.vx - surface[0]) * nx + (this.vy - surface[1]) * ny + (this.vz - surface[2]) * nz
    this.skin = SKIN + SKIN_SHARE * farthest
    this.x = point[0] + nx * this.skin
    this.y = point[1] + ny * this.skin
    this.z = point[2] + nz * this.skin
  }

  /** Adds it to the pool's contacts. `i` counts from the start of the pass's chunk. */
  report({ contacts, origin }: Pool, pass: Pass, i: number): void {
    const { normal, radius, collider } = this.probe
    const n = contacts.add()
    contacts.x[n] = this.x - origin[0] - normal[0] * radius
    contacts.y[n] = this.y - origin[1] - normal[1] * radius
    contacts.z[n] = this.z - origin[2] - normal[2] * radius
    contacts.normalX[n] = normal[0]
    contacts.normalY[n] = normal[1]
    contacts.normalZ[n] = normal[2]
    contacts.velocityX[n] = this.vx
    contacts.velocityY[n] = this.vy
    contacts.velocityZ[n] = this.vz
    contacts.speed[n] = Math.max(0, -this.approach)
    contacts.ago[n] = this.left + pass.ago
    contacts.collider[n] = collider?.entity ?? 0
    contacts.row[n] = pass.first + i
  }
}
