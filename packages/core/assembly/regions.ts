import { Box, Column, Expire, FOUND, Region, RegionKind, SHIFT } from '../src/kernels/layout'
import {
  add,
  bitsOf,
  bytes,
  constant,
  dot,
  GROUP,
  get,
  least,
  most,
  mul,
  parameter,
  put,
  report,
  scalar,
  sub,
  zero,
} from './lanes'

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
  const column = bytes(stride)
  for (let row = bytes(at); row < bytes(at + count); row += GROUP) {
    const x = sub(get(row), parameter(Region.Centre))
    const y = sub(get(row + column), parameter(Region.Centre + 1))
    const z = sub(get(row + 2 * column), parameter(Region.Centre + 2))
    const dies = f32x4.lt(mul(side(kind, x, y, z), parameter(Region.Sign)), zero())
    if (!v128.any_true(dies)) continue
    const span = get(row + column * Column.Span)
    const ended = least(span, get(row + column * Column.Age))
    put(row + column * Column.Span, v128.bitselect(ended, span, dies))
  }
}

function livingBits(ages: usize, spans: usize, lookahead: v128): u64 {
  return bitsOf(
    f32x4.lt(add(v128.load(ages), lookahead), v128.load(spans)),
    f32x4.lt(add(v128.load(ages, 16), lookahead), v128.load(spans, 16)),
    f32x4.lt(add(v128.load(ages, 32), lookahead), v128.load(spans, 32)),
    f32x4.lt(add(v128.load(ages, 48), lookahead), v128.load(spans, 48)),
  )
}

export function expire(at: i32, stride: i32, count: i32): i32 {
  const lookahead = parameter(Expire.Lookahead)
  let found = 0
  for (let first = 0; first < count; first += 64) {
    let bits: u64 = 0
    for (let i = 0; i < min(64, count - first); i += 16) {
      const ages = bytes(at + Column.Age * stride + first + i)
      bits |= (livingBits(ages, ages + bytes(stride), lookahead) ^ 0xffff) << (<u64>i)
    }
    found = report(bits, first, count, found)
  }
  return found
}

function isOutside(value: v128, axis: i32): v128 {
  return v128.or(
    f32x4.lt(value, parameter(Box.Min + axis)),
    f32x4.gt(value, parameter(Box.Max + axis)),
  )
}

function areOutside(at: usize, column: usize): v128 {
  return v128.or(
    v128.or(isOutside(get(at), 0), isOutside(get(at + column), 1)),
    isOutside(get(at + 2 * column), 2),
  )
}

/** Returns how many box lengths it added. */
function fold(at: usize, axis: i32): f32 {
  const value = load<f32>(at)
  const low = scalar(Box.Min + axis)
  const high = scalar(Box.Max + axis)
  if (!(value < low || value > high)) return 0
  const lengths = -floor((value - low) / (high - low))
  store<f32>(at, max(low, min(high, value + lengths * (high - low))))
  return lengths
}

export function wrap(at: i32, stride: i32, count: i32): i32 {
  const column = bytes(stride)
  let found = 0
  for (let first = 0; first < count; first += 64) {
    let bits: u64 = 0
    for (let i = 0; i < min(64, count - first); i += 16) {
      const row = bytes(at + first + i)
      const some = bitsOf(
        areOutside(row, column),
        areOutside(row + 16, column),
        areOutside(row + 32, column),
        areOutside(row + 48, column),
      )
      bits |= some << (<u64>i)
    }
    found = report(bits, first, count, found)
  }
  for (let n = 0; n < found; n++) {
    const row = bytes(at + load<i32>(bytes(n), FOUND * 4))
    fold(row, 0)
    store<i32>(bytes(n), <i32>fold(row + column, 1), SHIFT * 4)
    fold(row + 2 * column, 2)
  }
  return found
}

function measureColumn(at: i32, count: i32, minAt: i32, maxAt: i32): void {
  let low = f32x4.splat(Infinity)
  let high = f32x4.splat(-Infinity)
  let row = bytes(at)
  for (; row + GROUP <= bytes(at + count); row += GROUP) {
    low = least(low, get(row))
    high = most(high, get(row))
  }
  for (; row < bytes(at + count); row += 4) {
    low = least(low, constant(row))
    high = most(high, constant(row))
  }
  low = least(low, v128.shuffle<f32>(low, low, 2, 3, 0, 1))
  high = most(high, v128.shuffle<f32>(high, high, 2, 3, 0, 1))
  store<f32>(bytes(minAt), min(f32x4.extract_lane(low, 0), f32x4.extract_lane(low, 1)))
  store<f32>(bytes(maxAt), max(f32x4.extract_lane(high, 0), f32x4.extract_lane(high, 1)))
}

export function measure(at: i32, stride: i32, count: i32, withSize: i32): void {
  for (let axis = 0; axis < 3; axis++) {
    measureColumn(at + axis * stride, count, Box.Min + axis, Box.Max + axis)
  }
  if (withSize) measureColumn(at + Column.Size * stride, count, Box.LargestSize, Box.LargestSize)
}
