import { Column, LAYERS, START_X, START_Y, START_Z, Sweep } from '../src/kernels/layout'
import { add, all, get, least, most, mul, mulAdd, parameter, report, scalar, sub } from './lanes'

/** The integer in a float that is whole, not negative and under 2^23. */
function whole(value: v128): v128 {
  return v128.and(add(value, all(8388608)), i32x4.splat(0x7fffff))
}

function cellOf(value: v128, axis: i32): v128 {
  return f32x4.floor(mul(sub(value, parameter(Sweep.Corner + axis)), parameter(Sweep.Scale + axis)))
}

/** 2 to the power of the layer at a height, as a float: lanes cannot shift by different amounts. */
function layerBit(y: v128): v128 {
  const layer = least(all(<f32>(LAYERS - 1)), most(all(0), cellOf(y, 1)))
  return i32x4.shl(add(layer, all(8388608 + 127)), 23)
}

export function sweep(at: i32, stride: i32, count: i32, mapAt: i32): i32 {
  const skipsHidden = scalar(Sweep.SkipHidden) !== 0
  const cells = parameter(Sweep.Cells)
  const lastCell = sub(cells, all(1))
  let found = 0
  let strays = 0
  for (let i = 0; i < count; i += 4) {
    const y = get(at + stride + i)
    const low = least(y, get(START_Y + i))
    let isNear = f32x4.le(low, parameter(Sweep.Ceiling))
    if (skipsHidden) {
      isNear = v128.and(isNear, f32x4.gt(get(at + Column.Alpha * stride + i), all(0)))
    }
    if (!v128.any_true(isNear)) continue

    const dx = sub(get(at + i), get(START_X + i))
    const dz = sub(get(at + 2 * stride + i), get(START_Z + i))
    const cellX = cellOf(mulAdd(dx, all(0.5), get(START_X + i)), 0)
    const cellZ = cellOf(mulAdd(dz, all(0.5), get(START_Z + i)), 2)
    const keptX = least(lastCell, most(all(0), cellX))
    const keptZ = least(lastCell, most(all(0), cellZ))
    const isFast = f32x4.gt(most(f32x4.abs(dx), f32x4.abs(dz)), parameter(Sweep.Reach))
    const isStray = v128.or(isFast, v128.or(f32x4.ne(keptX, cellX), f32x4.ne(keptZ, cellZ)))

    const cell = i32x4.shl(i32x4.add(whole(mulAdd(keptZ, cells, keptX)), i32x4.splat(mapAt)), 2)
    let solid = v128.load32_zero(i32x4.extract_lane(cell, 0))
    solid = v128.load32_lane(i32x4.extract_lane(cell, 1), solid, 1)
    solid = v128.load32_lane(i32x4.extract_lane(cell, 2), solid, 2)
    solid = v128.load32_lane(i32x4.extract_lane(cell, 3), solid, 3)
    const top = i32x4.trunc_sat_f32x4_s(layerBit(most(y, get(START_Y + i))))
    const crossed = i32x4.sub(i32x4.add(top, top), i32x4.trunc_sat_f32x4_s(layerBit(low)))
    const isClear = v128.andnot(i32x4.eq(v128.and(solid, crossed), i32x4.splat(0)), isStray)

    const bits = i32x4.bitmask(v128.andnot(isNear, isClear))
    if (!bits) continue
    const before = found
    found = report(bits, i, count, found)
    strays += min(found - before, popcnt(bits & i32x4.bitmask(isStray)))
  }
  store<f32>(Sweep.Strays << 2, <f32>strays)
  return found
}
