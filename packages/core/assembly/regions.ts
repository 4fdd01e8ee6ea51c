import { Box, Column, Expire, FOUND, Region, RegionKind, SHIFT } from '../src/kernels/layout'
import {
  add,
  bitsOf,
  bytes,
  constant,
  div,
  dot,
  GROUP,
  get,
  least,
  listGroup,
  listRows,
  most,
  mul,
  parameter,
  put,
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

export function killInRegion(at: i32, stride: i32, count: i32, kind: i32): void {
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

function livingBits(ages: usize, spans: usize, lookahead: v128): i32 {
  return bitsOf(
    f32x4.lt(add(v128.load(ages), lookahead), v128.load(spans)),
    f32x4.lt(add(v128.load(ages, 16), lookahead), v128.load(spans, 16)),
    f32x4.lt(add(v128.load(ages, 32), lookahead), v128.load(spans, 32)),
    f32x4.lt(add(v128.load(ages, 48), lookahead), v128.load(spans, 48)),
  )
}

export function expire(at: i32, stride: i32, count: i32): i32 {
  const lookahead = parameter(Expire.Lookahead)
  const ages = bytes(at + Column.Age * stride)
  const spans = ages + bytes(stride)
  let listed: usize = 0
  let i: usize = 0
  do {
    // NaN is not among the living.
    listed = listGroup(listed, i, livingBits(ages + i, spans + i, lookahead) ^ 0xffff)
    i += 4 * GROUP
  } while (i < bytes(count))
  return listRows(listed, count)
}

function isOutside(value: v128, low: v128, high: v128): v128 {
  return v128.or(f32x4.lt(value, low), f32x4.gt(value, high))
}

/** Folds one row into the box. Its x, y and z are three lanes here. */
function fold(row: usize, column: usize, n: i32): void {
  const low = get(bytes(Box.Min))
  const high = get(bytes(Box.Max))
  const size = sub(high, low)
  let place = v128.load32_zero(row)
  place = v128.load32_lane(row + column, place, 1)
  place = v128.load32_lane(row + 2 * column, place, 2)
  const moves = isOutside(place, low, high)
  const lengths = v128.and(f32x4.floor(div(sub(place, low), size)), moves)
  place = v128.bitselect(most(low, least(high, sub(place, mul(lengths, size)))), place, moves)
  v128.store32_lane(row, place, 0)
  v128.store32_lane(row + column, place, 1)
  v128.store32_lane(row + 2 * column, place, 2)
  v128.store32_lane(bytes(n), i32x4.neg(i32x4.trunc_sat_f32x4_s(lengths)), 1, SHIFT * 4)
}

export function wrap(at: i32, stride: i32, count: i32): i32 {
  const column = bytes(stride)
  const lowX = parameter(Box.Min)
  const lowY = parameter(Box.Min + 1)
  const lowZ = parameter(Box.Min + 2)
  const highX = parameter(Box.Max)
  const highY = parameter(Box.Max + 1)
  const highZ = parameter(Box.Max + 2)
  let listed: usize = 0
  let i: usize = 0
  do {
    const row = bytes(at) + i
    const aside = v128.or(
      isOutside(get(row), lowX, highX),
      isOutside(get(row + 2 * column), lowZ, highZ),
    )
    listed = listGroup(
      listed,
      i,
      i32x4.bitmask(v128.or(aside, isOutside(get(row + column), lowY, highY))),
    )
    i += GROUP
  } while (i < bytes(count))
  const found = listRows(listed, count)
  for (let n = 0; n < found; n++) fold(bytes(at + load<i32>(bytes(n), FOUND * 4)), column, n)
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
