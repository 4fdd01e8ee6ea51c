import type { Pass } from '../../kernels/pass'
import type { OpenPool } from '../../pool/pool'

/** Metres for each second of a step. Nearer to the origin, rounding changes no speed by 1 mm/s. */
const NEAREST_BY_STEP = 8192
/** Metres. So that the least step leaves exact places near the origin as they are. */
const NEAREST_DITHERED = 16
/** Rows that are farther from their origin than this have left their emitter far behind. */
const FARTHEST_DITHERED = 4096
/** The rows lie about the one that is sampled, so allow for some that are this much farther out. */
const SPREAD = 1.1

/**
 * 1.5 km from its origin, a 32-bit position moves in steps of 0.1 mm, and rounding would stop a slow
 * particle or speed it up. An offset of up to half such a step, which averages to nothing, makes the
 * rounding fair. This sets it for a substep.
 */
export function chooseDither(
  { floats, at, stride, count, clock, plan }: OpenPool,
  pass: Pass,
): void {
  const nearest = Math.max(pass.step * NEAREST_BY_STEP, NEAREST_DITHERED)
  let phase: number | undefined
  for (let k = 0; k < 3; k++) {
    const start = at + k * stride
    // The nearer of two rows, so that one that has strayed does not shake the rest.
    const far = Math.min(Math.abs(floats[start]), Math.abs(floats[start + count - 1]))
    pass.dither[k] = 0
    if (!(far > nearest) || plan.isStill) continue
    phase ??= clock.nextDitherPhase()
    const exponent = Math.floor(Math.log2(Math.min(far * SPREAD, FARTHEST_DITHERED)))
    pass.dither[k] = (phase - 0.5) * 2 ** (exponent - 23)
  }
}
