import { Column, MapPlane, Scratch, SHIFT, Sweep } from '../src/kernels/layout'
import {
  add,
  bitsAt,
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

function cellOf(sum: v128, axis: i32, lastCell: v128): v128 {
  const cell = mulAdd(sum, parameter(Sweep.Scale + axis), parameter(Sweep.Offset + axis))
  return add(least(lastCell, most(zero(), cell)), constant(TO_WHOLE))
}

/** Notes the address of the cell under the middle of each step. */
function noteCells(i: usize, x: v128, z: v128, map: i32, cells: i32): void {
  const startX = v128.load(i, Scratch.StartX * 4)
  const startZ = v128.load(i, Scratch.StartZ * 4)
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

/** Of the listed groups, keeps the rows that reach below the top of their cell. */
function belowTop(xs: usize, column: usize, near: usize, map: i32, cells: i32): usize {
  let listed: usize = 0
  let n: usize = 0
  do {
    const i = groupAt(n)
    noteCells(i, get(xs + i), get(xs + 2 * column + i), map, cells)
    const low = least(get(xs + column + i), v128.load(i, Scratch.StartY * 4))
    listed = listGroup(listed, i, i32x4.bitmask(f32x4.le(low, lookUp(i, 0))) & bitsAt(n))
    n += 4
  } while (n < near)
  return listed
}

/** Of those, keeps the rows that are not in their cell's gap. */
function outsideGap(ys: usize, flagged: usize, cells: i32): usize {
  const plane = bytes(cells * cells)
  let listed: usize = 0
  let strays = 0
  let n: usize = 0
  do {
    const i = groupAt(n)
    const bits = bitsAt(n)
    const y = get(ys + i)
    const start = v128.load(i, Scratch.StartY * 4)
    const floor = lookUp(i, plane * MapPlane.GapFloor)
    const roof = lookUp(i, plane * MapPlane.GapRoof)
    const isOut = v128.or(f32x4.le(least(y, start), floor), f32x4.ge(most(y, start), roof))
    listed = listGroup(listed, i, i32x4.bitmask(isOut) & bits)
    const isRim = v128.and(
      f32x4.eq(floor, constant(ENDLESS)),
      f32x4.eq(roof, constant(ENDLESS + 4)),
    )
    strays += popcnt(i32x4.bitmask(isRim) & bits)
    n += 4
  } while (n < flagged)
  store<f32>(bytes(Sweep.Strays), <f32>strays)
  return listed
}

/** Takes the listed groups through the map, and lists the rows that need an exact test. */
export function consultMap(at: i32, stride: i32, count: i32, mapAt: i32, near: usize): i32 {
  const cells = <i32>scalar(Sweep.Cells)
  store<f32>(bytes(Sweep.Strays), 0)
  if (near === 0) return 0
  const flagged = belowTop(bytes(at), bytes(stride), near, 4 * mapAt, cells)
  return flagged === 0 ? 0 : listRows(outsideGap(bytes(at + stride), flagged, cells), count)
}

/** A row is passed over where this column holds 0: its alpha if that hides it, or else its step. */
function presenceOf(at: i32, stride: i32): usize {
  return bytes(scalar(Sweep.SkipHidden) !== 0 ? at + Column.Alpha * stride : Scratch.Step)
}

/** Which rows are present, and reach below the top of all that is solid. */
function nearBits(y: v128, startY: v128, presence: v128, ceiling: v128): i32 {
  return i32x4.bitmask(v128.and(f32x4.le(least(y, startY), ceiling), f32x4.gt(presence, zero())))
}

export function sweep(at: i32, stride: i32, count: i32, mapAt: i32): i32 {
  const ys = bytes(at + stride)
  const presence = presenceOf(at, stride)
  const ceiling = parameter(Sweep.Ceiling)
  let near: usize = 0
  let i: usize = 0
  do {
    const bits = nearBits(get(ys + i), v128.load(i, Scratch.StartY * 4), get(presence + i), ceiling)
    near = listGroup(near, i, bits)
    i += GROUP
  } while (i < bytes(count))
  return consultMap(at, stride, count, mapAt, near)
}

export function coast(at: i32, stride: i32, count: i32, mapAt: i32): i32 {
  const column = bytes(stride)
  const presence = presenceOf(at, stride)
  const ceiling = parameter(Sweep.Ceiling)
  const step = parameter(Sweep.Step)
  const ageStep = parameter(Sweep.AgeStep)
  const ditherX = parameter(Sweep.Dither)
  const ditherY = parameter(Sweep.Dither + 1)
  const ditherZ = parameter(Sweep.Dither + 2)
  let near: usize = 0
  let i: usize = 0
  do {
    const row = bytes(at) + i
    const startX = get(row)
    const startY = get(row + column)
    const startZ = get(row + 2 * column)
    const y = add(startY, mulAdd(get(row + column * Column.VelocityY), step, ditherY))
    put(row, add(startX, mulAdd(get(row + column * Column.VelocityX), step, ditherX)))
    put(row + column, y)
    put(row + 2 * column, add(startZ, mulAdd(get(row + column * Column.VelocityZ), step, ditherZ)))
    increase(row + column * Column.Age, ageStep)
    v128.store(i, startX, Scratch.StartX * 4)
    v128.store(i, startY, Scratch.StartY * 4)
    v128.store(i, startZ, Scratch.StartZ * 4)
    near = listGroup(near, i, nearBits(y, startY, get(presence + i), ceiling))
    i += GROUP
  } while (i < bytes(count))
  return consultMap(at, stride, count, mapAt, near)
}
