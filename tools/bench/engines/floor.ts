import type { Simulation, Work } from '../types.ts'

/** Position, velocity, age and span. */
const FLOATS_A_PARTICLE = 8
/** One cache line. */
const SHIFT = 16

/** No simulation: each particle's bytes are read and written once, in place, by memmove. */
export function create({ count }: Work): Simulation {
  const memory = new Float32Array(count * FLOATS_A_PARTICLE + SHIFT).fill(1)
  return { step: () => memory.copyWithin(0, SHIFT), count: () => count }
}
