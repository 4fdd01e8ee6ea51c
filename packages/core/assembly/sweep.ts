import {
  Column,
  MapPlane,
  SHIFT,
  START_X,
  START_Y,
  START_Z,
  STEP,
  Sweep,
} from '../src/kernels/layout'
import {
  add,
  bytes,
  constant,
  GROUP,
  get,
  groupAt,
  increase,
  least,
  listGroup,
  listRows,
  magnitudeMask,
  most,
  mulAdd,
  parameter,
  put,
  scalar,
  sub,
  zero,
} from './lanes'

/** Adding 2²³ rounds a small float to a whole number, and leaves that in the low bits. */
const TO_WHOLE = memory.data<f32>([8388608])
const ENDLESS = memory.data<f32>([Infinity, -Infinity])
const EXPONENT = 0x4b000000
/** Where each row's cell is noted for the last look. */
const CELLS = SHIFT * 4

/** Lists the groups that reach below the top of all that is solid. */
function belowCeiling(ys: usize, count: i32): usize {
  const ceiling = parameter(Sweep.Ceiling)
  let listed: usize = 0
  let i: usize = 0
  do {
    listed = listGroup(
      listed,
      i,
      i32x4.bitmask(f32x4.le(least(get(ys + i), v128.load(i, START_Y * 4)), ceiling)),
    )
    i += GROUP
  } while (i < bytes(count))
  return listed
}

function cellOf(sum: v128, axis: i32, lastCell: v128): v128 {
  const cell = mulAdd(sum, parameter(Sweep.Scale + axis), parameter(Sweep.Offset + axis))
  return add(least(lastCell, most(zero(), cell)), constant(TO_WHOLE))
}

/** Notes the address of the cell under the middle of each step. */
function noteCells(
  i: usize,
  x: v128,
  z: v128,
  startX: v128,
  startZ: v128,
  map: i32,
  cells: i32,
): void {
  const lastCell = f32x4.splat(<f32>(cells - 1))
  const magnitude = magnitudeMask()
  const longest = most(v128.and(sub(x, startX), magnitude), v128.and(sub(z, startZ), magnitude))
  const index = i32x4.add(
    i32x4.mul(cellOf(add(z, startZ), 1, lastCell), i32x4.splat(4 * cells)),
    i32x4.shl(cellOf(add(x, startX), 0, lastCell), 2),
  )
  const offset = i32x4.sub(index, i32x4.splat(EXPONENT * (4 + 4 * cells)))
  // A row that is too fast is sent to the first cell, which is on the rim.
  const isFast = f32x4.gt(longest, parameter(Sweep.Reach))
  v128.store(i, i32x4.add(v128.andnot(offset, isFast), i32x4.splat(map)), CELLS)
}

/** Reads the four rows' cells in a plane of the map, which starts `plane` bytes after the first. */
function lookUp(i: usize, plane: usize): v128 {
  let values = v128.load32_zero(load<usize>(i, CELLS) + plane)
  values = v128.load32_lane(load<usize>(i, CELLS + 4) + plane, values, 1)
  values = v128.load32_lane(load<usize>(i, CELLS + 8) + plane, values, 2)
  return v128.load32_lane(load<usize>(i, CELLS + 12) + plane, values, 3)
}

/** Which rows reach below the top of their cell. A row is passed over where `presence` holds 0. */
function isBelowTop(i: usize, y: v128, startY: v128, presence: usize): i32 {
  const isLow = f32x4.le(least(y, startY), lookUp(i, 0))
  return i32x4.bitmask(v128.and(isLow, f32x4.gt(get(presence + i), zero())))
}

/** The alphas if hidden rows are not tested, and otherwise the steps. */
function presenceOf(at: i32, stride: i32): usize {
  return bytes(scalar(Sweep.SkipHidden) !== 0 ? at + Column.Alpha * stride : STEP)
}

/** Of the listed rows, frees those that are in their cell's gap, and lists and counts the rest. */
function outsideGap(ys: usize, flagged: usize, count: i32, cells: i32): i32 {
  const plane = bytes(cells * cells)
  let listed: usize = 0
  let strays = 0
  let n: usize = 0
  if (flagged > 0) {
    do {
      const group = groupAt(n)
      const i = <usize>(group & ~15)
      const y = get(ys + i)
      const start = v128.load(i, START_Y * 4)
      const floor = lookUp(i, plane * MapPlane.GapFloor)
      const roof = lookUp(i, plane * MapPlane.GapRoof)
      const isOut = v128.or(f32x4.le(least(y, start), floor), f32x4.ge(most(y, start), roof))
      listed = listGroup(listed, i, i32x4.bitmask(isOut) & group)
      const isRim = v128.and(
        f32x4.eq(floor, constant(ENDLESS)),
        f32x4.eq(roof, constant(ENDLESS + 4)),
      )
      strays += popcnt(i32x4.bitmask(isRim) & group)
      n += 4
    } while (n < flagged)
  }
  store<f32>(bytes(Sweep.Strays), <f32>strays)
  return listRows(listed, count)
}

export function sweep(at: i32, stride: i32, count: i32, mapAt: i32): i32 {
  const xs = bytes(at)
  const ys = bytes(at + stride)
  const zs = bytes(at + 2 * stride)
  const cells = <i32>scalar(Sweep.Cells)
  const presence = presenceOf(at, stride)
  const near = belowCeiling(ys, count)
  let listed: usize = 0
  let n: usize = 0
  if (near > 0) {
    do {
      const i = <usize>(groupAt(n) & ~15)
      const startX = v128.load(i, START_X * 4)
      noteCells(i, get(xs + i), get(zs + i), startX, v128.load(i, START_Z * 4), 4 * mapAt, cells)
      listed = listGroup(listed, i, isBelowTop(i, get(ys + i), v128.load(i, START_Y * 4), presence))
      n += 4
    } while (n < near)
  }
  return outsideGap(ys, listed, count, cells)
}

/** One loop, so that its arithmetic goes on while the rows are on their way from memory. */
export function coast(at: i32, stride: i32, count: i32, mapAt: i32): i32 {
  const column = bytes(stride)
  const cells = <i32>scalar(Sweep.Cells)
  const presence = presenceOf(at, stride)
  const step = parameter(Sweep.Step)
  let listed: usize = 0
  let i: usize = 0
  do {
    const row = bytes(at) + i
    const startX = get(row)
    const startY = get(row + column)
    const startZ = get(row + 2 * column)
    const x = mulAdd(get(row + column * Column.VelocityX), step, startX)
    const y = mulAdd(get(row + column * Column.VelocityY), step, startY)
    const z = mulAdd(get(row + column * Column.VelocityZ), step, startZ)
    put(row, x)
    put(row + column, y)
    put(row + 2 * column, z)
    increase(row + column * Column.Age, parameter(Sweep.AgeStep))
    v128.store(i, startX, START_X * 4)
    v128.store(i, startY, START_Y * 4)
    v128.store(i, startZ, START_Z * 4)
    noteCells(i, x, z, startX, startZ, 4 * mapAt, cells)
    listed = listGroup(listed, i, isBelowTop(i, y, startY, presence))
    i += GROUP
  } while (i < bytes(count))
  return outsideGap(bytes(at) + column, listed, count, cells)
}
