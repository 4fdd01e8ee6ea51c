/** `at` is the address of the first row's X; `stride` the words from one column to the next. */
type Kernel<Extra extends number[] = [], Result = void> = (
  at: number,
  stride: number,
  count: number,
  ...extra: Extra
) => Result

/**
 * The hot loops. Each reads its parameters from the start of the arena, as `layout.ts` sets out.
 * They may write up to three rows past `count`, but never report one. All but `drift` and
 * `measure` take at most a chunk.
 */
export interface Kernels {
  /** Moves and ages rows that all share one step, one drag and one acceleration. */
  drift: Kernel
  /** Starts a general step: each row's time, drag and acceleration. `dragAt` may be 0. */
  begin: Kernel<[dragAt: number]>
  wind: Kernel
  radial: Kernel
  turbulence: Kernel
  wobble: Kernel
  /** Ends a general step, and keeps where each row began it. `spinAt` may be 0. */
  advance: Kernel<[spinAt: number]>
  /** Lists the rows whose step may have touched something in the occupancy map. */
  sweep: Kernel<[mapAt: number], number>
  /** Ends the life of rows in a region. */
  condemn: Kernel<[kind: number]>
  /** Lists the rows whose life is over. */
  expire: Kernel<[], number>
  /** Folds rows into a box, and lists those it moved. */
  wrap: Kernel<[], number>
  /** Finds the box round the rows, and with `withSize` the largest size. */
  measure: Kernel<[withSize: number]>
}
