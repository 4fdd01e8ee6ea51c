import { Column } from '../kernels/layout'
import { vector } from '../maths/vector'
import type { Store } from '../world/components'
import type { Group } from './columns'
import type { Pool } from './pool'

type ColumnView = Float32Array | Int32Array | Uint32Array

/** Copies one component between a pool's columns and the stores of its entities. */
export class GroupMirror {
  private readonly columns: ColumnView[]
  /** The columns as they were lent, so that what the game wrote in them can be told. */
  private copies: ColumnView[] | undefined = undefined
  private lentRows = 0
  /** What a store holds beyond its column, by field: the origin for `Position`. */
  private readonly offsets: readonly number[]

  constructor(
    private readonly pool: Pool,
    readonly group: Group,
    private readonly entities: Int32Array,
  ) {
    this.columns = group.types.map((type, i) => pool.column(group.first + i, type))
    this.offsets = group.first === Column.X ? pool.origin : vector(group.keys.length)
  }

  get isLent(): boolean {
    return this.lentRows > 0
  }

  writeRow(row: number): void {
    const { columns, offsets } = this
    const { stores } = this.group
    const entity = this.entities[row]
    for (let i = 0; i < columns.length; i++) stores[i][entity] = columns[i][row] + offsets[i]
  }

  /** Stores to columns, for one row, but for what the game has written in lent columns. */
  readRow(row: number): void {
    const { columns, copies, offsets } = this
    const { stores } = this.group
    for (let i = 0; i < columns.length; i++) {
      if (copies && row < this.lentRows && columns[i][row] !== copies[i][row]) continue
      columns[i][row] = stores[i][this.entities[row]] - offsets[i]
    }
  }

  /** Stores to columns, for the rows from `first` on. */
  read(first: number): void {
    const wasLent = this.isLent
    this.settle()
    for (let i = 0; i < this.columns.length; i++) this.readField(i, this.group.stores[i], first)
    // The game may still hold the columns, and go on writing in them.
    if (wasLent) this.remember()
  }

  /** Columns to stores, for the rows from `first` on. */
  write(first: number): void {
    const { entities, columns } = this
    const { count } = this.pool
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]
      const store = this.group.stores[i]
      const offset = this.offsets[i]
      for (let row = first; row < count; row++) {
        if (entities[row] !== 0) store[entities[row]] = column[row] + offset
      }
    }
    if (this.isLent) this.remember()
  }

  lend(): void {
    this.settle()
    this.read(0)
    this.remember()
  }

  /** Writes to the stores what has changed in the columns since they were lent. */
  settle(): void {
    const { entities, columns, copies, lentRows } = this
    if (!copies || lentRows === 0) return
    this.lentRows = 0
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]
      const copy = copies[i]
      const store = this.group.stores[i]
      for (let row = 0; row < lentRows; row++) {
        if (column[row] !== copy[row] && entities[row] !== 0)
          store[entities[row]] = column[row] + this.offsets[i]
      }
    }
  }

  private readField(i: number, store: Store, first: number): void {
    const { entities } = this
    const { count } = this.pool
    const column = this.columns[i]
    const offset = this.offsets[i]
    for (let row = first; row < count; row++) {
      if (entities[row] !== 0) column[row] = store[entities[row]] - offset
    }
  }

  private remember(): void {
    const { columns } = this
    this.copies ??= columns.map((column) => column.slice())
    this.lentRows = this.pool.count
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]
      const copy = this.copies[i]
      for (let row = 0; row < this.lentRows; row++) copy[row] = column[row]
    }
  }
}
