// Short names for arithmetic on four rows at once. Kernels turn their word addresses into bytes on
// entry, and give a scratch column as a load's fixed offset, where it costs no instruction.
// A loop that works out addresses is a do-while: V8 lifts the constant parts out of no other kind.
import { FOUND, GROUPS } from '../src/kernels/layout'

/** Bytes in four rows of a column. */
export const GROUP: usize = 16

// V8 builds a literal vector afresh at each use, in three instructions. Loading it takes one.
export const HALF = memory.data<f32>([0.5])
export const ONE = memory.data<f32>([1])
const ALL_BUT_SIGN = memory.data<i32>([0x7fffffff])
const SINE_FIT = memory.data<f32>([16, 0.225, 0.775])

export function bytes(words: i32): usize {
  return (<usize>words) << 2
}

export function get(at: usize): v128 {
  return v128.load(at)
}

export function put(at: usize, value: v128): void {
  v128.store(at, value)
}

export function constant(at: usize): v128 {
  return v128.load32_splat(at)
}

export function scalar(index: i32): f32 {
  return load<f32>(bytes(index))
}

export function parameter(index: i32): v128 {
  return v128.load32_splat(bytes(index))
}

export function zero(): v128 {
  return f32x4.splat(0)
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

/** `and` with this to take a magnitude. */
export function magnitudeMask(): v128 {
  return constant(ALL_BUT_SIGN)
}

export function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return mulAdd(ax, bx, mulAdd(ay, by, mul(az, bz)))
}

export function increase(at: usize, amount: v128): void {
  put(at, add(get(at), amount))
}

/** A wave of two parabolas, within 6% of a sine, but 1/WAVE_GAIN as high. */
export function lowWave(turns: v128, half: v128, magnitude: v128): v128 {
  const t = sub(turns, f32x4.nearest(turns))
  return mul(t, sub(half, v128.and(t, magnitude)))
}

/** Within 0.11% of a sine. */
export function sine(turns: v128, half: v128, magnitude: v128): v128 {
  const rough = mul(lowWave(turns, half, magnitude), constant(SINE_FIT))
  return mul(
    rough,
    mulAdd(v128.and(rough, magnitude), constant(SINE_FIT + 4), constant(SINE_FIT + 8)),
  )
}

/** One bit for each of 16 rows, from four results of comparisons. */
export function bitsOf(a: v128, b: v128, c: v128, d: v128): i32 {
  return i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d)))
}

/**
 * Lists the group of up to 16 rows at byte `i` if any of their bits is set. It has no branch, which
 * would often be mispredicted. `listed` is the list's length in bytes; the new length is returned.
 */
export function listGroup(listed: usize, i: usize, bits: i32): usize {
  store<i32>(listed, ((<i32>i) << 16) | bits, GROUPS * 4)
  return listed + (((bits + 0xffff) >> 14) & 4)
}

/** The byte offset of the group at byte `n` of that list. */
export function groupAt(n: usize): usize {
  return load<u16>(n, GROUPS * 4 + 2)
}

export function bitsAt(n: usize): i32 {
  return load<u16>(n, GROUPS * 4)
}

/** Lists the rows before `count` whose bits are set in the listed groups, and counts them. */
export function listRows(listed: usize, count: i32): i32 {
  let found = 0
  for (let n: usize = 0; n < listed; n += 4) {
    const first = <i32>(groupAt(n) >> 2)
    let bits = bitsAt(n)
    do {
      store<i32>(bytes(found), first + ctz(bits), FOUND * 4)
      found += i32(first + ctz(bits) < count)
      bits &= bits - 1
    } while (bits)
  }
  return found
}
