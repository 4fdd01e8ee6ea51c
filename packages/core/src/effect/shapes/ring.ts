import { MizzleError } from '../../base/error'
import * as s from '../../base/schema'
import { metres, type ShapeSampler, TURN } from './sampler'

/** Level, centred on the emitter. With no `innerRadius` it is a circle. */
export const schema = s.object({
  type: s.choice(['ring']),
  radius: metres(),
  innerRadius: s.optional(metres()),
})

export function sampler(shape: s.Output<typeof schema>, field: string): ShapeSampler {
  const { radius, innerRadius = radius } = shape
  if (innerRadius > radius) {
    throw new MizzleError(`${field}.innerRadius`, innerRadius, `at most the radius, ${radius}`)
  }
  return (out, random) => {
    const r = Math.sqrt(innerRadius ** 2 + random[0] * (radius ** 2 - innerRadius ** 2))
    out[0] = r * Math.cos(TURN * random[1])
    out[2] = r * Math.sin(TURN * random[1])
  }
}
