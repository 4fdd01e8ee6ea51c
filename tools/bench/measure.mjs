// Measures one case in a process of its own, and prints the result as JSON.
import { setImmediate } from 'node:timers/promises'
import { GCProfiler, getHeapStatistics } from 'node:v8'
import { engines } from './engines/index.mjs'
import { FRAME } from './scenarios.mjs'
import { fill, sample } from './timing.mjs'

const EFFORT = {
  full: { warm: { frames: 5, seconds: 0.7 }, measured: { frames: 30, seconds: 2 } },
  quick: { warm: { frames: 3, seconds: 0.3 }, measured: { frames: 10, seconds: 0.5 } },
}
/** Code that runs once a frame is not optimised until it has run thousands of times. */
const GARBAGE_WARM_FRAMES = 5000

function residentBytes() {
  globalThis.gc()
  return process.memoryUsage.rss()
}

function countGarbage(simulation, frames) {
  for (let i = 0; i < GARBAGE_WARM_FRAMES; i++) simulation.step(FRAME)
  globalThis.gc()
  const profiler = new GCProfiler()
  const before = getHeapStatistics().used_heap_size
  profiler.start()
  for (let i = 0; i < frames; i++) simulation.step(FRAME)
  const kept = getHeapStatistics().used_heap_size - before
  const { statistics } = profiler.stop()
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize
  const freed = statistics.reduce((sum, gc) => sum + used(gc.beforeGC) - used(gc.afterGC), 0)
  return { frames, collections: statistics.length, garbageBytes: (kept + freed) / frames }
}

async function timeFrames(simulation, { warm, measured }) {
  async function frame() {
    // A game returns to the event loop between frames, and Babylon needs it to.
    await setImmediate()
    const start = performance.now()
    simulation.step(FRAME)
    return performance.now() - start
  }
  await sample(frame, warm)
  return sample(frame, measured)
}

const work = JSON.parse(process.argv[2])
const { module, settings } = engines[work.engine]
const file = module === 'mizzle' && work.weather ? 'mizzle-weather' : module
const { create } = await import(`./engines/${file}.mjs`)

const idle = residentBytes()
const simulation = create({ ...work, ...settings })
fill(simulation.step, work)
const result = work.garbageFrames
  ? countGarbage(simulation, work.garbageFrames)
  : await timeFrames(simulation, work.quick ? EFFORT.quick : EFFORT.full)
const memory = residentBytes()
const live = simulation.count()
console.log(JSON.stringify({ ...result, live, memory, bytesEach: (memory - idle) / live }))
