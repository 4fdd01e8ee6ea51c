import { FOUND } from '../kernels/layout'
import { GOLDEN, mix, PER_24_BITS } from '../maths/random'
import type { Vector } from '../maths/vector'
import type { Fill } from '../pool/columns'
import type { Pool } from '../pool/pool'
import type { Source } from './source'

/** Each starting value has its own channel of a particle's key, so that none shifts another. */
export enum Channel {
  Shape = 0,
  Target = 4,
  Aim = 8,
  Colour = 12,
  Mass = 16,
  FirstColumn = 20,
}

/** The keys of the chunk being born borrow the kernels' list. */
const KEYS = FOUND

export function drawKeys(
  { words }: Pool,
  { stream, serial }: Source,
  skipped: number,
  count: number,
): void {
  const start = mix(stream)
  for (let i = 0; i < count; i++)
    words[KEYS + i] = mix(start + Math.imul(serial + skipped + i, GOLDEN))
}

/** Fills `out` with values uniform in [0, 1) for particle `i` of the chunk. */
export function drawRandom(out: Vector, words: Int32Array, i: number, channel: Channel): void {
  for (let k = 0; k < 4; k++)
    out[k] = (mix(words[KEYS + i] + Math.imul(channel + k, GOLDEN)) >>> 8) * PER_24_BITS
}

export function drawColumn(
  { floats, words, at, stride }: Pool,
  { column, type, range }: Fill,
  first: number,
  count: number,
): void {
  const start = at + column * stride + first
  const low = range[0]
  const high = range[1]
  const channel = Math.imul(Channel.FirstColumn + column, GOLDEN)
  if (type !== Float32Array) {
    const least = Math.round(low)
    const choices = (Math.round(high) - least + 1) * PER_24_BITS
    for (let i = 0; i < count; i++)
      words[start + i] = least + Math.floor((mix(words[KEYS + i] + channel) >>> 8) * choices)
  } else if (low === high) {
    for (let i = 0; i < count; i++) floats[start + i] = low
  } else {
    const scale = (high - low) * PER_24_BITS
    for (let i = 0; i < count; i++)
      floats[start + i] = low + (mix(words[KEYS + i] + channel) >>> 8) * scale
  }
}
