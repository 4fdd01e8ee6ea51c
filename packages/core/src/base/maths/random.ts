// Counter-based randomness: a value depends on its stream and its number alone, never on what was
// drawn before it, so neither the frame rate nor another emitter can change it.

/** 2³² divided by the golden ratio: the step between the counters of one stream. */
export const GOLDEN = 0x9e3779b9 | 0
/** Scales the top 24 bits of a hash to [0, 1), where a 32-bit float holds them exactly. */
export const PER_24_BITS = 2 ** -24

/** Scrambles 32 bits, so that each bit in changes half the bits out. */
export function mix(value: number): number {
  const a = Math.imul(value ^ (value >>> 16), 0x7feb352d)
  const b = Math.imul(a ^ (a >>> 15), 0x846ca68b)
  return b ^ (b >>> 16)
}

/** The stream numbered `index` within `stream`, in 30 bits so that JavaScript need not box it. */
export function substream(stream: number, index: number): number {
  return mix(mix(stream + GOLDEN) + index) >>> 2
}

/** Value number `index` of a stream, uniform in [0, 1). */
export function unit(stream: number, index: number): number {
  return (substream(stream, index) >>> 6) * PER_24_BITS
}

/** A whole number from a range. A fraction is the chance of one more. */
export function countFrom(range: readonly [number, number], stream: number): number {
  if (range[0] === range[1] && Number.isInteger(range[0])) return range[0]
  return Math.floor(range[0] + (range[1] - range[0]) * unit(stream, -1) + unit(stream, -2))
}
