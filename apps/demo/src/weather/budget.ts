import { type Quality, TIERS } from '../scene/quality'
import type { Settings } from '../settings/settings'

/** mm/h of rain that fills a budget, and the rain that 1 mm/h of snow or drizzle is as thick as. */
const DOWNPOUR = 50
const FINE_FALL = 10
/** The count grows as the root of the rate. This takes back part of that, and so keeps the order. */
const EVENING_POWER = 0.35
/** A slider then resizes the pools only now and then. */
const STEP = 500

/** The most particles of weather. A light fall uses little of a budget, so a small one stretches. */
export function budgetOf(settings: Readonly<Settings>, quality: Quality): number {
  const { particles, rain, drizzle, snow, hail } = settings
  if (particles !== 'auto') return particles
  const { budget, budgetStretch } = TIERS[quality]
  const rate = rain + hail + FINE_FALL * (drizzle + snow)
  const stretch = Math.min(budgetStretch, Math.max(1, (DOWNPOUR / rate) ** EVENING_POWER))
  return Math.round((budget * stretch) / STEP) * STEP
}
