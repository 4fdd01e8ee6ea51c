/** What the readers may return. `setWeather` takes every value within these. */
export const LIMITS = {
  /** mm/h. */
  precipitation: { min: 0, max: 1000 },
  /** m/s. */
  wind: { min: 0, max: 150 },
  /** °C. */
  temperature: { min: -110, max: 70 },
  /** m. */
  visibility: { min: 1, max: 1_000_000 },
  /** lux. */
  illuminance: { min: 0, max: 150_000 },
  gripScale: { min: 0, max: 100 },
} as const

/** Clamps a value to a limit. Use it for quantities whose excess makes no visible difference. */
export function clampTo({ min, max }: { min: number; max: number }, value: number): number {
  return Math.min(max, Math.max(min, value))
}
