import type { Twin } from '../kernels'
import { Box, Column, Expire, FOUND, Region, RegionKind, SHIFT } from '../layout'

export const killInRegion: Twin<'killInRegion'> = ({ f }, at, stride, count, kind) => {
  const a = f[Region.Extent]
  const b = f[Region.Extent + 1]
  const c = f[Region.Extent + 2]
  for (let row = at; row < at + count; row++) {
    const x = f[row] - f[Region.Centre]
    const y = f[row + stride] - f[Region.Centre + 1]
    const z = f[row + 2 * stride] - f[Region.Centre + 2]
    let side = x * a + y * b + z * c
    if (kind === RegionKind.Sphere) side = x * x + y * y + z * z - a * a
    if (kind === RegionKind.Box) side = Math.max(Math.abs(x) - a, Math.abs(y) - b, Math.abs(z) - c)
    const span = row + Column.Span * stride
    if (side * f[Region.Sign] < 0) f[span] = Math.min(f[span], f[row + Column.Age * stride])
  }
}

export const expire: Twin<'expire'> = ({ f, words }, at, stride, count) => {
  const lookahead = f[Expire.Lookahead]
  const ages = at + Column.Age * stride
  const spans = at + Column.Span * stride
  let found = 0
  for (let i = 0; i < count; i++) {
    // Written so that NaN counts as dead.
    if (!(Math.fround(f[ages + i] + lookahead) < f[spans + i])) words[FOUND + found++] = i
  }
  return found
}

export const wrap: Twin<'wrap'> = ({ f, words }, at, stride, count) => {
  let found = 0
  for (let i = 0; i < count; i++) {
    let moved = false
    words[SHIFT + found] = 0
    for (let axis = 0; axis < 3; axis++) {
      const value = f[at + axis * stride + i]
      const low = f[Box.Min + axis]
      const high = f[Box.Max + axis]
      if (!(value < low || value > high)) continue
      const lengths = -Math.floor((value - low) / (high - low))
      f[at + axis * stride + i] = Math.max(low, Math.min(high, value + lengths * (high - low)))
      if (axis === 1) words[SHIFT + found] = lengths
      moved = true
    }
    if (moved) words[FOUND + found++] = i
  }
  return found
}

function measureColumn(
  f: Float32Array,
  at: number,
  count: number,
  minAt: number,
  maxAt: number,
): void {
  let low = Infinity
  let high = -Infinity
  for (let i = at; i < at + count; i++) {
    if (f[i] < low) low = f[i]
    if (f[i] > high) high = f[i]
  }
  f[minAt] = low
  f[maxAt] = high
}

export const measure: Twin<'measure'> = ({ f }, at, stride, count, withSize) => {
  for (let axis = 0; axis < 3; axis++) {
    measureColumn(f, at + axis * stride, count, Box.Min + axis, Box.Max + axis)
  }
  if (withSize) measureColumn(f, at + Column.Size * stride, count, Box.LargestSize, Box.LargestSize)
}
