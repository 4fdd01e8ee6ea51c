// Each kind's sizes are exponential: N(D) is proportional to e^(−ΛD), with Λ in 1/mm.

/** Λ of raindrops at `rate` mm/h (Marshall and Palmer). */
export function dropSlope(rate: number): number {
  return 4.1 * rate ** -0.21
}

/** Λ of the melted diameters of snowflakes at `rate` mm/h of water (Gunn and Marshall). */
export function flakeSlope(rate: number): number {
  return 2.55 * rate ** -0.48
}

/** Λ of hailstones at `rate` mm/h of water. Our own choice: a mean stone of 8 mm at 10 mm/h. */
export function hailSlope(rate: number): number {
  return 0.53 * rate ** -0.2
}

/** The diameter below which `share` of the particles lie, of those from `least` to `most` mm. */
export function diameterAt(share: number, slope: number, least: number, most: number): number {
  return least - Math.log1p(share * Math.expm1(-slope * (most - least))) / slope
}

// A flake D mm across weighs 0.073·D^1.4 mg (Locatelli and Hobbs, 2–10 mm).
const FLAKE_MASS_MG = 0.073
const FLAKE_MASS_POWER = 1.4
const SPHERE_VOLUME = Math.PI / 6

/** Width in mm of the flake that melts to a drop of `melted` mm. */
export function flakeWidth(melted: number): number {
  return ((SPHERE_VOLUME * melted ** 3) / FLAKE_MASS_MG) ** (1 / FLAKE_MASS_POWER)
}

/** Diameter in mm of the drop that a flake `width` mm across melts to. */
export function meltedDiameter(width: number): number {
  return Math.cbrt((FLAKE_MASS_MG * width ** FLAKE_MASS_POWER) / SPHERE_VOLUME)
}
