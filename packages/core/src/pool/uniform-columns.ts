import type { Plan } from '../effect/plan'
import { Column } from '../kernels/layout'
import type { Pool } from './pool'

// Most effects give all their particles one colour or one size. Until something asks for such
// columns they are neither written, moved nor uploaded, and their memory is never touched.

export const UNIFORM_COLOUR = 0b1111 << Column.Red
export const UNIFORM_SIZE = 1 << Column.Size

/** Whether a column is in a set of them, which has one bit for each built-in column. */
export function isAmong(columns: number, column: number): boolean {
  return column < Column.Count && (columns >> column) % 2 === 1
}

function uniformValue({ colour, settings }: Plan, column: number): number {
  return column === Column.Size ? settings.size[0] : colour[column - Column.Red]
}

/** The columns that a plan gives one value, and that only the game could change. */
export function uniformColumnsOf({ hasOneColour, settings }: Plan): number {
  if (settings.entities) return 0
  const hasOneAlpha = settings.collision?.response !== 'hide'
  return (
    (hasOneColour && hasOneAlpha ? UNIFORM_COLOUR : 0) |
    (settings.size[0] === settings.size[1] ? UNIFORM_SIZE : 0)
  )
}

/** Writes out those of these columns that are uniform, and keeps them like any other from now on. */
export function writeOut(pool: Pool, columns: number): void {
  if ((pool.uniform & columns) === 0) return
  for (let column = Column.Red; column <= Column.Size; column++) {
    const start = pool.at + column * pool.stride
    if (isAmong(pool.uniform & columns, column))
      pool.floats.fill(uniformValue(pool.plan, column), start, start + pool.count)
  }
  pool.uniform &= ~columns
}

/** Call before a pool takes a new plan: its rows keep the values of the old one. */
export function writeOutChanged(pool: Pool, plan: Plan): void {
  let changed = ~uniformColumnsOf(plan)
  for (let column = Column.Red; column <= Column.Size; column++) {
    if (uniformValue(plan, column) === uniformValue(pool.plan, column)) continue
    changed |= column === Column.Size ? UNIFORM_SIZE : UNIFORM_COLOUR
  }
  writeOut(pool, changed)
}
