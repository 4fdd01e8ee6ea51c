import { clamp } from '../measures'
import { type GlassState, MAX_GLASS_DROPS } from '../scene/frame'
import { WINDSCREEN } from '../world'

/** Metres. Drops are drawn a few times their real size, so that they show. */
export const LARGEST_DROP = 0.012
const SMALLEST_DROP = 0.0007
/** Metres of radius above which a drop's own weight moves it. */
const RUNNING_RADIUS = 0.0066
/** m/s of air at which the wind's push up the pane balances the weight of such a drop. */
const BALANCE_SPEED = 10
/** m/s of a drop whose load is twice what holds it, and the most that any reaches. */
const RUN_SPEED = 0.09
const TOP_RUN_SPEED = 0.6
/** Radians of wander for each metre that a drop runs, and the sideways share of its speed. */
const WANDER_RATE = 60
const WANDER = 0.22
/** Metres, and seconds for a trail to dry. */
const LONGEST_TAIL = 0.14
const TAIL_TIME = 1.2
/** m/s at which a radius shrinks in still air, and the m/s of wind that doubles it. */
const EVAPORATION = 0.00004
const DRYING_WIND = 6

/** Clean, dry glass. */
export function createGlass(): GlassState {
  const column = (): Float32Array => new Float32Array(MAX_GLASS_DROPS)
  const [x, y, radius, frozen, tail] = Array.from({ length: 5 }, column)
  return { count: 0, x, y, radius, frozen, tail, wiperAngle: 0 }
}

/** Removes a drop. The last one takes its row. */
export function removeDrop(glass: GlassState, row: number): void {
  const last = --glass.count
  glass.x[row] = glass.x[last]
  glass.y[row] = glass.y[last]
  glass.radius[row] = glass.radius[last]
  glass.frozen[row] = glass.frozen[last]
  glass.tail[row] = glass.tail[last]
}

/** m/s up the pane. Weight grows as r³ and the wind's push as r², but what pins a drop only as r. */
function runSpeed(radius: number, airspeed: number): number {
  const size = radius / RUNNING_RADIUS
  const load = size * (Math.max(0, airspeed) / BALANCE_SPEED) ** 2 - size * size
  const excess = Math.max(0, Math.abs(load) - 1)
  return Math.sign(load) * Math.min(TOP_RUN_SPEED, RUN_SPEED * Math.sqrt(excess))
}

/** Melts, dries and moves the drops. `airspeed` is the m/s of air that meets the car head on. */
export function moveDrops(glass: GlassState, airspeed: number, meltTime: number, dt: number): void {
  const { x, y, radius, frozen, tail } = glass
  const drying = EVAPORATION * (1 + Math.abs(airspeed) / DRYING_WIND) * dt
  const tailLeft = Math.exp(-dt / TAIL_TIME)
  for (let row = glass.count - 1; row >= 0; row--) {
    if (frozen[row] > 0) {
      const melted = Math.min(frozen[row], dt / meltTime)
      frozen[row] -= melted
      // A flake is mostly air, and leaves a drop of half its width.
      radius[row] *= 0.5 ** melted
      continue
    }
    const run = runSpeed(radius[row], airspeed) * dt
    const wander = Math.sin(y[row] * WANDER_RATE + radius[row] * 9000) * WANDER
    // Air spreads towards the pillars as it rises over the pane.
    const fan = run > 0 ? (0.7 * x[row]) / WINDSCREEN.width : 0
    x[row] += Math.abs(run) * (wander + fan)
    y[row] += run
    tail[row] = clamp(tail[row] * tailLeft - run, -LONGEST_TAIL, LONGEST_TAIL)
    radius[row] -= drying
    const isOff =
      y[row] < 0 || y[row] > WINDSCREEN.height || Math.abs(x[row]) > WINDSCREEN.width / 2
    if (isOff || radius[row] < SMALLEST_DROP) removeDrop(glass, row)
  }
}
