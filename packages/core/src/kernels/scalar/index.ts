import type { Kernels } from '../kernels'
import { radial, turbulence, wind, wobble } from './forces'
import { advance, begin, drift, kick } from './motion'
import { condemn, expire, measure, wrap } from './regions'
import { copyRows, draw, drawKeys } from './rows'
import { coast, sweep } from './sweep'

/** The plain twins of the SIMD kernels: their test oracle, and the fallback without WebAssembly. */
export function scalarKernels(buffer: ArrayBuffer): Kernels {
  const floats = new Float32Array(buffer)
  const words = new Int32Array(buffer)
  return {
    drawKeys: drawKeys.bind(null, words),
    draw: draw.bind(null, floats, words),
    copyRows: copyRows.bind(null, words),
    drift: drift.bind(null, floats),
    begin: begin.bind(null, floats),
    wind: wind.bind(null, floats),
    radial: radial.bind(null, floats),
    turbulence: turbulence.bind(null, floats),
    wobble: wobble.bind(null, floats),
    advance: advance.bind(null, floats),
    kick: kick.bind(null, floats),
    sweep: sweep.bind(null, floats, words),
    coast: coast.bind(null, floats, words),
    condemn: condemn.bind(null, floats),
    expire: expire.bind(null, floats, words),
    wrap: wrap.bind(null, floats, words),
    measure: measure.bind(null, floats),
  }
}
