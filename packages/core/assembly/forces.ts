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
  Wave,
  Wind,
  Wobble,
} from '../src/kernels/layout'
import {
  add,
  bytes,
  constant,
  div,
  dot,
  GROUP,
  get,
  HALF,
  lowWave,
  magnitudeMask,
  most,
  mul,
  mulAdd,
  ONE,
  parameter,
  scalar,
  sine,
  sub,
  zero,
} from './lanes'

const LOG_FIT = memory.data<f32>([1.0 / 8388608, -127, 0.3466])

function midpoint(at: usize, column: usize, halfStep: v128): v128 {
  return mulAdd(get(at + column * Column.VelocityX), halfStep, get(at))
}

function push(i: usize, x: v128, y: v128, z: v128): void {
  v128.store(i, add(v128.load(i, PUSH_X * 4), x), PUSH_X * 4)
  v128.store(i, add(v128.load(i, PUSH_Y * 4), y), PUSH_Y * 4)
  v128.store(i, add(v128.load(i, PUSH_Z * 4), z), PUSH_Z * 4)
}

/** Within 0.008 of log2. */
function log2(x: v128, one: v128): v128 {
  const rough = mulAdd(f32x4.convert_i32x4_s(x), constant(LOG_FIT), constant(LOG_FIT + 4))
  const fraction = sub(rough, f32x4.floor(rough))
  return mulAdd(mul(fraction, sub(one, fraction)), constant(LOG_FIT + 8), rough)
}

function fade(distanceSquared: v128, perRadiusSquared: v128): v128 {
  return most(zero(), sub(constant(ONE), mul(distanceSquared, perRadiusSquared)))
}

function gust(wave: i32, x: v128, z: v128, half: v128, magnitude: v128): v128 {
  const at = Wind.Waves + wave * 4
  const turns = mulAdd(x, parameter(at + 1), mulAdd(z, parameter(at + 2), parameter(at + 3)))
  return mul(lowWave(turns, half, magnitude), parameter(at))
}

export function wind(at: i32, stride: i32, count: i32): void {
  const column = bytes(stride)
  const hasProfile = i32(scalar(Wind.PerRoughness) !== 0)
  const hasEdge = i32(scalar(Wind.Fade) !== 0)
  const half = constant(HALF)
  const one = constant(ONE)
  const magnitude = magnitudeMask()
  for (let i: usize = 0; i < bytes(count); i += GROUP) {
    const row = bytes(at) + i
    const halfStep = mul(v128.load(i, STEP * 4), half)
    const x = midpoint(row, column, halfStep)
    const y = sub(midpoint(row + column, column, halfStep), parameter(Wind.Centre + 1))
    const z = midpoint(row + 2 * column, column, halfStep)
    let speed = add(parameter(Wind.Speed), gust(0, x, z, half, magnitude))
    speed = add(speed, add(gust(1, x, z, half, magnitude), gust(2, x, z, half, magnitude)))
    if (hasProfile) speed = mul(speed, log2(most(one, mul(y, parameter(Wind.PerRoughness))), one))
    if (hasEdge) {
      const dx = sub(x, parameter(Wind.Centre))
      const dz = sub(z, parameter(Wind.Centre + 2))
      speed = mul(speed, fade(dot(dx, y, dz, dx, y, dz), parameter(Wind.Fade)))
    }
    const pull = mul(speed, v128.load(i, DRAG * 4))
    push(
      i,
      mul(pull, parameter(Wind.Direction)),
      mul(pull, parameter(Wind.Direction + 1)),
      mul(pull, parameter(Wind.Direction + 2)),
    )
  }
}

