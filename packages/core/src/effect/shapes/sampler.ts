import * as s from '../../base/schema'

/**
 * Picks a point of a shape, in metres in the emitter's frame. It writes x, y, z and then a unit
 * normal into `out`, which arrives as the origin and up. `random` holds four values, uniform in [0, 1).
 */
export type ShapeSampler = (out: number[], random: readonly number[]) => void

export const TURN = 2 * Math.PI

export const metres = (): s.Schema<number> => s.number({ min: 0, max: 1e6, unit: 'm' })

/** Whether points fill a shape or lie on its skin. The skin of a flat shape is its outline. */
export const from = () => s.optional(s.choice(['volume', 'surface']), 'volume')

/** Mirrors a shape that has a top and a bottom, and its normals, in the emitter's level. */
export const upsideDown = () => s.optional(s.boolean(), false)
