/** Roughness length of grass, in metres. */
export const ROUGHNESS = 0.03
/** A 3 s gust over the 10-minute mean (Durst). */
export const GUST_FACTOR = 1.43

/** Metres above the ground at which a wind's speed is stated. */
export const REFERENCE_HEIGHT = 10
const PROFILE_SCALE = 1 / Math.log(REFERENCE_HEIGHT / ROUGHNESS)

/** Wind at `height` m above open ground, over that at 10 m: the log law, good to about 100 m. */
export function windProfile(height: number): number {
  return Math.log(Math.max(height / ROUGHNESS, 1)) * PROFILE_SCALE
}
