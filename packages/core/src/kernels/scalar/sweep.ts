import type { Twin } from '../kernels'
import { Column, FOUND, MapPlane, Scratch, Sweep } from '../layout'

export const sweep: Twin<'sweep'> = ({ f, words }, at, stride, count, mapAt) => {
  const cells = f[Sweep.Cells] | 0
  let found = 0
  let strays = 0
  for (let i = 0; i < count; i++) {
    const low = Math.min(f[at + stride + i], f[Scratch.StartY + i])
    if (!(low <= f[Sweep.Ceiling])) continue
    if (f[Sweep.SkipHidden] !== 0 && !(f[at + Column.Alpha * stride + i] > 0)) continue

    const x = (f[at + i] + f[Scratch.StartX + i]) * f[Sweep.Scale] + f[Sweep.Offset]
    const z =
      (f[at + 2 * stride + i] + f[Scratch.StartZ + i]) * f[Sweep.Scale + 1] + f[Sweep.Offset + 1]
    const longest = Math.max(
      Math.abs(f[at + i] - f[Scratch.StartX + i]),
      Math.abs(f[at + 2 * stride + i] - f[Scratch.StartZ + i]),
    )
    const isOnMap = x > 0 && x < cells - 1 && z > 0 && z < cells - 1 && longest <= f[Sweep.Reach]
    const cell = mapAt + (isOnMap ? ((z + 0.5) | 0) * cells + ((x + 0.5) | 0) : 0)
    if (low > f[cell]) continue
    const floor = f[cell + MapPlane.GapFloor * cells * cells]
    const roof = f[cell + MapPlane.GapRoof * cells * cells]
    if (low <= floor || Math.max(f[at + stride + i], f[Scratch.StartY + i]) >= roof)
      words[FOUND + found++] = i
    if (floor === Infinity && roof === -Infinity) strays++
  }
  f[Sweep.Strays] = strays
  return found
}

export const coast: Twin<'coast'> = (memory, at, stride, count, mapAt) => {
  const { f } = memory
  for (let i = 0; i < count; i++) {
    for (let axis = 0; axis < 3; axis++) {
      const place = at + axis * stride + i
      f[Scratch.StartX + axis * Scratch.Stride + i] = f[place]
      f[place] += f[place + Column.VelocityX * stride] * f[Sweep.Step] + f[Sweep.Dither + axis]
    }
    f[at + Column.Age * stride + i] += f[Sweep.AgeStep]
  }
  return sweep(memory, at, stride, count, mapAt)
}
