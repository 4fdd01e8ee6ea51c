import { Column, FOUND, LAYERS, START_X, START_Y, START_Z, Sweep } from '../layout'

export function sweep(
  f: Float32Array,
  words: Int32Array,
  at: number,
  stride: number,
  count: number,
  mapAt: number,
): number {
  const cells = f[Sweep.Cells]
  let found = 0
  let strays = 0
  for (let i = 0; i < count; i++) {
    const low = Math.min(f[at + stride + i], f[START_Y + i])
    if (!(low <= f[Sweep.Ceiling])) continue
    if (f[Sweep.SkipHidden] !== 0 && !(f[at + Column.Alpha * stride + i] > 0)) continue

    const dx = f[at + i] - f[START_X + i]
    const dz = f[at + 2 * stride + i] - f[START_Z + i]
    const x = Math.floor((f[START_X + i] + dx / 2 - f[Sweep.Corner]) * f[Sweep.Scale])
    const z = Math.floor((f[START_Z + i] + dz / 2 - f[Sweep.Corner + 2]) * f[Sweep.Scale + 2])
    const isOnMap = x >= 0 && x < cells && z >= 0 && z < cells
    if (!isOnMap || Math.max(Math.abs(dx), Math.abs(dz)) > f[Sweep.Reach]) {
      strays++
      words[FOUND + found++] = i
      continue
    }
    const high = Math.max(f[at + stride + i], f[START_Y + i])
    const first = (low - f[Sweep.Corner + 1]) * f[Sweep.Scale + 1]
    const last = (high - f[Sweep.Corner + 1]) * f[Sweep.Scale + 1]
    const below = 1 << Math.max(0, Math.min(LAYERS - 1, first))
    const above = 2 << Math.max(0, Math.min(LAYERS - 1, last))
    if (words[mapAt + z * cells + x] & (above - below)) words[FOUND + found++] = i
  }
  f[Sweep.Strays] = strays
  return found
}
