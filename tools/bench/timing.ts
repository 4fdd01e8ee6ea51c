import { FRAME } from './scenarios.ts'
import type { Work } from './types.ts'

/** Seconds. The longest step that three.quarks takes whole. */
const FILLING_STEP = 0.1
/** Engines that would take too long to fill at the measured frame rate. */
const SLOW = ['entities', 'bitecs', 'quarks', 'babylon']
/** Seconds past the longest lifetime, by which births and deaths balance. */
const SETTLING_TIME = 0.3
const MOST_FRAMES = 5000

/** Brings a simulation to its steady count. */
export function fill(step: (dt: number) => void, { engine, lifetime, shots }: Work) {
  const dt = SLOW.includes(engine) && !shots ? FILLING_STEP : FRAME
  for (let time = 0; time < lifetime[1] + SETTLING_TIME; time += dt) step(dt)
}

/** Calls `frame`, which gives its own time in ms, until both `frames` and `seconds` are reached. */
export async function sample(
  frame: () => Promise<number>,
  { frames, seconds }: { frames: number; seconds: number },
) {
  const times = []
  const end = performance.now() + 1000 * seconds
  while (times.length < frames || (performance.now() < end && times.length < MOST_FRAMES)) {
    times.push(await frame())
  }
  return summarise(times)
}

/** The median, the 99th percentile and the number of some frames' times. It sorts them. */
export function summarise(times: number[]) {
  times.sort((a, b) => a - b)
  const percentile = (share: number) => times[Math.ceil(share * times.length) - 1]
  return { median: percentile(0.5), p99: percentile(0.99), frames: times.length }
}
