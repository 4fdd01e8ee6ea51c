import { DataTexture, LARGEST_TEXTURE } from '../draw/data-texture'
import { COLOUR_COLUMN, type ColumnLayout, SIZE_COLUMN } from './columns'
import type { Runs } from './runs'

/** With more emitters than this, one copy and one upload cost less than an upload for each. */
const MAX_DIRECT_RUNS = 4
/** Spare rows that may be copied along with the live ones, which saves making a view of them. */
const OVERRUN_ROWS = 256

/**
 * The most rows that one texture can hold, with this many columns plus the column of emitter
 * indices.
 */
export function maxRows(columns: number): number {
  return Math.floor(LARGEST_TEXTURE / (columns + 1)) * LARGEST_TEXTURE
}

/** The columns of one draw, one below another in a texture, each starting on a new line. */
export class ColumnTexture {
  /** Replaced when it grows. */
  texture: DataTexture
  /** Lines that each column takes. */
  lines = 1
  readonly #readers: ColumnLayout['readers']
  #staging: Float32Array[] = []

  constructor(readers: ColumnLayout['readers']) {
    this.#readers = readers
    this.texture = this.#createTexture()
  }

  /**
   * Sets the texture's contents to the live rows of these runs. A colour or size that all rows
   * share is left out.
   */
  load(runs: Runs, hasOneColour: boolean, hasOneSize: boolean): void {
    const readers = this.#readers
    this.#ensureCapacity(runs.rows)
    const { texture } = this
    const stride = this.lines * LARGEST_TEXTURE
    texture.pieceCount = 0
    for (let index = 0; index < readers.length; index++) {
      const isColour = index >= COLOUR_COLUMN && index < SIZE_COLUMN
      if (isColour ? hasOneColour : index === SIZE_COLUMN && hasOneSize) continue
      const read = readers[index]
      const first = read(runs.list[0].member.batch)
      if (!(first instanceof Float32Array) || runs.length > MAX_DIRECT_RUNS) {
        texture.addPiece(this.#gather(index, runs), 0, index * stride, runs.rows)
        continue
      }
      for (let i = 0; i < runs.length; i++) {
        const { member, from, to, count } = runs.list[i]
        const column = i === 0 ? first : (read(member.batch) as Float32Array)
        texture.addPiece(column, from, index * stride + to, count)
      }
    }
    if (runs.length > 1) {
      const emitters = this.#stagingFor(readers.length)
      for (let i = 0; i < runs.length; i++) {
        const { to, count } = runs.list[i]
        emitters.fill(i, to, to + count)
      }
      texture.addPiece(emitters, 0, readers.length * stride, runs.rows)
    }
    texture.markDirty()
  }

  #gather(index: number, runs: Runs): Float32Array {
    const staging = this.#stagingFor(index)
    const read = this.#readers[index]
    for (let i = 0; i < runs.length; i++) {
      const { member, from, to, count } = runs.list[i]
      const column = read(member.batch)
      const copiesWhole = from === 0 && column.length <= count + OVERRUN_ROWS
      staging.set(copiesWhole ? column : column.subarray(from, from + count), to)
    }
    return staging
  }

  #stagingFor(index: number): Float32Array {
    this.#staging[index] ??= new Float32Array(this.lines * LARGEST_TEXTURE + OVERRUN_ROWS)
    return this.#staging[index]
  }

  #ensureCapacity(rows: number): void {
    if (rows <= this.lines * LARGEST_TEXTURE) return
    const wanted = Math.min(rows * 1.5, maxRows(this.#readers.length))
    this.lines = Math.ceil(wanted / LARGEST_TEXTURE)
    this.texture = this.#createTexture()
    this.#staging = []
  }

  #createTexture(): DataTexture {
    const height = this.lines * (this.#readers.length + 1)
    return new DataTexture({ format: 'r32f', width: LARGEST_TEXTURE, height })
  }
}
