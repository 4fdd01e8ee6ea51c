import { type ColliderInfo, type ParticleBatch, queryColliders, raycast } from 'mizzle'
import { meetsWeather } from '../colliders/solids'
import type { Columns } from './columns'
import { Hit } from './hit'
import type { Landing } from './landing'
import { GRAVITY, type Stage } from './stage'

/** The surface is looked for within this many tolerances of a landing. */
const SEARCH_LENGTH = 3

const isMesh = ({ type }: ColliderInfo): boolean => type === 'mesh'
const isFixedMesh = (collider: ColliderInfo): boolean =>
  isMesh(collider) && !collider.isMoving && meetsWeather(collider)

/**
 * The rays that splashes need among meshes. A test against a mesh in every frame would cost too
 * much, so each landing that is shown and each droplet gets one ray when it is born.
 */
export class MeshRays {
  /** Metres short of a mesh at which the landings may have been reported. */
  tolerance = 0.5
  private listed: readonly ColliderInfo[] = []
  private isAnyMesh = false
  private readonly from = new Float64Array(3)
  private readonly to = new Float64Array(3)
  private readonly hit = new Hit()

  constructor(private readonly stage: Stage) {}

  hasMeshes(): boolean {
    const { world, solids } = this.stage
    const listed = queryColliders(world)
    if (listed !== this.listed) this.isAnyMesh = solids.hasMesh || [...solids.others].some(isMesh)
    this.listed = listed
    return this.isAnyMesh
  }

  /**
   * Moves a landing that may be approximate, as those whose normal is straight up are, along its
   * fall to the true surface. Returns false if there is none nearby.
   */
  findSurface(landing: Landing): boolean {
    const { point, normal, velocity } = landing
    if (this.tolerance === 0 || normal[1] !== 1) return true
    const { from, to } = this
    const speed = Math.sqrt(velocity[0] ** 2 + velocity[1] ** 2 + velocity[2] ** 2)
    for (let axis = 0; axis < 3; axis++) {
      from[axis] = point[axis]
      to[axis] = point[axis] + (velocity[axis] / speed) * SEARCH_LENGTH * this.tolerance
    }
    if (!Number.isFinite(to[0] + to[1] + to[2])) return false
    if (!raycast(this.stage.world, from, to, landing, meetsWeather)) return false
    landing.speed = -(velocity[0] * normal[0] + velocity[1] * normal[1] + velocity[2] * normal[2])
    return landing.speed > 0
  }

  /**
   * Ends a new droplet's life when it falls back to the plane on which it was born, or when the
   * chord of its arc meets a fixed mesh.
   */
  shortenLife(batch: ParticleBatch, columns: Columns, row: number, { normal }: Landing): void {
    const { from, to, hit } = this
    const { origin } = batch
    const { span } = batch.get(this.stage.components.Lifetime)
    const vx = columns.velocityX[row]
    const vy = columns.velocityY[row]
    const vz = columns.velocityZ[row]
    const away = vx * normal[0] + vy * normal[1] + vz * normal[2]
    const flight = normal[1] > 0 ? (2 * away) / (GRAVITY * normal[1]) : Infinity
    const life = Math.min(span[row], flight)
    from[0] = origin[0] + columns.x[row]
    from[1] = origin[1] + columns.y[row]
    from[2] = origin[2] + columns.z[row]
    to[0] = from[0] + vx * life
    to[1] = from[1] + (vy - (GRAVITY * life) / 2) * life
    to[2] = from[2] + vz * life
    if (!Number.isFinite(to[0] + to[1] + to[2])) return
    const length = Math.sqrt(
      (to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2 + (to[2] - from[2]) ** 2,
    )
    const isHit = raycast(this.stage.world, from, to, hit, isFixedMesh)
    span[row] = isHit ? (life * hit.distance) / length : life
  }
}
