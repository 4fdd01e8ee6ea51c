// Kernels that make and move whole rows. They give the same bits as their twins.
import { Draw, FOUND, KEYS, SHIFT } from '../src/kernels/layout'
import { bytes, GROUP, mulAdd, parameter } from './lanes'

/** The same constants as in `maths/random.ts`. */
const GOLDEN: i32 = <i32>0x9e3779b9

function mix(value: v128): v128 {
  const a = i32x4.mul(v128.xor(value, i32x4.shr_u(value, 16)), i32x4.splat(0x7feb352d))
  const b = i32x4.mul(v128.xor(a, i32x4.shr_u(a, 15)), i32x4.splat(<i32>0x846ca68b))
  return v128.xor(b, i32x4.shr_u(b, 16))
}

export function drawKeys(count: i32, stream: i32, serial: i32): void {
  let serials = i32x4.add(i32x4.splat(serial), i32x4(0, 1, 2, 3))
  const start = mix(i32x4.splat(stream))
  let i: usize = 0
  do {
    v128.store(i, mix(i32x4.add(start, i32x4.mul(serials, i32x4.splat(GOLDEN)))), KEYS * 4)
    serials = i32x4.add(serials, i32x4.splat(4))
    i += GROUP
  } while (i < bytes(count))
}

export function draw(to: i32, count: i32, channel: i32): void {
  const low = parameter(Draw.Low)
  const scale = parameter(Draw.Scale)
  const offset = i32x4.splat(channel * GOLDEN)
  let i: usize = 0
  do {
    const bits = i32x4.shr_u(mix(i32x4.add(v128.load(i, KEYS * 4), offset)), 8)
    v128.store(bytes(to) + i, mulAdd(f32x4.convert_i32x4_s(bits), scale, low))
    i += GROUP
  } while (i < bytes(count))
}

export function copyRows(at: i32, stride: i32, count: i32, columns: i32, skipped: i32): void {
  for (let column = 0; column < columns; column++) {
    if (column < 31 && (skipped >> column) & 1) continue
    const start = at + column * stride
    for (let n: usize = 0; n < bytes(count); n += 4) {
      store<i32>(
        bytes(start + load<i32>(n, SHIFT * 4)),
        load<i32>(bytes(start + load<i32>(n, FOUND * 4))),
      )
    }
  }
}
