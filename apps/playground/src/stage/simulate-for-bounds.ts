import { particleComponents, queryParticles, type Vec3 } from 'mizzle'
import type { Run } from './run'

/** Seconds. */
const STEP = 1 / 30
const MOST_STEPS = 150
/** A one-shot is fullest at its first instant, before there is anything to see. */
const EARLIEST_STEP = 13
/** Particles moved, over all steps, after which a heavy effect is judged on what it has shown. */
const BUDGET = 4e6
const STEPS_A_SAMPLE = 6
const SAMPLES_A_LAYER = 48
/** The share of particles that may lie out of frame at each side. */
const STRAYS = 0.04
/** Metres. */
const LEAST_RADIUS = 0.4

/** A ball that holds an effect, in metres. */
export interface Extent {
  centre: Vec3
  radius: number
}

function sample(run: Run, axes: number[][]): void {
  const { Position, Size } = particleComponents(run.world)
  for (const batch of queryParticles(run.world, [Position])) {
    const { x, y, z } = batch.get(Position)
    const { value: size } = batch.get(Size)
    const stride = Math.ceil(batch.count / SAMPLES_A_LAYER)
    for (let row = 0; row < batch.count; row += stride) {
      for (const side of [-0.25, 0.25]) {
        for (const [i, column] of [x, y, z].entries()) axes[i].push(column[row] + side * size[row])
      }
    }
  }
}

function extentOf(axes: number[][]): Extent {
  const spans = axes.map((values) => {
    const sorted = Float64Array.from(values.filter(Number.isFinite)).sort()
    const strays = Math.floor(sorted.length * STRAYS)
    return { low: Math.min(sorted[strays] ?? -1, 0), high: sorted.at(-1 - strays) ?? 1 }
  })
  const [x, y, z] = spans.map(({ low, high }) => (low + high) / 2)
  const radius = Math.max(LEAST_RADIUS, ...spans.map(({ low, high }) => (high - low) / 2))
  return { centre: [x, y, z], radius }
}

/** Plays an effect through to find where it goes, and leaves it at its fullest moment. */
export function simulateForBounds(run: Run): Extent {
  const axes: number[][] = [[], [], []]
  let fullest = { step: 1, count: -1 }
  run.restart()
  for (let step = 1, moved = 0; step <= MOST_STEPS && moved < BUDGET; step++) {
    run.step(STEP)
    const { count } = run.stats
    const hasFiredAgain = run.time === 0
    if (hasFiredAgain) break
    moved += count
    const isEarly = step <= EARLIEST_STEP && count > 0
    if (isEarly || count > fullest.count) fullest = { step, count }
    if (step % STEPS_A_SAMPLE === 1) sample(run, axes)
  }
  run.restart()
  for (let step = 0; step < fullest.step; step++) run.step(STEP)
  return extentOf(axes)
}
