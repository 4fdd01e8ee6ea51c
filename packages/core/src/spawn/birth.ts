import { CHUNK, Column } from '../kernels/layout'
import type { Pool } from '../pool/pool'
import { isAmong } from '../pool/uniform-columns'
import { Channel, drawColumn, drawUnits, unitsAt } from './draw'
import { placeRows, shapeRows } from './place'
import { countDoomed, makeRoom } from './room'
import type { Source } from './source'

/** Leaves room for the rounding of spans and ages. */
const GRACE_SHARE = 0.999

function colourRows(pool: Pool, { tint }: Source, first: number, count: number): void {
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

export function weighRows(pool: Pool, first: number, count: number): void {
  const { floats, plan } = pool
  const lightest = plan.settings.mass[0]
  const heaviest = plan.settings.mass[1]
  const drags = pool.at + plan.layout.drag * pool.stride + first
  const shares = unitsAt(Channel.Mass)
  drawUnits(pool, Channel.Mass, 1, count)
  for (let i = 0; i < count; i++)
    floats[drags + i] /= lightest + (heaviest - lightest) * floats[shares + i]
}

function makeRows(pool: Pool, source: Source, first: number, count: number): void {
  const { fills, drag } = pool.plan.layout
  for (let i = 0; i < fills.length; i++) {
    if (!isAmong(pool.uniform, fills[i].column)) drawColumn(pool, fills[i], first, count)
  }
  shapeRows(pool, source, first, count)
  placeRows(pool, source, first, count)
  if (!isAmong(pool.uniform, Column.Red)) colourRows(pool, source, first, count)
  const sizes = pool.at + Column.Size * pool.stride + first
  if (source.scale !== 1) for (let i = 0; i < count; i++) pool.floats[sizes + i] *= source.scale
  if (drag) weighRows(pool, first, count)
}

/** Adds a run of rows. If there is no room for all, fewer are spread over the same time. */
export function birth(
  pool: Pool,
  source: Source,
  wanted: number,
  doomed = countDoomed(pool, wanted),
): void {
  if (pool.isReleased) return
  const total = makeRoom(pool, wanted, doomed)
  if (total === 0) return
  source.spacing *= wanted / total
  source.ago = Math.min(source.ago, pool.step)
  const start = pool.count
  for (let done = 0; done < total; done += CHUNK) {
    const count = Math.min(CHUNK, total - done)
    pool.kernels.drawKeys(count, source.stream, source.serial + done)
    makeRows(pool, source, start + done, count)
    source.ago -= count * source.spacing
  }
  // Only now do the rows count, so a custom shape that throws leaves none half made.
  const { lifetime } = pool.settings
  // A child of a contact or a death is given a step that is already over.
  pool.grace = Math.min(start > 0 ? pool.grace : Infinity, lifetime[0] * GRACE_SHARE - pool.step)
  pool.count += total
  pool.born += total
  pool.pending = Math.max(pool.pending, pool.step - Math.max(0, source.ago + source.spacing))
  pool.plan.startSpiral?.(pool, start)
  pool.trail?.start(start, pool.count)
  pool.mirror?.adopt(start)
}
