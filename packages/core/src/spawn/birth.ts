import { CHUNK, Column } from '../kernels/layout'
import type { Pool } from '../pool/pool'
import { isAmong } from '../pool/uniform-columns'
import { aim, clearSample } from './aim'
import { Channel, drawColumn, drawKeys, drawRandom } from './draw'
import { makeRoom } from './room'
import type { Source } from './source'

/** Sets age, position and velocity. A row born part-way through the step gets a negative age. */
function placeRows(
  pool: Pool,
  source: Source,
  first: number,
  skipped: number,
  count: number,
): void {
  const { floats, words, stride, origin, plan, step } = pool
  const { sample, offset, settings } = plan
  const { point, random, travel, velocity, turned, aim: launch } = source
  const pose = source.isTurning ? turned : source.pose
  const isAimed = settings.speed !== undefined
  const isPoint = settings.shape.type === 'point'
  // The step's own rounding must never leave an age below zero.
  const earliest = plan.ageQuantum + step * 1e-6
  for (let i = 0; i < count; i++) {
    const row = pool.at + first + i
    const ago = source.ago - (skipped + i) * source.spacing
    floats[row + Column.Age * stride] = Math.min(0, Math.max(ago, earliest) - step)
    if (source.isTurning) {
      for (let k = 0; k < 3; k++) turned.angles[k] = source.pose.angles[k] - source.turning[k] * ago
      turned.anglesChanged()
    }
    clearSample(point)
    if (!isPoint) {
      drawRandom(random, words, i, Channel.Shape)
      sample(point, random)
    }
    if (isAimed) aim(pool, source, i)
    for (let k = 0; k < 3; k++) {
      point[k] += offset[k]
      point[3 + k] = floats[row + (Column.VelocityX + k) * stride] + (isAimed ? launch[k] : 0)
    }
    if (pose.isTurned) {
      pose.turn(point, 0)
      pose.turn(point, 3)
    }
    for (let k = 0; k < 3; k++) {
      floats[row + k * stride] = source.pose.position[k] - origin[k] - travel[k] * ago + point[k]
      floats[row + (Column.VelocityX + k) * stride] = point[3 + k] + velocity[k]
    }
  }
}

function colourRows(
  { floats, words, at, stride, plan }: Pool,
  { tint, random }: Source,
  first: number,
  count: number,
): void {
  const { colour, hasOneColour } = plan
  for (let i = 0; i < count; i++) {
    const row = at + first + i
    if (!hasOneColour) drawRandom(random, words, i, Channel.Colour)
    for (let k = 0; k < 4; k++) {
      floats[row + (Column.Red + k) * stride] =
        (colour[k] + (colour[4 + k] - colour[k]) * random[0]) * tint[k]
    }
  }
}

export function weighRows(
  { floats, words, at, stride, plan }: Pool,
  { random }: Source,
  first: number,
  count: number,
): void {
  const lightest = plan.settings.mass[0]
  const heaviest = plan.settings.mass[1]
  for (let i = 0; i < count; i++) {
    drawRandom(random, words, i, Channel.Mass)
    floats[at + plan.layout.drag * stride + first + i] /=
      lightest + (heaviest - lightest) * random[0]
  }
}

/** Adds a run of rows. If there is no room for all, fewer are spread over the same time. */
export function birth(pool: Pool, source: Source, wanted: number): void {
  if (pool.isReleased) return
  const total = makeRoom(pool, wanted)
  if (total === 0) return
  source.spacing *= wanted / total
  const start = pool.count
  const { plan } = pool
  const { fills } = plan.layout
  for (let skipped = 0; skipped < total; skipped += CHUNK) {
    const first = start + skipped
    const count = Math.min(CHUNK, total - skipped)
    drawKeys(pool, source, skipped, count)
    for (let i = 0; i < fills.length; i++) {
      if (!isAmong(pool.uniform, fills[i].column)) drawColumn(pool, fills[i], first, count)
    }
    placeRows(pool, source, first, skipped, count)
    if (!isAmong(pool.uniform, Column.Red)) colourRows(pool, source, first, count)
    const sizes = pool.at + Column.Size * pool.stride + first
    if (source.scale !== 1) for (let i = 0; i < count; i++) pool.floats[sizes + i] *= source.scale
    if (plan.layout.drag) weighRows(pool, source, first, count)
  }
  // Only now do the rows count, so a custom shape that throws leaves none half made.
  pool.count += total
  pool.born += total
  const last = source.ago - (total - 1) * source.spacing
  pool.pending = Math.max(pool.pending, pool.step - Math.max(0, last))
  plan.startSpiral?.(pool, start)
  pool.trail?.start(start)
  pool.mirror?.adopt(start)
}
