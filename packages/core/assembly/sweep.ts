import {
  Column,
  FOUND,
  MapPlane,
  SHIFT,
  START_X,
  START_Y,
  START_Z,
  Sweep,
} from '../src/kernels/layout'
import {
  add,
  bytes,
  constant,
  GROUP,
  get,
  least,
  magnitudeMask,
  most,
  mulAdd,
  parameter,
  report,
  scalar,
  sub,
  zero,
} from './lanes'

/** Adding 2²³ rounds a small float to a whole number, and leaves that in the low bits. */
const TO_WHOLE = memory.data<f32>([8388608])
const EXPONENT = 0x4b000000
/** Where each row's cell is noted for the second look. */
const CELLS = SHIFT * 4

function cellOf(sum: v128, axis: i32, lastCell: v128): v128 {
  const cell = mulAdd(sum, parameter(Sweep.Scale + axis), parameter(Sweep.Offset + axis))
  return add(least(lastCell, most(zero(), cell)), constant(TO_WHOLE))
}

/** Flags the rows that reach below the top of their cell, or step too far for the map. */
function firstLook(at: usize, column: usize, count: i32, map: usize): i32 {
  const skipsHidden = i32(scalar(Sweep.SkipHidden) !== 0)
  const rowShift = ctz(<i32>scalar(Sweep.Cells))
  const lastCell = sub(parameter(Sweep.Cells), f32x4.splat(1))
  const magnitude = magnitudeMask()
  const base = i32x4.splat(<i32>map - (EXPONENT << 2) - (EXPONENT << (rowShift + 2)))
  const ceiling = parameter(Sweep.Ceiling)
  const alphas = at + column * Column.Alpha
  const rim = i32x4.splat(<i32>map)
  let found = 0
  for (let first = 0; first < count; first += 64) {
    let near: u64 = 0
    for (let i = bytes(first); i < bytes(min(count, first + 64)); i += GROUP) {
      let isNear = f32x4.le(least(get(at + column + i), v128.load(i, START_Y * 4)), ceiling)
      if (skipsHidden) isNear = v128.and(isNear, f32x4.gt(get(alphas + i), zero()))
      near |= (<u64>i32x4.bitmask(isNear)) << (<u64>(i >> 2))
    }
    // Walking the bits costs one mispredicted branch for 64 rows, not one for every few groups.
    let bits: u64 = 0
    for (let left = near; left; ) {
      const lane = ctz(left) & ~3
      const i = bytes(first + <i32>lane)
      left &= ~((<u64>15) << lane)
      const low = least(get(at + column + i), v128.load(i, START_Y * 4))
      const x = get(at + i)
      const z = get(at + 2 * column + i)
      const startX = v128.load(i, START_X * 4)
      const startZ = v128.load(i, START_Z * 4)
      const longest = most(v128.and(sub(x, startX), magnitude), v128.and(sub(z, startZ), magnitude))
      const isFast = f32x4.gt(longest, parameter(Sweep.Reach))
      // The base cancels what the shifts leave of the two exponents.
      const index = i32x4.add(
        i32x4.shl(cellOf(add(z, startZ), 1, lastCell), rowShift + 2),
        i32x4.shl(cellOf(add(x, startX), 0, lastCell), 2),
      )
      // A row that is too fast is sent to the first cell, which is on the rim.
      const cell = v128.bitselect(rim, i32x4.add(index, base), isFast)
      v128.store(i, cell, CELLS)
      let top = v128.load32_zero(load<u32>(i, CELLS))
      top = v128.load32_lane(load<u32>(i, CELLS + 4), top, 1)
      top = v128.load32_lane(load<u32>(i, CELLS + 8), top, 2)
      top = v128.load32_lane(load<u32>(i, CELLS + 12), top, 3)
      bits |= (<u64>i32x4.bitmask(f32x4.le(low, top))) << lane
    }
    found = report(bits & near, first, count, found)
  }
  return found
}

export function sweep(at: i32, stride: i32, count: i32, mapAt: i32): i32 {
  const plane = bytes(<i32>(scalar(Sweep.Cells) * scalar(Sweep.Cells)))
  const flagged = firstLook(bytes(at), bytes(stride), count, bytes(mapAt))
  let found = 0
  let strays = 0
  // A second look frees those that are in their cell's gap.
  for (let n = 0; n < flagged; n++) {
    const row = load<i32>(bytes(n), FOUND * 4)
    const cell = load<usize>(bytes(row), CELLS)
    const y = load<f32>(bytes(at + stride + row))
    const start = load<f32>(bytes(row), START_Y * 4)
    const floor = load<f32>(cell + plane * MapPlane.GapFloor)
    const roof = load<f32>(cell + plane * MapPlane.GapRoof)
    store<i32>(bytes(found), row, FOUND * 4)
    found += i32(y <= floor) | i32(start <= floor) | i32(y >= roof) | i32(start >= roof)
    strays += i32(roof === -Infinity) & i32(floor === Infinity)
  }
  store<f32>(bytes(Sweep.Strays), <f32>strays)
  return found
}
