import { MizzleError, schema as s } from 'mizzle'
import { KINDS } from '../falling/kinds'
import type { Layout } from '../ground/layout'
import type { ByteReader, ByteWriter } from './byte-stream'
import { LARGEST_TOTAL } from './named-numbers'
import { checkTransitions, conditionsEntries } from './saved-conditions'
import { levelSchema, slantSchema } from './saved-level'

/** Bytes of JSON. */
const LARGEST_SUMMARY = 8 * 2 ** 20
/** Metres by which two grids may differ, through rounding, and be the same. */
const SAME_PLACE = 1e-3

function summarySchema() {
  const offset = s.vec3({ min: -LARGEST_TOTAL, max: LARGEST_TOTAL, unit: 'm' })
  const metres = s.number({ min: -LARGEST_TOTAL, max: LARGEST_TOTAL, unit: 'm' })
  return s.object({
    ...conditionsEntries(),
    /** How far the air and each kind of precipitation have moved. */
    windOffset: offset,
    fallOffsets: s.object(Object.fromEntries(KINDS.map(({ name }) => [name, s.optional(offset)]))),
    grid: s.object({
      columns: s.integer(),
      rows: s.integer(),
      minX: metres,
      minZ: metres,
      cellX: metres,
      cellZ: metres,
      isPinned: s.boolean(),
    }),
    slant: slantSchema(),
    levels: s.list(levelSchema(), { min: 1, max: 2 }),
  })
}

/** The first part of a save's body, as JSON: all but the tiles of the ground and of the tracks. */
export type Summary = s.Output<ReturnType<typeof summarySchema>>

export function writeSummary(out: ByteWriter, summary: Summary): void {
  const text = new TextEncoder().encode(JSON.stringify(summary))
  out.integer(text.length)
  out.bytes(text)
}

export function readSummary(input: ByteReader): Summary {
  const length = input.integer('save.summary.length', 0, LARGEST_SUMMARY)
  const text = new TextDecoder().decode(input.bytes('save.summary', length))
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch {
    throw new MizzleError('save.summary', text, 'JSON')
  }
  const summary = s.parse(summarySchema(), data, 'save')
  checkTransitions(summary)
  return summary
}

function describe({ columns, rows, minX, minZ, cellX, cellZ, isPinned }: Layout): string {
  const round = (metres: number): number => Number(metres.toFixed(3))
  if (!isPinned) return `cells of ${round(cellX)} m with no terrain`
  const size = `${round(columns * cellX)} × ${round(rows * cellZ)} m`
  const centre = [minX + ((columns - 1) * cellX) / 2, minZ + ((rows - 1) * cellZ) / 2]
  return `${columns} × ${rows} cells on a terrain of ${size} at x, z = ${centre.map(round).join(', ')}`
}

/** Throws unless a save's cells are where the world's are. */
export function checkGrid({ grid, levels }: Summary, own: Layout, levelCount: number): void {
  const distance =
    Math.abs(grid.minX - own.minX) +
    Math.abs(grid.minZ - own.minZ) +
    Math.abs(grid.cellX - own.cellX) * own.columns +
    Math.abs(grid.cellZ - own.cellZ) * own.rows
  const isAlike =
    grid.isPinned === own.isPinned && grid.columns === own.columns && grid.rows === own.rows
  if (!isAlike || distance > SAME_PLACE) {
    const allowed = `this world's, ${describe(own)}: give it the same terrain and groundCell first`
    throw new MizzleError('save.grid', describe(grid), allowed)
  }
  if (levels.length !== levelCount)
    throw new MizzleError('save.levels.length', levels.length, `${levelCount}`)
}
