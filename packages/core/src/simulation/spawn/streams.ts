import { unit } from '../../base/maths/random'

/** The random streams within a pool's own. */
export const enum Stream {
  Flow,
  Variance,
  Event,
  Manual,
  Retune,
  /** And one more for each further burst. */
  FirstBurst,
}

/** A whole number from a range. A fraction is the chance of one more. */
export function countFrom(range: readonly [number, number], stream: number): number {
  if (range[0] === range[1] && Number.isInteger(range[0])) return range[0]
  return Math.floor(range[0] + (range[1] - range[0]) * unit(stream, -1) + unit(stream, -2))
}
