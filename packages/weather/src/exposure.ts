import { type ColliderInfo, type RayHit, raycast } from 'mizzle'
import type { Site } from './site'

/** Metres aside for each metre up by which rays spread: gusts and flutter blur a roof's shadow. */
export const SPREAD = 0.2
/** Metres above a point at which its rays start, to be clear of the surface that it lies on. */
export const LIFT = 0.05
/** Metres above a point beyond which nothing gives it cover. */
export const HIGHEST_COVER = 300
export const RAYS = 8

/** The share by which slants differ, at a slant of 1 and at most. It grows as the slant squared. */
const SMEAR = 0.25
const MOST_SMEAR = 0.95
/** Metres below the base from which a point is underground, and not merely on it. */
const BURIED = 0.1

type Filter = (collider: ColliderInfo) => boolean

/** A class, since a literal can share its shape with one whose `distance` is not a plain double. */
class Hit implements RayHit {
  distance = 0
  readonly point = new Float64Array(3)
  readonly normal = new Float64Array(3)
  collider = 0
}

/** Casts rays back along the fall, to find how much of the precipitation reaches a point. */
export class ExposureProbe {
  /** World metres. */
  readonly point = new Float64Array(3)
  /** Metres along X and Z for each metre up, towards where the precipitation comes from. */
  readonly slant = new Float64Array(2)
  /** Metres around the point over which to average. */
  radius = 0
  /** The y above which there is nothing to meet. */
  ceiling = Infinity
  /** Pairs of opposite offsets in the unit disc, so that the blur is centred. */
  private readonly offsets = Float64Array.from({ length: 2 * RAYS }, (_, i) => {
    const ray = i >> 1
    const angle = (2 * Math.PI * (ray + 0.3)) / RAYS
    const reach = ray % 2 === 0 ? 1 : 0.6
    return reach * (i % 2 === 0 ? Math.cos(angle) : Math.sin(angle))
  })
  private readonly from = new Float64Array(3)
  private readonly to = new Float64Array(3)
  private readonly hit = new Hit()

  constructor(readonly site: Site) {}

  /** Gusts and lulls swing a steep slant widely, so a roof leaves no bare patch far downwind. */
  get smear(): number {
    return Math.min(SMEAR * (this.slant[0] ** 2 + this.slant[1] ** 2), MOST_SMEAR)
  }

  /** Metres aside, for each metre up, by which any ray can stray along an axis (0 is X, 1 is Z). */
  reach(axis: number, direction: 1 | -1): number {
    const lean = this.slant[axis] * direction
    return Math.max(lean + Math.abs(lean) * this.smear + SPREAD, 0)
  }

  get isBuried(): boolean {
    const { point, from } = this
    from.set(point)
    this.site.dropToBase(from)
    return point[1] < from[1] - BURIED
  }

  /** The share of the rays that reach the sky past the colliders that `stops` accepts. */
  measure(stops: Filter): number {
    const { point, slant, offsets, radius, smear, from, to } = this
    if (this.isBuried) return 0
    const rise = Math.min(this.ceiling - point[1], HIGHEST_COVER)
    if (rise <= 0) return 1
    let open = 0
    for (let i = 0; i < 2 * RAYS; i += 2) {
      const lean = 1 + smear * (i / (RAYS - 1) - 1)
      from[0] = point[0] + offsets[i] * radius
      from[1] = point[1] + LIFT
      from[2] = point[2] + offsets[i + 1] * radius
      to[0] = from[0] + (slant[0] * lean + offsets[i] * SPREAD) * rise
      to[1] = from[1] + rise
      to[2] = from[2] + (slant[1] * lean + offsets[i + 1] * SPREAD) * rise
      if (!this.isBlocked(stops)) open++
    }
    return open / RAYS
  }

  /** The air lifts over a hill, so a ray that meets the terrain goes on straight up from there. */
  private isBlocked(stops: Filter): boolean {
    const { site, from, to, hit } = this
    const { world, terrain } = site.stage
    if (!raycast(world, from, to, undefined, stops)) return false
    if (!terrain || !raycast(world, from, to, hit, site.isBase)) return true
    if (hit.distance > 0 && raycast(world, from, hit.point, undefined, stops)) return true
    from[0] = to[0] = hit.point[0]
    from[2] = to[2] = hit.point[2]
    site.dropToBase(from)
    from[1] += LIFT
    return to[1] > from[1] && raycast(world, from, to, undefined, stops)
  }
}
