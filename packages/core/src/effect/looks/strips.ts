import * as s from '../../base/schema'
import { shared, textured } from './shared'

/** A band, `Size` wide, along the path that a particle has taken. */
export const ribbon = s.object({
  type: s.choice(['ribbon']),
  /** Past positions kept for each particle. */
  points: s.optional(s.integer({ min: 2, max: 32 }), 8),
  /** Seconds of the path that the ribbon covers. */
  duration: s.optional(s.number({ min: 0.01, max: 60, unit: 's' }), 0.5),
  /** The share of its width that it loses by the tail. */
  taper: s.optional(s.number({ min: 0, max: 1 }), 1),
  /** The share of its alpha that it loses by the tail. */
  fade: s.optional(s.number({ min: 0, max: 1 }), 1),
  ...textured,
  ...shared,
})

/** The whole path that a particle would take, at once. Curves run from its root to its tip. */
export const strand = s.object({
  type: s.choice(['strand']),
  /** Seconds of flight, under gravity, drag and the layer's wind, from root to tip. */
  duration: s.optional(s.number({ min: 0.01, max: 60, unit: 's' }), 1),
  /** Straight pieces in each strand. */
  segments: s.optional(s.integer({ min: 1, max: 32 }), 5),
  /** How far the tip waves to each side. */
  sway: s.optional(s.number({ min: 0, max: 1000, unit: 'm' }), 0),
  ...textured,
  ...shared,
})
