import { PER_24_BITS } from '../../base/maths/random'
import type { Vector } from '../../base/maths/vector'
import type { Fill } from '../../effect/columns'
import { Draw, RANDOM, Scratch } from '../../kernels/layout'
import type { OpenPool } from '../../pool/pool'

/** Each starting value has its own random channel, so that adding one changes no other. */
export const enum Channel {
  Shape = 0,
  Target = 4,
  Aim = 8,
  Blend = 12,
  Mass = 13,
  FirstColumn = 20,
}

/** Where `drawUnits` leaves a channel's values for the chunk being born. */
export function unitsAt(channel: Channel): number {
  return RANDOM + channel * Scratch.Stride
}

/** Draws values uniform in [0, 1) for `count` rows, in some channels from `first` on. */
export function drawUnits(pool: OpenPool, first: Channel, channels: number, count: number): void {
  const { floats, kernels } = pool
  floats[Draw.Low] = 0
  floats[Draw.Scale] = PER_24_BITS
  for (let channel = first; channel < first + channels; channel++)
    kernels.draw(unitsAt(channel), count, channel)
}

/** Copies row `i`'s values in four channels from `first` on. */
export function readUnits(out: Vector, floats: Float32Array, first: Channel, i: number): void {
  const at = unitsAt(first) + i
  out[0] = floats[at]
  out[1] = floats[at + Scratch.Stride]
  out[2] = floats[at + 2 * Scratch.Stride]
  out[3] = floats[at + 3 * Scratch.Stride]
}

/** Fills a column of new rows with random values from its range. */
export function drawColumn(pool: OpenPool, fill: Fill, first: number, count: number): void {
  const { column, type } = fill
  const range = pool.instance.values?.rangeOf(fill) ?? fill.range
  const { floats, words, kernels } = pool
  const start = pool.at + column * pool.stride + first
  const low = range[0]
  const high = range[1]
  if (low === high && type === Float32Array) {
    for (let i = 0; i < count; i++) floats[start + i] = low
    return
  }
  floats[Draw.Low] = type === Float32Array ? low : 0
  floats[Draw.Scale] = (type === Float32Array ? high - low : 1) * PER_24_BITS
  kernels.draw(start, count, Channel.FirstColumn + column)
  if (type === Float32Array) return
  const least = Math.round(low)
  const choices = Math.round(high) - least + 1
  for (let i = 0; i < count; i++) words[start + i] = least + Math.floor(floats[start + i] * choices)
}
