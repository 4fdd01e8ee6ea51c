// Short names for arithmetic on four rows at once. Addresses are in words.
import { Column, FOUND, STEP } from '../src/kernels/layout'

export function get(at: i32): v128 {
  return v128.load((<usize>at) << 2)
}

export function put(at: i32, value: v128): void {
  v128.store((<usize>at) << 2, value)
}

export function scalar(at: i32): f32 {
  return load<f32>((<usize>at) << 2)
}

export function parameter(at: i32): v128 {
  return v128.load32_splat((<usize>at) << 2)
}

export function all(value: f32): v128 {
  return f32x4.splat(value)
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b)
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b)
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b)
}

export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b)
}

export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c)
}

/** Gives `a` where `b` is NaN. */
export function least(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b)
}

/** Gives `a` where `b` is NaN. */
export function most(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b)
}

export function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return mulAdd(ax, bx, mulAdd(ay, by, mul(az, bz)))
}

export function increase(at: i32, amount: v128): void {
  put(at, add(get(at), amount))
}

/** Where a row will be half-way through its step. `at` is the address of row `i` in an axis. */
export function midpoint(at: i32, stride: i32, i: i32): v128 {
  return mulAdd(get(at + Column.VelocityX * stride), mul(get(STEP + i), all(0.5)), get(at))
}

/** An eighth of a wave made of two parabolas, within 6% of a sine. */
export function eighthWave(turns: v128): v128 {
  const t = sub(turns, f32x4.nearest(turns))
  return mul(t, sub(all(1), f32x4.abs(add(t, t))))
}

/** Within 0.11% of a sine. */
export function sine(turns: v128): v128 {
  const rough = mul(eighthWave(turns), all(8))
  return mul(rough, mulAdd(f32x4.abs(rough), all(0.225), all(0.775)))
}

/** Adds the rows from `first` whose bits are set, and that lie before `count`, to the found list. */
export function report(bits: i32, first: i32, count: i32, found: i32): i32 {
  for (; bits; bits &= bits - 1) {
    const row = first + ctz(bits)
    store<i32>((<usize>(FOUND + found)) << 2, row)
    found += i32(row < count)
  }
  return found
}
