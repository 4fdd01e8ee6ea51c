import { MOST_PARTICLES } from '../../effect/limits'
import { CHUNK, Column } from '../../kernels/layout'
import type { OpenPool, Pool } from '../../pool/pool'
import { Channel, drawColumn, drawUnits, unitsAt } from './draw'
import { placeRows, shapeRows } from './place'
import type { Source } from './source'

function colourRows(pool: OpenPool, { tint }: Source, first: number, count: number): void {
  const { floats, plan } = pool
  const blends = unitsAt(Channel.Blend)
  drawUnits(pool, Channel.Blend, 1, count)
  for (let k = 0; k < 4; k++) {
    const start = pool.at + (Column.Red + k) * pool.stride + first
    const from = plan.colour[k] * tint[k]
    const change = plan.colour[4 + k] * tint[k] - from
    for (let i = 0; i < count; i++) floats[start + i] = from + change * floats[blends + i]
  }
}

/** Divides the drag of each row by a random mass. */
export function weighRows(pool: OpenPool, first: number, count: number): void {
  const { floats, plan } = pool
  const lightest = plan.settings.mass[0]
  const heaviest = plan.settings.mass[1]
  const drags = pool.at + plan.layout.drag * pool.stride + first
  const shares = unitsAt(Channel.Mass)
  drawUnits(pool, Channel.Mass, 1, count)
  for (let i = 0; i < count; i++)
    floats[drags + i] /= lightest + (heaviest - lightest) * floats[shares + i]
}

function inheritColumns(pool: OpenPool, source: Source, first: number, count: number): void {
  const { inheritedColumns = [], inheritedWords } = source
  for (let n = 0; n < inheritedColumns.length; n++) {
    const start = pool.at + inheritedColumns[n] * pool.stride + first
    for (let i = 0; i < count; i++) pool.words[start + i] = inheritedWords[n]
  }
}

function makeRows(pool: OpenPool, source: Source, first: number, count: number): void {
  const { layout, starters } = pool.plan
  const { fills, drag } = layout
  for (let i = 0; i < fills.length; i++) {
    if (pool.isStored(fills[i].column)) drawColumn(pool, fills[i], first, count)
  }
  shapeRows(pool, source, first, count)
  placeRows(pool, source, first, count)
  if (pool.isStored(Column.Red)) colourRows(pool, source, first, count)
  const sizes = pool.at + Column.Size * pool.stride + first
  const scale = source.scale * pool.instance.scale
  if (scale !== 1) for (let i = 0; i < count; i++) pool.floats[sizes + i] *= scale
  if (source.inheritedColumns) inheritColumns(pool, source, first, count)
  if (drag) weighRows(pool, first, count)
  for (let i = 0; i < starters.length; i++) starters[i](pool, pool.at + first, count)
}

function fillRows(pool: OpenPool, source: Source, total: number): void {
  for (let done = 0; done < total; done += CHUNK) {
    const count = Math.min(CHUNK, total - done)
    pool.kernels.drawKeys(count, source.stream, source.serial + done)
    makeRows(pool, source, pool.count + done, count)
    source.ago -= count * source.spacing
  }
  pool.births.add(total, pool.clock.step - Math.max(0, source.ago + source.spacing))
}

/** The rows that will be free by the end of the step. It skips the count if `wanted` more fit. */
export function countReusable(pool: Pool, wanted: number): number {
  const fits = pool.count + wanted <= (pool.settings.capacity ?? MOST_PARTICLES)
  return fits ? 0 : pool.countExpiring()
}

/** Adds a run of rows. If there is no room for all, fewer are spread over the same time. */
export function spawnRows(
  pool: Pool,
  source: Source,
  wanted: number,
  reusable = countReusable(pool, wanted),
): void {
  if (pool.isReleased) return
  const { capacity = MOST_PARTICLES } = pool.settings
  const room = Math.min(capacity + reusable, MOST_PARTICLES) - pool.count
  const total = pool.reserve(Math.max(0, Math.min(wanted, room)))
  pool.births.drop(wanted - total)
  if (total === 0) return
  source.spacing *= wanted / total
  source.ago = Math.min(source.ago, pool.clock.step)
  pool.append(total, fillRows, source, total)
}
