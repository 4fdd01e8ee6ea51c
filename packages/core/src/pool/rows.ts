import { type Vector, vector } from '../base/maths/vector'
import type { ColumnType } from '../effect/columns'
import type { Plan } from '../effect/plan'
import type { Arena } from '../kernels/arena'
import type { Heap } from '../kernels/heap'
import type { Kernels } from '../kernels/kernels'
import { Column } from '../kernels/layout'
import type { Instance } from './instance'
import type { Storage } from './storage'

/** Sets of built-in columns, with one bit for each. */
export const COLOUR_COLUMNS = 0b1111 << Column.Red
export const SIZE_COLUMN = 1 << Column.Size

/** Metres. Within this of its origin, a 32-bit position is good to a quarter of a millimetre. */
const FARTHEST_FROM_ORIGIN = 2048
const ORIGIN_GRID = 1024

function uniformValue({ colour, settings }: Plan, column: number): number {
  return column === Column.Size ? settings.size[0] : colour[column - Column.Red]
}

/** The columns to which a plan gives one value, which only the game could change. */
function uniformColumnsOf({ hasOneColour, settings }: Plan): number {
  if (settings.entities) return 0
  const hasOneAlpha = settings.collision?.response !== 'hide'
  const hasOneSize = settings.size[0] === settings.size[1]
  return (hasOneColour && hasOneAlpha ? COLOUR_COLUMNS : 0) | (hasOneSize ? SIZE_COLUMN : 0)
}

/** The memory of a pool. Column `c` of row `r` is at `floats[at + c * stride + r]`. */
export class PoolRows {
  count = 0
  /** The floating origin, in world metres. The position columns are relative to it. */
  readonly origin = vector()
  /** The columns whose value all rows share. They are not written, moved or uploaded. */
  uniform: number
  floats!: Float32Array
  /** The same memory as `floats`, read as integers. */
  words!: Int32Array
  kernels!: Kernels
  at = 0
  stride = 0
  isReleased = false

  constructor(
    public plan: Plan,
    public storage: Storage,
    readonly instance: Readonly<Instance>,
  ) {
    this.uniform = uniformColumnsOf(plan) & ~(instance.scale === 1 ? 0 : SIZE_COLUMN)
    this.useStorage(storage)
  }

  get arena(): Arena {
    return this.storage.block.arena
  }

  /** Whether a column holds a value for each row, and so is not uniform. */
  isStored(column: number): boolean {
    return column >= Column.Count || (this.uniform >> column) % 2 === 0
  }

  /** Fills in those of these columns that are uniform, and stores them from now on. */
  materialise(columns: number): void {
    if ((this.uniform & columns) === 0) return
    for (let column = Column.Red; column <= Column.Size; column++) {
      const start = this.at + column * this.stride
      if (this.uniform & columns & (1 << column))
        this.floats.fill(uniformValue(this.plan, column), start, start + this.count)
    }
    this.uniform &= ~columns
  }

  /** A new view of one whole column. It is empty once the pool has given up its memory. */
  column<T extends ColumnType>(column: number, Type: T): InstanceType<T> {
    const bytes = (this.at + column * this.stride) * 4
    const length = this.isReleased ? 0 : this.storage.rows
    return new Type(this.floats.buffer as ArrayBuffer, bytes, length) as InstanceType<T>
  }

  /** Moves the origin near a point if it is far from it, and leaves the particles where they are. */
  protected rebase(point: Vector, mirror?: { flushColumnWrites(): void }): void {
    const { floats, origin, stride, count } = this
    for (let axis = 0; axis < 3; axis++) {
      if (Math.abs(point[axis] - origin[axis]) <= FARTHEST_FROM_ORIGIN) continue
      mirror?.flushColumnWrites()
      const shift = Math.round(point[axis] / ORIGIN_GRID) * ORIGIN_GRID - origin[axis]
      for (const column of this.plan.layout.positions) {
        const first = this.at + (column + axis) * stride
        for (let at = first; at < first + count; at++) floats[at] -= shift
      }
      origin[axis] += shift
    }
  }

  /** Call before taking a new plan, so that the rows keep the colour and size of the old one. */
  protected materialiseChanged(plan: Plan): void {
    let changed = ~uniformColumnsOf(plan)
    for (let column = Column.Red; column <= Column.Size; column++) {
      if (uniformValue(plan, column) === uniformValue(this.plan, column)) continue
      changed |= column === Column.Size ? SIZE_COLUMN : COLOUR_COLUMNS
    }
    this.materialise(changed)
  }

  /** Copies the rows to new storage, keeping each column that the new plan also has. */
  protected moveTo(storage: Storage, plan: Plan, heap: Heap): void {
    const { arena, at } = storage.block
    plan.layout.names.forEach((name, column) => {
      const old = this.plan.layout.names.indexOf(name)
      const from = this.at + old * this.stride
      if (old >= 0 && this.isStored(old))
        arena.words.set(this.words.subarray(from, from + this.count), at + column * storage.stride)
    })
    heap.free(this.storage.block)
    this.useStorage(storage)
  }

  private useStorage(storage: Storage): void {
    const { arena, at } = storage.block
    this.storage = storage
    this.floats = arena.floats
    this.words = arena.words
    this.kernels = arena.kernels
    this.at = at
    this.stride = storage.stride
  }
}
