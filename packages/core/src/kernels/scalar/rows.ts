import { GOLDEN, mix } from '../../base/maths/random'
import type { Twin } from '../kernels'
import { Draw, FOUND, KEYS, SHIFT } from '../layout'

export const drawKeys: Twin<'drawKeys'> = ({ words }, count, stream, serial) => {
  const start = mix(stream)
  for (let i = 0; i < count; i++) words[KEYS + i] = mix(start + Math.imul(serial + i, GOLDEN))
}

export const draw: Twin<'draw'> = ({ f, words }, to, count, channel) => {
  const low = f[Draw.Low]
  const scale = f[Draw.Scale]
  const offset = Math.imul(channel, GOLDEN)
  for (let i = 0; i < count; i++)
    f[to + i] = Math.fround((mix(words[KEYS + i] + offset) >>> 8) * scale) + low
}

export const copyRows: Twin<'copyRows'> = ({ words }, at, stride, count, columns, skipped) => {
  for (let column = 0; column < columns; column++) {
    if (column < 31 && (skipped >> column) & 1) continue
    const start = at + column * stride
    for (let n = 0; n < count; n++)
      words[start + words[SHIFT + n]] = words[start + words[FOUND + n]]
  }
}
