import type { Counting, Obstacles } from './obstacles'

/** Metres aside for each metre up by which rays spread: gusts and flutter blur a roof's shadow. */
export const SPREAD = 0.2
/** Metres above a point at which its rays start, to be clear of the surface that it lies on. */
export const LIFT = 0.05
/** Metres above a point beyond which nothing gives it cover. */
export const HIGHEST_COVER = 300

const RAYS = 8
/** The share by which slants differ, at a slant of 1 and at most. It grows as the slant squared. */
const SMEAR = 0.25
const MOST_SMEAR = 0.95

/** Where rays are cast from and to, to find how much of the precipitation reaches a point. */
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

  constructor(private readonly obstacles: Obstacles) {}

  /** Gusts and lulls swing a steep slant widely, so a roof leaves no bare patch far downwind. */
  get smear(): number {
    return Math.min(SMEAR * (this.slant[0] ** 2 + this.slant[1] ** 2), MOST_SMEAR)
  }

  /** The share of the rays that reach the sky. */
  measure(counting: Counting): number {
    const { obstacles, point, slant, offsets, radius, smear } = this
    const { from, to } = obstacles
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
      if (!obstacles.blocked(counting)) open++
    }
    return open / RAYS
  }
}
