// Measures one case in a process of its own, and prints the result as JSON.
import { setImmediate } from 'node:timers/promises'
import { GCProfiler, getHeapStatistics } from 'node:v8'
import { engines } from './engines/index.mjs'
import { FRAME } from './scenarios.mjs'
import { fill, sample } from './timing.mjs'

const EFFORT = {
  full: { warm: { frames: 5, seconds: 0.5 }, measured: { frames: 20, seconds: 1.2 } },
  quick: { warm: { frames: 3, seconds: 0.3 }, measured: { frames: 10, seconds: 0.5 } },
}
/** Code that runs once a frame is not optimised until it has run thousands of times. */
const GARBAGE_WARM_FRAMES = 5000

/** Bytes that the process occupies, and bytes held in its heap, buffers and WebAssembly memory. */
function readMemory() {
  // A buffer is given back one collection after its last owner.
  globalThis.gc()
  globalThis.gc()
  const { rss, heapUsed, external } = process.memoryUsage()
  return { resident: rss, held: heapUsed + external }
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

const idle = readMemory()
const simulation = create({ ...work, ...settings })
fill(simulation.step, work)
const result = work.garbageFrames
  ? countGarbage(simulation, work.garbageFrames)
  : await timeFrames(simulation, work.quick ? EFFORT.quick : EFFORT.full)
const { resident, held } = readMemory()
const live = simulation.count()
const bytesEach = (held - idle.held) / live
console.log(JSON.stringify({ ...result, live, memory: resident, bytesEach }))
