import { type ColliderInfo, raycast } from 'mizzle'
import { dropToGround } from '../terrain/terrain'
import type { Site } from './site'

/** Metres aside for each metre up by which rays spread: gusts and flutter blur a roof's shadow. */
export const SPREAD = 0.2
/** Metres above a point at which its rays start, to be clear of the surface that it lies on. */
export const LIFT = 0.05
/** Metres above a point beyond which nothing gives it cover. */
export const HIGHEST_COVER = 300
/** The number of rays for each point. A caller may use half as many. */
export const RAYS = 8

/**
 * The fraction by which the rays' slants vary: its value at a slant of 1, and its limit. It grows
 * as the slant squared.
 */
const SLANT_VARIATION = 0.25
const MAX_SLANT_VARIATION = 0.95
/** Metres below the base from which a point is underground, and not merely on it. */
const BURIED = 0.1
/** Metres up a ray at which the terrain is first looked for, and the factor by which that grows. */
const FIRST_STEP = 0.5
const STEP_GROWTH = 1.5

type Filter = (collider: ColliderInfo) => boolean

/**
 * An occlusion probe. It casts rays against the direction of the fall, to find how much of the
 * precipitation reaches a point.
 */
export class ExposureProbe {
  /** World metres. */
  readonly point = new Float64Array(3)
  /** Metres along X and Z for each metre up, towards where the precipitation comes from. */
  readonly slant = new Float64Array(2)
  /** Metres around the point over which to average. */
  radius = 0
  /** The y above which there are no occluders. */
  ceiling = Infinity
  rays = RAYS
  /** How many the last `measure` cast through the world. */
  raysCast = 0
  /** Pairs of opposite offsets in the unit disc, so that the blur is centred. */
  private readonly offsets = Float64Array.from({ length: 2 * RAYS }, (_, i) => {
    const ray = i >> 1
    const angle = (2 * Math.PI * (ray + 0.3)) / RAYS
    const reach = ray % 2 === 0 ? 1 : 0.6
    return reach * (i % 2 === 0 ? Math.cos(angle) : Math.sin(angle))
  })
  private readonly from = new Float64Array(3)
  private readonly to = new Float64Array(3)
  private readonly direction = new Float64Array(2)
  private readonly bend = new Float64Array(3)
  private readonly ground = new Float64Array(3)

  constructor(readonly site: Site) {}

  /** Gusts and lulls swing a steep slant widely, so a roof leaves no bare patch far downwind. */
  get slantVariation(): number {
    return Math.min(
      SLANT_VARIATION * (this.slant[0] ** 2 + this.slant[1] ** 2),
      MAX_SLANT_VARIATION,
    )
  }

  /** Metres aside, for each metre up, by which any ray can stray along an axis (0 is X, 1 is Z). */
  maxDrift(axis: number, direction: 1 | -1): number {
    const lean = this.slant[axis] * direction
    return Math.max(lean + Math.abs(lean) * this.slantVariation + SPREAD, 0)
  }

  get isBuried(): boolean {
    const { point, ground } = this
    ground[0] = point[0]
    ground[2] = point[2]
    this.site.dropToBase(ground)
    return point[1] < ground[1] - BURIED
  }

  /** Writes the x, y and z at which a ray starts. */
  writeStart(ray: number, out: Float64Array, at: number): void {
    const { point, offsets, radius } = this
    out[at] = point[0] + offsets[2 * ray] * radius
    out[at + 1] = point[1] + LIFT
    out[at + 2] = point[2] + offsets[2 * ray + 1] * radius
  }

  /** Writes the metres along X and Z that a ray goes for each metre up. */
  writeDirection(ray: number, out: Float64Array): void {
    const { slant, offsets } = this
    const lean = 1 + this.slantVariation * ((2 * ray) / (RAYS - 1) - 1)
    out[0] = slant[0] * lean + offsets[2 * ray] * SPREAD
    out[1] = slant[1] * lean + offsets[2 * ray + 1] * SPREAD
  }

  /**
   * The share of the rays that reach the sky past the colliders that `isOccluder` accepts. A caller that
   * has cast them already gives `hits`, with a bit set for each ray that met such a collider.
   */
  measure(isOccluder: Filter, hits?: number): number {
    const { point, direction, rays, from, to } = this
    this.raysCast = 0
    if (this.isBuried) return 0
    const rise = Math.min(this.ceiling - point[1], HIGHEST_COVER)
    if (rise <= 0 || hits === 0) return 1
    let blocked = 0
    for (let ray = 0; ray < RAYS; ray += RAYS / rays) {
      if (hits !== undefined && (hits & (1 << ray)) === 0) continue
      this.writeStart(ray, from, 0)
      this.writeDirection(ray, direction)
      to[0] = from[0] + direction[0] * rise
      to[1] = from[1] + rise
      to[2] = from[2] + direction[1] * rise
      const isHit = hits !== undefined || this.castRay(from, to, isOccluder)
      if (isHit && this.staysBlocked(isOccluder)) blocked++
    }
    return 1 - blocked / rays
  }

  private castRay(from: Float64Array, to: Float64Array, isOccluder: Filter): boolean {
    this.raysCast++
    return raycast(this.site.geometry.world, from, to, undefined, isOccluder)
  }

  /** The air lifts over a hill, so a ray that meets the terrain goes on straight up from there. */
  private staysBlocked(isOccluder: Filter): boolean {
    const { from, to, bend } = this
    if (!this.findBend() || this.castRay(from, bend, isOccluder)) return true
    to[0] = bend[0]
    to[2] = bend[2]
    return this.castRay(bend, to, isOccluder)
  }

  /** Follows the ray in growing steps. If it enters the terrain, `bend` is its last point before. */
  private findBend(): boolean {
    const { from, to, bend, ground } = this
    const { terrain } = this.site.geometry
    if (!terrain) return false
    const top = Math.min(terrain.highest, to[1]) - from[1]
    bend.set(from)
    for (let rise = FIRST_STEP; rise < top; rise *= STEP_GROWTH) {
      const share = rise / (to[1] - from[1])
      ground[0] = from[0] + (to[0] - from[0]) * share
      ground[2] = from[2] + (to[2] - from[2]) * share
      dropToGround(terrain, ground)
      if (ground[1] > from[1] + rise) return true
      bend[0] = ground[0]
      bend[1] = from[1] + rise
      bend[2] = ground[2]
    }
    return false
  }
}
