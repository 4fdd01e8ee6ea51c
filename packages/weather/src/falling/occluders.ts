import { type ColliderInfo, raycast } from 'mizzle'
import { HIGHEST_COVER, SPREAD } from '../colliders/exposure'
import { meetsWeather } from '../colliders/solids'
import type { FallState } from './fall'
import { MAX_DIRECT_TESTS, NearbyColliders } from './nearby-colliders'
import { ShadowMap } from './shadow-map'
import { type Stage, steepestSlant } from './stage'

/** The most rays in one batch. */
export const RAYS = 256
/** The slowest particles of a kind fall at about this share of the typical speed. */
const SLOWEST = 1 / 3

function isPlane(collider: ColliderInfo): boolean {
  return collider.type === 'plane' && meetsWeather(collider)
}

/**
 * The colliders that stand in or upwind of a box, and a test of batches of rays against them. The
 * terrain and planes are unbounded, so every slanted ray would hit one that rises upwind. They
 * therefore cast no shadow, and hide only what is inside them.
 */
export class Occluders {
  /** The y above which nothing casts a shadow, and that above which nothing is hidden at all. */
  ceiling = -Infinity
  top = -Infinity
  /** Where each ray starts, in world metres. For each metre up, it goes `lean` seconds of wind upwind. */
  readonly x = new Float64Array(RAYS)
  readonly y = new Float64Array(RAYS)
  readonly z = new Float64Array(RAYS)
  readonly lean = new Float64Array(RAYS)
  readonly isBlocked = new Uint8Array(RAYS)
  private readonly mayHit = new Uint8Array(RAYS)
  private count = 0
  /** The least and then the greatest corner of each. */
  private readonly bounds = new Float64Array(6 * MAX_DIRECT_TESTS)
  private readonly fillsBounds = new Uint8Array(MAX_DIRECT_TESTS)
  private readonly nearby: NearbyColliders
  private readonly map: ShadowMap
  private hasPlanes = false
  private readonly from = new Float64Array(3)
  private readonly to = new Float64Array(3)

  /** `meshTolerance` is the metres by which the shadow of a mesh may be too wide. */
  constructor(
    private readonly stage: Stage,
    private readonly meshTolerance: number,
  ) {
    this.nearby = new NearbyColliders(stage)
    this.map = new ShadowMap(stage, this.castsShadow)
  }

  /** Call in each frame, with the corners of the box and the rows that it can hold. */
  collect(min: Float64Array, max: Float64Array, rows: number, fall: FallState): void {
    const { nearby } = this
    const colliders = nearby.find(min, max)
    this.map.tolerance = this.stage.solids.hasMesh ? this.meshTolerance : 0
    const steepest = steepestSlant(this.stage, fall.kind.flutters)
    if (nearby.areSolidsMapped) this.map.follow(min, max, rows, fall)
    const slant = this.stage.air.speed / (-fall.velocity[1] * SLOWEST) + SPREAD
    const lean = Math.min(slant, steepest)
    this.ceiling = this.top = nearby.mappedCeiling
    this.count = 0
    this.hasPlanes = false
    for (let i = 0; i < colliders.length; i++) {
      const collider = colliders[i]
      const { min: low, max: high } = collider
      const reach = isPlane(collider) ? 0 : Math.min(high[1] - min[1], HIGHEST_COVER) * lean
      const isAside =
        low[0] > max[0] + reach ||
        high[0] < min[0] - reach ||
        low[2] > max[2] + reach ||
        high[2] < min[2] - reach
      if (isAside || high[1] < min[1]) continue
      if (isPlane(collider)) {
        if (low[1] > max[1]) continue
        this.hasPlanes = true
      } else {
        this.ceiling = Math.max(this.ceiling, high[1])
        if (this.count < MAX_DIRECT_TESTS) this.storeBounds(collider, this.count)
        this.count++
      }
      this.top = Math.max(this.top, high[1])
    }
  }

