import { GOLDEN, mix } from '../../base/maths/random'
import { Draw, FOUND, KEYS, SHIFT } from '../layout'

export function drawKeys(words: Int32Array, count: number, stream: number, serial: number): void {
  const start = mix(stream)
  for (let i = 0; i < count; i++) words[KEYS + i] = mix(start + Math.imul(serial + i, GOLDEN))
}

export function draw(
  f: Float32Array,
  words: Int32Array,
  to: number,
  count: number,
  channel: number,
): void {
  const low = f[Draw.Low]
  const scale = f[Draw.Scale]
  const offset = Math.imul(channel, GOLDEN)
  for (let i = 0; i < count; i++)
    f[to + i] = Math.fround((mix(words[KEYS + i] + offset) >>> 8) * scale) + low
}

export function copyRows(
  words: Int32Array,
  at: number,
  stride: number,
  count: number,
  columns: number,
  skipped: number,
): void {
  for (let column = 0; column < columns; column++) {
    if (column < 31 && (skipped >> column) & 1) continue
    const start = at + column * stride
    for (let n = 0; n < count; n++)
      words[start + words[SHIFT + n]] = words[start + words[FOUND + n]]
  }
}
