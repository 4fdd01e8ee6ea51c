/** The least diameter of a raindrop, in mm. Smaller drops are drizzle. */
export const SMALLEST_RAINDROP = 0.5

/**
 * Fall speed in m/s of a drop of `diameter` mm. From 0.5 to 5.8 mm it is Atlas's law. That fails
 * for drizzle, so from 0.1 to 0.5 mm it is a line through Gunn and Kinzer's measurements.
 */
export function dropSpeed(diameter: number): number {
  if (diameter < SMALLEST_RAINDROP) return 4.4 * diameter - 0.165
  return 9.65 - 10.3 * Math.exp(-0.6 * diameter)
}

/** Fall speed in m/s of a snowflake 2–10 mm across (Locatelli and Hobbs). */
export function flakeSpeed(diameter: number): number {
  return 0.8 * diameter ** 0.16
}

/** Fall speed in m/s of a hailstone of `diameter` mm (Heymsfield). */
export function hailSpeed(diameter: number): number {
  return 8.39 * (diameter / 10) ** 0.67
}
