import type { KernelSet, Kernels } from './kernels'
import { turbulence, wobble } from './scalar/forces'
import { advance, begin, drift, kick } from './scalar/motion'
import { expire, killInRegion, measure } from './scalar/regions'
import { copyRows, draw, drawKeys } from './scalar/rows'
import { BASIC_WASM } from './wasm.generated'

export const BASIC: KernelSet<Kernels> = {
  wasm: BASIC_WASM,
  twins: (floats, words) => ({
    drawKeys: drawKeys.bind(null, words),
    draw: draw.bind(null, floats, words),
    copyRows: copyRows.bind(null, words),
    drift: drift.bind(null, floats),
    begin: begin.bind(null, floats),
    turbulence: turbulence.bind(null, floats),
    wobble: wobble.bind(null, floats),
    advance: advance.bind(null, floats),
    kick: kick.bind(null, floats),
    killInRegion: killInRegion.bind(null, floats),
    expire: expire.bind(null, floats, words),
    measure: measure.bind(null, floats),
  }),
}
