import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { createWorld, getAllEntities } from 'bitecs'
import {
  addEmitter,
  disposeParticles,
  initParticles,
  particleComponents,
  queryParticles,
  setViewer,
  stepParticles,
} from 'mizzle'
import { initWeather, pressTrack, setWeather, weatherSystem } from 'mizzle/weather'
import { expect, test } from 'vitest'

const TERRAIN = { size: [8, 8], columns: 2, rows: 2, heights: [0, 0, 0, 0] }

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

/** Bytes of heap and buffers that are still in use. */
async function held() {
  for (let i = 0; i < 2; i++) {
    await setImmediate()
    collectGarbage()
  }
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

test('nothing keeps 1,000 worlds or their memory alive, whether disposed of or only dropped', async () => {
  const live = (i) => {
    const world = createWorld()
    initParticles(world)
    addEmitter(world, { bursts: [{ count: 50 }] })
    if (i % 100 === 0) {
      initWeather(world, { rain: 5 }, { budget: 100, terrain: TERRAIN })
      weatherSystem(world, 0.1)
    }
    stepParticles(world, 0.1)
    const { buffer } = queryParticles(world, [])[0].get(particleComponents(world).Position).x
    if (i % 2 === 1) disposeParticles(world)
    return [new WeakRef(world), new WeakRef(buffer)]
  }
  const traces = []
  for (let i = 0; i < 1000; i++) {
    traces.push(...live(i))
    // A WeakRef holds on until the task ends.
    if (i % 50 === 0) await setImmediate()
  }
  await held()
  // The engine's own caches may keep the last few.
  expect(traces.filter((trace) => trace.deref()).length).toBeLessThan(10)
})

test('an hour of driving through changing weather holds no more at its end than early on', async () => {
  const world = createWorld()
  initParticles(world)
  initWeather(world, { wind: { speed: 6 } }, { budget: 300, terrain: TERRAIN })
  addEmitter(world, { rate: 50, lifetime: 3, drag: 1 })
  let x = 0
  const drive = (conditions, seconds) => {
    setWeather(world, conditions, { over: 30 })
    for (let frame = 0; frame < seconds; frame++) {
      pressTrack(world, x, 0, x + 25, 0, 0.2)
      x += 25
      setViewer(world, { position: [x, 1.5, 0] })
      weatherSystem(world, 1)
      stepParticles(world, 1)
    }
  }
  const quarters = []
  for (let quarter = 0; quarter < 4; quarter++) {
    drive({ rain: 0, snow: 3, temperature: -4 }, 720)
    drive({ rain: 10, snow: 0, temperature: 8 }, 180)
    quarters.push({ entities: getAllEntities(world).length, bytes: await held() })
  }
  const [, second, , last] = quarters
  expect(last.entities).toBe(second.entities)
  // That leaves room for the code that the engine compiles meanwhile.
  expect(last.bytes - second.bytes).toBeLessThan(1e6)
})