  private storeBounds({ min, max, type, isTurned }: ColliderInfo, index: number): void {
    for (let axis = 0; axis < 3; axis++) {
      this.bounds[6 * index + axis] = min[axis]
      this.bounds[6 * index + 3 + axis] = max[axis]
    }
    this.fillsBounds[index] = type === 'box' && !isTurned ? 1 : 0
  }

  /** Sets `isBlocked` for the first `count` rays. */
  cast(count: number): void {
    const { isBlocked, mayHit } = this
    const areTooMany = this.count > MAX_DIRECT_TESTS
    isBlocked.fill(0, 0, count)
    mayHit.fill(areTooMany ? 1 : 0, 0, count)
    for (let i = 0; i < this.count && !areTooMany; i++) this.castAgainstBounds(i, count)
    if (this.nearby.areSolidsMapped) this.readMap(count)
    for (let i = 0; i < count; i++)
      if (mayHit[i] && !isBlocked[i] && this.castExactRay(i)) isBlocked[i] = 1
    for (let i = 0; i < count && this.hasPlanes; i++)
      if (!isBlocked[i] && this.isBehindPlane(i)) isBlocked[i] = 1
  }

  private readMap(count: number): void {
    const { map, isBlocked } = this
    const { point } = map
    for (let i = 0; i < count; i++) {
      point[0] = this.x[i]
      point[1] = this.y[i]
      point[2] = this.z[i]
      if (map.isCovered()) isBlocked[i] = 1
    }
  }

  /**
   * The broad phase. Most rays miss a collider's bounds, or go straight into a box that fills them.
   */
  private castAgainstBounds(collider: number, count: number): void {
    const { x, y, z, lean, bounds, mayHit, isBlocked } = this
    const { velocity } = this.stage.air
    const windX = velocity[0]
    const windZ = velocity[2]
    const west = bounds[6 * collider]
    const bottom = bounds[6 * collider + 1]
    const north = bounds[6 * collider + 2]
    const east = bounds[6 * collider + 3]
    const top = bounds[6 * collider + 4]
    const south = bounds[6 * collider + 5]
    const fills = this.fillsBounds[collider]
    for (let i = 0; i < count; i++) {
      // The metres that the ray rises to the top and to the foot of the bounds.
      const toTop = top - y[i]
      const toFoot = bottom > y[i] ? bottom - y[i] : 0
      const z0 = z[i] - windZ * lean[i] * toFoot
      const z1 = z[i] - windZ * lean[i] * toTop
      if ((z0 < north && z1 < north) || (z0 > south && z1 > south)) continue
      const x0 = x[i] - windX * lean[i] * toFoot
      const x1 = x[i] - windX * lean[i] * toTop
      if ((x0 < west && x1 < west) || (x0 > east && x1 > east)) continue
      if (toTop < 0 || toFoot > HIGHEST_COVER) continue
      mayHit[i] = 1
      if (fills && x0 >= west && x0 <= east && z0 >= north && z0 <= south) isBlocked[i] = 1
    }
  }

  private castExactRay(ray: number): boolean {
    const { air, world } = this.stage
    const { from, to } = this
    const rise = Math.min(this.ceiling - this.y[ray], HIGHEST_COVER)
    if (!(rise >= 0 && this.start(ray))) return false
    to[0] = from[0] - air.velocity[0] * this.lean[ray] * rise
    to[1] = from[1] + rise
    to[2] = from[2] - air.velocity[2] * this.lean[ray] * rise
    return Number.isFinite(to[0] + to[2]) && raycast(world, from, to, undefined, this.castsShadow)
  }

  private readonly castsShadow = (collider: ColliderInfo): boolean =>
    collider.type !== 'plane' &&
    meetsWeather(collider) &&
    collider.entity !== this.stage.ownColliders.terrain.entity

  private isBehindPlane(ray: number): boolean {
    return this.start(ray) && raycast(this.stage.world, this.from, this.from, undefined, isPlane)
  }

  /** Sets `from`. Returns false for a row that a game has set to NaN, which casts no ray. */
  private start(ray: number): boolean {
    const { from } = this
    from[0] = this.x[ray]
    from[1] = this.y[ray]
    from[2] = this.z[ray]
    return Number.isFinite(from[0] + from[1] + from[2])
  }
}
