/** What the readers may return. `setWeather` takes every value within these. */
export const LIMITS = {
  /** mm/h. */
  precipitation: { min: 0, max: 300 },
  /** m/s. */
  wind: { min: 0, max: 100 },
  /** °C. */
  temperature: { min: -90, max: 60 },
  /** m. */
  visibility: { min: 1, max: 100_000 },
  /** lux. */
  illuminance: { min: 0, max: 150_000 },
  gripScale: { min: 0, max: 4 },
} as const

/** The nearest value within a limit, for quantities that look no different beyond it. */
export function clampTo({ min, max }: { min: number; max: number }, value: number): number {
  return Math.min(max, Math.max(min, value))
}