export function radial(at: i32, stride: i32, count: i32): void {
  const column = bytes(stride)
  const axisX = parameter(Radial.Axis)
  const axisY = parameter(Radial.Axis + 1)
  const axisZ = parameter(Radial.Axis + 2)
  for (let i: usize = 0; i < bytes(count); i += GROUP) {
    const row = bytes(at) + i
    const halfStep = mul(v128.load(i, STEP * 4), constant(HALF))
    let x = sub(midpoint(row, column, halfStep), parameter(Radial.Centre))
    let y = sub(midpoint(row + column, column, halfStep), parameter(Radial.Centre + 1))
    let z = sub(midpoint(row + 2 * column, column, halfStep), parameter(Radial.Centre + 2))
    const along = dot(x, y, z, axisX, axisY, axisZ)
    x = sub(x, mul(along, axisX))
    y = sub(y, mul(along, axisY))
    z = sub(z, mul(along, axisZ))
    const squared = dot(x, y, z, x, y, z)
    const softened = add(squared, f32x4.splat(<f32>SOFTENING))
    let scale = div(fade(squared, parameter(Radial.Fade)), f32x4.sqrt(softened))
    if (scalar(Radial.InverseSquare) !== 0) scale = div(scale, softened)
    const pull = mul(scale, parameter(Radial.Pull))
    const swirl = mul(scale, parameter(Radial.Swirl))
    push(
      i,
      sub(mul(swirl, sub(mul(axisY, z), mul(axisZ, y))), mul(pull, x)),
      sub(mul(swirl, sub(mul(axisZ, x), mul(axisX, z))), mul(pull, y)),
      sub(mul(swirl, sub(mul(axisX, y), mul(axisY, x))), mul(pull, z)),
    )
  }
}

function waveHeight(wave: i32, x: v128, y: v128, z: v128, half: v128, magnitude: v128): v128 {
  const k = wave * Wave.Words + Wave.Number
  const turns = dot(x, y, z, parameter(k), parameter(k + 1), parameter(k + 2))
  return lowWave(add(turns, parameter(wave * Wave.Words + Wave.Phase)), half, magnitude)
}

/** Along one axis, from the three waves that start at `wave`. */
function wavePush(wave: i32, axis: i32, a: v128, b: v128, c: v128): v128 {
  const k = wave * Wave.Words + Wave.Push + axis
  return dot(a, b, c, parameter(k), parameter(k + Wave.Words), parameter(k + 2 * Wave.Words))
}

/** Three waves at a time fit in the registers. */
function addWaves(wave: i32, at: usize, column: usize, end: usize): void {
  const half = constant(HALF)
  const magnitude = magnitudeMask()
  for (let i: usize = 0; i < end; i += GROUP) {
    const halfStep = mul(v128.load(i, STEP * 4), half)
    const x = midpoint(at + i, column, halfStep)
    const y = midpoint(at + i + column, column, halfStep)
    const z = midpoint(at + i + 2 * column, column, halfStep)
    const a = waveHeight(wave, x, y, z, half, magnitude)
    const b = waveHeight(wave + 1, x, y, z, half, magnitude)
    const c = waveHeight(wave + 2, x, y, z, half, magnitude)
    push(i, wavePush(wave, 0, a, b, c), wavePush(wave, 1, a, b, c), wavePush(wave, 2, a, b, c))
  }
}

export function turbulence(at: i32, stride: i32, count: i32): void {
  addWaves(0, bytes(at), bytes(stride), bytes(count))
  addWaves(3, bytes(at), bytes(stride), bytes(count))
}

function wobblePush(axis: i32, sin: v128, cos: v128, drag: v128): v128 {
  const ofSin = mulAdd(drag, parameter(Wobble.DragSine + axis), parameter(Wobble.Sine + axis))
  const ofCos = mulAdd(drag, parameter(Wobble.DragCosine + axis), parameter(Wobble.Cosine + axis))
  return mulAdd(sin, ofSin, mul(cos, ofCos))
}

export function wobble(at: i32, stride: i32, count: i32): void {
  const half = constant(HALF)
  const magnitude = magnitudeMask()
  for (let i: usize = 0; i < bytes(count); i += GROUP) {
    const random = get(bytes(at + Column.Random * stride) + i)
    const age = sub(get(bytes(at + Column.Age * stride) + i), mul(v128.load(i, STEP * 4), half))
    const frequency = mulAdd(random, parameter(Wobble.FrequencySpread), parameter(Wobble.Frequency))
    const turns = mulAdd(age, frequency, mul(random, parameter(Wobble.PhaseSpread)))
    const sin = sine(turns, half, magnitude)
    const cos = sine(mulAdd(half, half, turns), half, magnitude)
    const drag = v128.load(i, DRAG * 4)
    push(
      i,
      wobblePush(0, sin, cos, drag),
      wobblePush(1, sin, cos, drag),
      wobblePush(2, sin, cos, drag),
    )
  }
}
