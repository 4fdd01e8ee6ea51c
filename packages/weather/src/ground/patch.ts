import { FILM_DEPTH, ICE_DENSITY, MM_PER_HOUR, WATER_DENSITY } from '../laws/lying-water'
import { Forcing } from './forcing'

// A patch is four doubles of a store. Floats would round away one step's snow on a deep pack.
/** Metres of liquid water: the film, and what stands above it. */
export const LIQUID = 0
/** Metres of water in the snow. */
export const SNOW = 1
/** Metres of depth of the snow. */
export const SNOW_DEPTH = 2
/** Metres of water in the ice. */
export const ICE = 3
export const PATCH = 4

/** Standing water takes steps of at most this share of the drain time, to keep puddles' shapes. */
const LONGEST_FLOW_STEP = 0.1
/** Metres of standing water too thin to follow, which drain at once so that the ground can rest. */
const TRACE = 1e-7
/** m/s at which ground that rain never reaches soaks up the water that runs onto it. */
const SOAK_RATE = 200 * MM_PER_HOUR

/** One step of the weather, applied patch by patch. It keeps the books, in metres on one patch. */
export class PatchStep {
  readonly forcing = new Forcing()
  /** Set for each patch: the share of precipitation that reaches it, and of snow that stays. */
  exposure = 1
  held = 1
  /** Seconds of this step in which standing water moves. */
  flowSeconds = 0
  fallen = 0
  drained = 0
  evaporated = 0
  runOff = 0
  private keptOfNew = 1
  private keptWhileFilling = 1
  private keptWhileEmptying = 1

  /** Becomes the step that applies what is `pending`. */
  begin(pending: Forcing, drainTime: number): void {
    const { seconds } = pending
    this.forcing.clear()
    this.forcing.add(pending, 1)
    // In a long step only the last of the rain is still there. The rest has come and drained.
    this.flowSeconds = Math.min(seconds, LONGEST_FLOW_STEP * drainTime)
    this.keptOfNew = seconds > 0 ? this.flowSeconds / seconds : 1
    this.keptWhileFilling = 1 / (1 + this.flowSeconds / drainTime)
    this.keptWhileEmptying = Math.exp(-seconds / drainTime)
  }

  /** Rains and snows on the patch at `at`, then melts, freezes, dries and drains it. */
  apply(store: Float64Array, at: number): void {
    const { forcing, exposure } = this
    const before = Math.max(store[at + LIQUID] - FILM_DEPTH, 0)
    let liquid = store[at + LIQUID] + forcing.rain * exposure
    let snow = store[at + SNOW] + forcing.snow * exposure * this.held
    let depth = store[at + SNOW_DEPTH] + forcing.snowDepth * exposure * this.held
    let ice = store[at + ICE]
    this.fallen += (forcing.rain + forcing.snow) * exposure

    const snowMelt = Math.min(forcing.melt, snow)
    const iceMelt = Math.min(forcing.melt - snowMelt, ice)
    if (snowMelt > 0) depth *= 1 - snowMelt / snow
    snow -= snowMelt
    liquid += snowMelt + iceMelt
    const frozen = Math.min(forcing.freeze, liquid)
    ice += frozen - iceMelt
    liquid -= frozen

    const drying = forcing.drying * exposure + forcing.dryingUnderCover * (1 - exposure)
    const evaporated = Math.min(drying, liquid)
    liquid -= evaporated
    this.evaporated += evaporated

    const standing = liquid - FILM_DEPTH
    if (standing > 0) {
      let kept =
        standing > before
          ? (before + (standing - before) * this.keptOfNew) * this.keptWhileFilling
          : standing * this.keptWhileEmptying
      if (exposure === 0) kept -= SOAK_RATE * this.flowSeconds
      if (kept < 0 || (kept < TRACE && standing <= before)) kept = 0
      this.drained += standing - kept
      liquid = FILM_DEPTH + kept
    }
    store[at + LIQUID] = liquid
    store[at + SNOW] = snow
    store[at + SNOW_DEPTH] = depth
    store[at + ICE] = ice
  }
}

/** Writes a patch as a texel: wetness, then metres of standing water, snow and ice. */
export function publish(store: Float64Array, texels: Float32Array, at: number): void {
  const liquid = store[at + LIQUID]
  texels[at] = Math.min(liquid / FILM_DEPTH, 1)
  texels[at + 1] = Math.max(liquid - FILM_DEPTH, 0)
  texels[at + 2] = store[at + SNOW_DEPTH]
  texels[at + 3] = store[at + ICE] * (WATER_DENSITY / ICE_DENSITY)
}

/** Metres of water that a patch holds in all its forms. */
export function waterIn(store: Float64Array, at: number): number {
  return store[at + LIQUID] + store[at + SNOW] + store[at + ICE]
}
