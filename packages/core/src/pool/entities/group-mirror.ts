import { vector } from '../../base/maths/vector'
import type { Store } from '../../ecs/components'
import type { Group } from '../../effect/columns'
import { Column } from '../../kernels/layout'
import type { PoolRows } from '../rows'

type ColumnView = Float32Array | Int32Array | Uint32Array

/** Copies one component between a pool's columns and the stores of its entities. */
export class GroupMirror {
  private readonly columns: ColumnView[]
  /** The columns as `batch.get` handed them out. A value that differs was written by the game. */
  private snapshot: ColumnView[] | undefined = undefined
  private exposedRows = 0
  /** A store holds its column plus this, by field: the origin for `Position`, otherwise 0. */
  private readonly offsets: readonly number[]

  constructor(
    private readonly pool: Readonly<PoolRows>,
    readonly group: Group,
    private readonly entities: Int32Array,
  ) {
    this.columns = group.types.map((type, i) => pool.column(group.first + i, type))
    this.offsets = group.first === Column.X ? pool.origin : vector(group.keys.length)
  }

  get isExposed(): boolean {
    return this.exposedRows > 0
  }

  writeRow(row: number): void {
    const { columns, offsets } = this
    const { stores } = this.group
    const entity = this.entities[row]
    for (let i = 0; i < columns.length; i++) stores[i][entity] = columns[i][row] + offsets[i]
  }

  /** Stores to columns, for one row. Values that the game wrote in the columns are kept. */
  readRow(row: number): void {
    const { columns, snapshot, offsets } = this
    const { stores } = this.group
    for (let i = 0; i < columns.length; i++) {
      if (snapshot && row < this.exposedRows && columns[i][row] !== snapshot[i][row]) continue
      columns[i][row] = stores[i][this.entities[row]] - offsets[i]
    }
  }

  /** Stores to columns, for the rows from `first` on. */
  read(first: number): void {
    const wasExposed = this.isExposed
    this.flushColumnWrites()
    for (let i = 0; i < this.columns.length; i++) this.readField(i, this.group.stores[i], first)
    // The game may still hold the columns, and go on writing in them.
    if (wasExposed) this.takeSnapshot()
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
    if (this.isExposed) this.takeSnapshot()
  }

  exposeColumns(): void {
    this.flushColumnWrites()
    this.read(0)
    this.takeSnapshot()
  }

  /** Writes to the stores what has changed in the columns since they were exposed. */
  flushColumnWrites(): void {
    const { entities, columns, snapshot, exposedRows } = this
    if (!snapshot || exposedRows === 0) return
    this.exposedRows = 0
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]
      const copy = snapshot[i]
      const store = this.group.stores[i]
      for (let row = 0; row < exposedRows; row++) {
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

  private takeSnapshot(): void {
    const { columns } = this
    this.snapshot ??= columns.map((column) => column.slice())
    this.exposedRows = this.pool.count
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]
      const copy = this.snapshot[i]
      for (let row = 0; row < this.exposedRows; row++) copy[row] = column[row]
    }
  }
}
