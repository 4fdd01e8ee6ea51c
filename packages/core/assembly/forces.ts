// Each force is taken half-way through the step, which makes paths accurate to second order.
import {
  Column,
  DRAG,
  PUSH_X,
  PUSH_Y,
  PUSH_Z,
  Radial,
  SOFTENING,
  STEP,
  TURBULENCE_WAVES,
  Wave,
  Wind,
  Wobble,
} from '../src/kernels/layout'
import {
  add,
  all,
  div,
  dot,
  eighthWave,
  get,
  increase,
  midpoint,
  most,
  mul,
  mulAdd,
  parameter,
  scalar,
  sine,
  sub,
} from './lanes'

/** Within 0.008 of log2. */
function log2(x: v128): v128 {
  const rough = mulAdd(f32x4.convert_i32x4_s(x), all(1.0 / 8388608), all(-127))
  const fraction = sub(rough, f32x4.floor(rough))
  return mulAdd(mul(fraction, sub(all(1), fraction)), all(0.3466), rough)
}

function fade(distanceSquared: v128, perRadiusSquared: v128): v128 {
  return most(all(0), sub(all(1), mul(distanceSquared, perRadiusSquared)))
}

function gust(wave: i32, x: v128, z: v128): v128 {
  const at = Wind.Waves + wave * 4
  const turns = mulAdd(x, parameter(at + 1), mulAdd(z, parameter(at + 2), parameter(at + 3)))
  return mul(eighthWave(turns), parameter(at))
}

export function wind(at: i32, stride: i32, count: i32): void {
  const hasGusts = scalar(Wind.Waves) !== 0
  const hasProfile = scalar(Wind.PerRoughness) !== 0
  const hasEdge = scalar(Wind.Fade) !== 0
  for (let i = 0; i < count; i += 4) {
    const x = sub(midpoint(at + i, stride, i), parameter(Wind.Centre))
    const y = sub(midpoint(at + stride + i, stride, i), parameter(Wind.Centre + 1))
    const z = sub(midpoint(at + 2 * stride + i, stride, i), parameter(Wind.Centre + 2))
    let speed = parameter(Wind.Speed)
    if (hasGusts) {
      speed = mulAdd(add(add(gust(0, x, z), gust(1, x, z)), gust(2, x, z)), all(8), speed)
    }
    if (hasProfile) {
      const height = most(all(1), mul(y, parameter(Wind.PerRoughness)))
      speed = mul(speed, mul(log2(height), parameter(Wind.ProfileScale)))
    }
    if (hasEdge) speed = mul(speed, fade(dot(x, y, z, x, y, z), parameter(Wind.Fade)))
    const push = mul(speed, get(DRAG + i))
    increase(PUSH_X + i, mul(push, parameter(Wind.Direction)))
    increase(PUSH_Y + i, mul(push, parameter(Wind.Direction + 1)))
    increase(PUSH_Z + i, mul(push, parameter(Wind.Direction + 2)))
  }
}

export function radial(at: i32, stride: i32, count: i32): void {
  const axisX = parameter(Radial.Axis)
  const axisY = parameter(Radial.Axis + 1)
  const axisZ = parameter(Radial.Axis + 2)
  for (let i = 0; i < count; i += 4) {
    let x = sub(midpoint(at + i, stride, i), parameter(Radial.Centre))
    let y = sub(midpoint(at + stride + i, stride, i), parameter(Radial.Centre + 1))
    let z = sub(midpoint(at + 2 * stride + i, stride, i), parameter(Radial.Centre + 2))
    const along = dot(x, y, z, axisX, axisY, axisZ)
    x = sub(x, mul(along, axisX))
    y = sub(y, mul(along, axisY))
    z = sub(z, mul(along, axisZ))
    const squared = dot(x, y, z, x, y, z)
    const softened = add(squared, all(<f32>SOFTENING))
    let scale = div(fade(squared, parameter(Radial.Fade)), f32x4.sqrt(softened))
    if (scalar(Radial.InverseSquare) !== 0) scale = div(scale, softened)
    const pull = mul(scale, parameter(Radial.Pull))
    const swirl = mul(scale, parameter(Radial.Swirl))
    increase(PUSH_X + i, sub(mul(swirl, sub(mul(axisY, z), mul(axisZ, y))), mul(pull, x)))
    increase(PUSH_Y + i, sub(mul(swirl, sub(mul(axisZ, x), mul(axisX, z))), mul(pull, y)))
    increase(PUSH_Z + i, sub(mul(swirl, sub(mul(axisX, y), mul(axisY, x))), mul(pull, z)))
  }
}

export function turbulence(at: i32, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const x = midpoint(at + i, stride, i)
    const y = midpoint(at + stride + i, stride, i)
    const z = midpoint(at + 2 * stride + i, stride, i)
    let pushX = all(0)
    let pushY = all(0)
    let pushZ = all(0)
    for (let wave = 0; wave < TURBULENCE_WAVES * Wave.Words; wave += Wave.Words) {
      const k = wave + Wave.Number
      const turns = dot(x, y, z, parameter(k), parameter(k + 1), parameter(k + 2))
      const height = eighthWave(add(turns, parameter(wave + Wave.Phase)))
      pushX = mulAdd(height, parameter(wave + Wave.Push), pushX)
      pushY = mulAdd(height, parameter(wave + Wave.Push + 1), pushY)
      pushZ = mulAdd(height, parameter(wave + Wave.Push + 2), pushZ)
    }
    increase(PUSH_X + i, mul(pushX, all(8)))
    increase(PUSH_Y + i, mul(pushY, all(8)))
    increase(PUSH_Z + i, mul(pushZ, all(8)))
  }
}

function wobblePush(axis: i32, sin: v128, cos: v128, drag: v128): v128 {
  const ofSin = mulAdd(drag, parameter(Wobble.DragSine + axis), parameter(Wobble.Sine + axis))
  const ofCos = mulAdd(drag, parameter(Wobble.DragCosine + axis), parameter(Wobble.Cosine + axis))
  return mulAdd(sin, ofSin, mul(cos, ofCos))
}

export function wobble(at: i32, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const random = get(at + Column.Random * stride + i)
    const age = mulAdd(get(STEP + i), all(0.5), most(all(0), get(at + Column.Age * stride + i)))
    const frequency = mulAdd(random, parameter(Wobble.FrequencySpread), parameter(Wobble.Frequency))
    const turns = mulAdd(age, frequency, mul(random, parameter(Wobble.PhaseSpread)))
    const sin = sine(turns)
    const cos = sine(add(turns, all(0.25)))
    const drag = get(DRAG + i)
    increase(PUSH_X + i, wobblePush(0, sin, cos, drag))
    increase(PUSH_Y + i, wobblePush(1, sin, cos, drag))
    increase(PUSH_Z + i, wobblePush(2, sin, cos, drag))
  }
}
