import { DEGREE } from '../measures'
import type { GlassState } from '../scene/frame'
import { WIPERS } from '../world'
import { removeDrop } from './drops'

/** Seconds for a stroke out and back, at the slow and the fast setting. */
const SLOW_STROKE = 1.5
const FAST_STROKE = 0.95
/** Drops that the rain sensor lets land between two strokes, and the rate that selects fast. */
const PATIENCE = 600
const DOWNPOUR = 900
/** Seconds after which it clears even a few drops, and how many are too few to bother with. */
const LONGEST_WAIT = 9
const FEW = 12

/** Wipers that a rain sensor works. */
export interface Wipers {
  /** Share of the stroke done, from 0 to 1. At 0 they are parked. */
  stroke: number
  /** Seconds that this stroke takes. */
  period: number
  /** Drops that have landed, and seconds that have passed, since the last stroke began. */
  landed: number
  waited: number
}

/** Parked wipers. */
export function createWipers(): Wipers {
  return { stroke: 0, period: SLOW_STROKE, landed: 0, waited: 0 }
}

/** Removes the drops that the blades cross between two angles, in degrees. */
function sweep(glass: GlassState, least: number, most: number): void {
  for (const [pivotX, pivotY] of WIPERS.pivots) {
    for (let row = glass.count - 1; row >= 0; row--) {
      const left = pivotX - glass.x[row]
      const up = glass.y[row] - pivotY
      const reach = Math.sqrt(left * left + up * up)
      if (reach < WIPERS.inner || reach > WIPERS.outer) continue
      const angle = Math.atan2(up, left) / DEGREE
      if (angle >= least && angle <= most) removeDrop(glass, row)
    }
  }
}

/** Moves the blades. `rate` is the drops landing each second. Switched off, they still park. */
export function moveWipers(
  wipers: Wipers,
  glass: GlassState,
  rate: number,
  isOn: boolean,
  dt: number,
): void {
  wipers.landed += rate * dt
  wipers.waited += dt
  if (wipers.stroke === 0) {
    const isDue = wipers.landed > (wipers.waited > LONGEST_WAIT ? FEW : PATIENCE)
    if (!isOn || !isDue) return
    wipers.landed = wipers.waited = 0
    wipers.period = rate > DOWNPOUR ? FAST_STROKE : SLOW_STROKE
  }
  const before = glass.wiperAngle
  const stroke = Math.min(1, wipers.stroke + dt / wipers.period)
  const after = WIPERS.sweep * Math.sin(Math.PI * stroke) ** 2
  const hasTurned = wipers.stroke < 0.5 && stroke >= 0.5
  sweep(glass, Math.min(before, after), hasTurned ? WIPERS.sweep : Math.max(before, after))
  wipers.stroke = stroke % 1
  glass.wiperAngle = stroke < 1 ? after : 0
}
