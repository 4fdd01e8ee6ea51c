import { Box, Column, Expire, FOUND, Region, RegionKind, SHIFT } from '../src/kernels/layout'
import { add, all, dot, get, least, most, mul, parameter, put, report, scalar, sub } from './lanes'

/** Negative inside a region, or behind a plane. */
function side(kind: i32, x: v128, y: v128, z: v128): v128 {
  const a = parameter(Region.Extent)
  const b = parameter(Region.Extent + 1)
  const c = parameter(Region.Extent + 2)
  if (kind === RegionKind.Plane) return dot(x, y, z, a, b, c)
  if (kind === RegionKind.Sphere) return sub(dot(x, y, z, x, y, z), mul(a, a))
  return most(sub(f32x4.abs(x), a), most(sub(f32x4.abs(y), b), sub(f32x4.abs(z), c)))
}

export function condemn(at: i32, stride: i32, count: i32, kind: i32): void {
  for (let row = at; row < at + count; row += 4) {
    const x = sub(get(row), parameter(Region.Centre))
    const y = sub(get(row + stride), parameter(Region.Centre + 1))
    const z = sub(get(row + 2 * stride), parameter(Region.Centre + 2))
    const dies = f32x4.lt(mul(side(kind, x, y, z), parameter(Region.Sign)), all(0))
    if (!v128.any_true(dies)) continue
    const span = get(row + Column.Span * stride)
    const ended = least(span, get(row + Column.Age * stride))
    put(row + Column.Span * stride, v128.bitselect(ended, span, dies))
  }
}

export function expire(at: i32, stride: i32, count: i32): i32 {
  const lookahead = parameter(Expire.Lookahead)
  const ages = at + Column.Age * stride
  const spans = at + Column.Span * stride
  let found = 0
  // One word of bits for 32 rows keeps the branches few.
  for (let first = 0; first < count; first += 32) {
    const rows = min(32, count - first)
    let bits = 0
    for (let i = 0; i < rows; i += 4) {
      const lives = f32x4.lt(add(get(ages + first + i), lookahead), get(spans + first + i))
      bits |= (i32x4.bitmask(lives) ^ 15) << i
    }
    found = report(bits, first, count, found)
  }
  return found
}

function isOutside(at: i32, axis: i32): v128 {
  const value = get(at)
  const isBelow = f32x4.lt(value, parameter(Box.Min + axis))
  return v128.or(isBelow, f32x4.gt(value, parameter(Box.Max + axis)))
}

/** Returns how many box lengths it added. */
function fold(at: i32, axis: i32): f32 {
  const value = scalar(at)
  const low = scalar(Box.Min + axis)
  const high = scalar(Box.Max + axis)
  if (!(value < low || value > high)) return 0
  const lengths = -floor((value - low) / (high - low))
  store<f32>((<usize>at) << 2, max(low, min(high, value + lengths * (high - low))))
  return lengths
}

export function wrap(at: i32, stride: i32, count: i32): i32 {
  let found = 0
  for (let first = 0; first < count; first += 32) {
    const rows = min(32, count - first)
    let bits = 0
    for (let i = 0; i < rows; i += 4) {
      const row = at + first + i
      const level = v128.or(isOutside(row, 0), isOutside(row + 2 * stride, 2))
      bits |= i32x4.bitmask(v128.or(level, isOutside(row + stride, 1))) << i
    }
    found = report(bits, first, count, found)
  }
  for (let i = 0; i < found; i++) {
    const row = at + load<i32>((<usize>(FOUND + i)) << 2)
    fold(row, 0)
    store<i32>((<usize>(SHIFT + i)) << 2, <i32>fold(row + stride, 1))
    fold(row + 2 * stride, 2)
  }
  return found
}

function measureColumn(at: i32, count: i32, minAt: i32, maxAt: i32): void {
  let low = all(Infinity)
  let high = all(-Infinity)
  let i = 0
  for (; i + 4 <= count; i += 4) {
    low = least(low, get(at + i))
    high = most(high, get(at + i))
  }
  for (; i < count; i++) {
    low = least(low, parameter(at + i))
    high = most(high, parameter(at + i))
  }
  low = least(low, v128.shuffle<f32>(low, low, 2, 3, 0, 1))
  high = most(high, v128.shuffle<f32>(high, high, 2, 3, 0, 1))
  store<f32>((<usize>minAt) << 2, min(f32x4.extract_lane(low, 0), f32x4.extract_lane(low, 1)))
  store<f32>((<usize>maxAt) << 2, max(f32x4.extract_lane(high, 0), f32x4.extract_lane(high, 1)))
}

export function measure(at: i32, stride: i32, count: i32, withSize: i32): void {
  for (let axis = 0; axis < 3; axis++) {
    measureColumn(at + axis * stride, count, Box.Min + axis, Box.Max + axis)
  }
  if (withSize) measureColumn(at + Column.Size * stride, count, Box.LargestSize, Box.LargestSize)
}
