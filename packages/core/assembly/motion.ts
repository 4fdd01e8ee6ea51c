import {
  Advance,
  Begin,
  Column,
  DRAG,
  Drift,
  PUSH_X,
  PUSH_Y,
  PUSH_Z,
  START_X,
  START_Y,
  START_Z,
  STEP,
} from '../src/kernels/layout'
import {
  add,
  all,
  div,
  dot,
  get,
  increase,
  least,
  most,
  mul,
  mulAdd,
  parameter,
  put,
  scalar,
  sub,
} from './lanes'

export function drift(at: i32, stride: i32, count: i32): void {
  const travel = parameter(Drift.Travel)
  const decay = parameter(Drift.Decay)
  const ageStep = parameter(Drift.AgeStep)
  const shiftX = parameter(Drift.Shift)
  const shiftY = parameter(Drift.Shift + 1)
  const shiftZ = parameter(Drift.Shift + 2)
  const kickX = parameter(Drift.Kick)
  const kickY = parameter(Drift.Kick + 1)
  const kickZ = parameter(Drift.Kick + 2)
  // Under gravity alone the level velocities stay as they are, and their memory stays clean.
  const turns =
    scalar(Drift.Decay) !== 1 || scalar(Drift.Kick) !== 0 || scalar(Drift.Kick + 2) !== 0
  for (let row = at; row < at + count; row += 4) {
    const vx = get(row + Column.VelocityX * stride)
    const vy = get(row + Column.VelocityY * stride)
    const vz = get(row + Column.VelocityZ * stride)
    increase(row, mulAdd(vx, travel, shiftX))
    increase(row + Column.Y * stride, mulAdd(vy, travel, shiftY))
    increase(row + Column.Z * stride, mulAdd(vz, travel, shiftZ))
    increase(row + Column.Age * stride, ageStep)
    put(row + Column.VelocityY * stride, mulAdd(vy, decay, kickY))
    if (turns) {
      put(row + Column.VelocityX * stride, mulAdd(vx, decay, kickX))
      put(row + Column.VelocityZ * stride, mulAdd(vz, decay, kickZ))
    }
  }
}

export function begin(at: i32, stride: i32, count: i32, dragAt: i32): void {
  const step = parameter(Begin.Step)
  let drag = parameter(Begin.Drag)
  const gravityX = parameter(Begin.Gravity)
  const gravityY = parameter(Begin.Gravity + 1)
  const gravityZ = parameter(Begin.Gravity + 2)
  const windX = parameter(Begin.Wind)
  const windY = parameter(Begin.Wind + 1)
  const windZ = parameter(Begin.Wind + 2)
  for (let i = 0; i < count; i += 4) {
    if (dragAt) drag = most(all(0), get(dragAt + i))
    put(STEP + i, least(step, most(all(0), add(get(at + Column.Age * stride + i), step))))
    put(DRAG + i, drag)
    put(PUSH_X + i, mulAdd(drag, windX, gravityX))
    put(PUSH_Y + i, mulAdd(drag, windY, gravityY))
    put(PUSH_Z + i, mulAdd(drag, windZ, gravityZ))
  }
}

/** (e^−x − 1 + x) / x² by its series, good to single precision for x up to 0.5. */
function secondOrder(x: v128): v128 {
  let sum = mulAdd(x, all(-1.0 / 5040), all(1.0 / 720))
  sum = mulAdd(x, sum, all(-1.0 / 120))
  sum = mulAdd(x, sum, all(1.0 / 24))
  sum = mulAdd(x, sum, all(-1.0 / 6))
  return mulAdd(x, sum, all(0.5))
}

/** e^−x as (e^(−x/32))^32. Beyond 16 it is too small to matter. */
function decayOf(x: v128): v128 {
  const part = mul(least(all(16), x), all(1.0 / 32))
  // Squaring 1 − loss as loss·(2 − loss) keeps the digits that 1 − loss would round away.
  let loss = mul(part, sub(all(1), mul(part, secondOrder(part))))
  for (let i = 0; i < 5; i++) loss = mul(loss, sub(all(2), loss))
  return sub(all(1), loss)
}

/** What shortens a vector to at most `limit`. */
function limiter(x: v128, y: v128, z: v128, limit: v128): v128 {
  return least(all(1), div(limit, f32x4.sqrt(dot(x, y, z, x, y, z))))
}

function move(at: i32, startAt: i32, distance: v128): void {
  const start = get(at)
  put(startAt, start)
  put(at, add(start, distance))
}

/** Solves dv/dt = push − drag·v exactly over each row's step. */
export function advance(at: i32, stride: i32, count: i32, spinAt: i32): void {
  const ageStep = parameter(Advance.AgeStep)
  const isLimited = scalar(Advance.MaxSpeed) > 0
  for (let i = 0; i < count; i += 4) {
    const row = at + i
    const step = get(STEP + i)
    const x = mul(get(DRAG + i), step)
    let second = secondOrder(x)
    let first = sub(all(1), mul(x, second))
    const isStiff = f32x4.gt(x, all(0.5))
    if (v128.any_true(isStiff)) {
      first = v128.bitselect(div(sub(all(1), decayOf(x)), x), first, isStiff)
      second = v128.bitselect(div(sub(all(1), first), x), second, isStiff)
    }
    const decay = sub(all(1), mul(x, first))
    const travel = mul(step, first)
    const reach = mul(mul(step, step), second)

    let vx = get(row + Column.VelocityX * stride)
    let vy = get(row + Column.VelocityY * stride)
    let vz = get(row + Column.VelocityZ * stride)
    let dx = mulAdd(vx, travel, mul(get(PUSH_X + i), reach))
    let dy = mulAdd(vy, travel, mul(get(PUSH_Y + i), reach))
    let dz = mulAdd(vz, travel, mul(get(PUSH_Z + i), reach))
    vx = mulAdd(vx, decay, mul(get(PUSH_X + i), travel))
    vy = mulAdd(vy, decay, mul(get(PUSH_Y + i), travel))
    vz = mulAdd(vz, decay, mul(get(PUSH_Z + i), travel))
    if (isLimited) {
      const slow = limiter(vx, vy, vz, parameter(Advance.MaxSpeed))
      const shorten = limiter(dx, dy, dz, mul(parameter(Advance.MaxSpeed), step))
      vx = mul(vx, slow)
      vy = mul(vy, slow)
      vz = mul(vz, slow)
      dx = mul(dx, shorten)
      dy = mul(dy, shorten)
      dz = mul(dz, shorten)
    }
    put(row + Column.VelocityX * stride, vx)
    put(row + Column.VelocityY * stride, vy)
    put(row + Column.VelocityZ * stride, vz)
    move(row, START_X + i, dx)
    move(row + Column.Y * stride, START_Y + i, dy)
    move(row + Column.Z * stride, START_Z + i, dz)
    increase(row + Column.Age * stride, ageStep)
    if (spinAt) increase(spinAt + i, mul(get(spinAt + stride + i), step))
  }
}
