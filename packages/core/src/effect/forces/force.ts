import type { Vector } from '../../base/maths/vector'
import type { Arena } from '../../kernels/arena'
import type { Pass } from '../../kernels/pass'

/** What a force may know of the rows that it acts on. */
export interface Rows {
  readonly floats: Float32Array
  readonly arena: Arena
  readonly stride: number
  readonly origin: Vector
  /** Their emitter's `scale` multiplies each length in a layer's own forces, but not in a field. */
  readonly instance: { readonly scale: number; readonly noiseShift: Vector }
}

/**
 * Adds an acceleration in m/s² to each row of the pass's chunk, by a kernel or in plain JavaScript.
 * For each `i` below `pass.count`, the row's X is `floats[pass.at + i]`, relative to `origin`, and
 * another column is `Column.Name * stride` further on. Add to `floats[Scratch.PushX + i]`, and so for
 * Y and Z. `Column` and `Scratch` are in `kernels/layout.ts`.
 */
export type Force = (rows: Rows, pass: Pass) => void

/** Changes the starting values of `count` new rows. `at` is the address of the first one's X. */
export type Starter = (rows: Rows, at: number, count: number) => void
