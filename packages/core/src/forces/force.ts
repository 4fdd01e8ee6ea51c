import { CHUNK } from '../kernels/layout'
import type { Pool } from '../pool/pool'

/** One chunk of one pool, between the `begin` and `advance` kernels. */
export class Pass {
  /** The address of the first row's X. */
  at = 0
  first = 0
  count = 0
  /** Seconds that this step covers. */
  step = 0.5
  /** The same, rounded to the pool's age quantum. */
  ageStep = 0.5
  /** Seconds from the end of this step to the end of the frame. */
  ago = 0.5
  /** The world's time half-way through the step, in seconds. */
  time = 0.5
  /** Seconds over which colliders made the move that this step must allow for, or 0. */
  colliderStep = 0.5

  /** Whether the rows keep their velocities through this step, as a `forceRate` asks. */
  coasts = false

  /** Takes the chunk of a pool's rows that starts at `first`, and goes no further than `end`. */
  take(pool: Pool, first: number, end: number): void {
    this.at = pool.at + first
    this.first = first
    this.count = Math.min(CHUNK, end - first)
  }
}

/** Adds an acceleration to each row of a chunk. */
export type Force = (rows: Pick<Pool, 'floats' | 'arena' | 'stride' | 'origin'>, pass: Pass) => void
