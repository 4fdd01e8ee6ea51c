// Memory over a long life: `npm run soak`. Each row should end about where it began.
import { setImmediate } from 'node:timers/promises'
import { createWorld, removeEntity } from 'bitecs'
import {
  addEmitter,
  disposeParticles,
  explosionPreset,
  firePreset,
  initParticles,
  setViewer,
  stepParticles,
} from 'mizzle'
import { initWeather, setWeather, weatherSystem } from 'mizzle/weather'
import type { Vector } from './types.ts'

/** The process is started with --expose-gc. */
declare const gc: () => void

const PARTS = 4
const FRAME = 1 / 30

function newWorld() {
  const world = createWorld()
  initParticles(world)
  return world
}

function emitters() {
  const world = newWorld()
  return (part: number) => {
    for (let i = 0; i < 100_000 / PARTS; i++) {
      // No two effects are alike, so nothing that is cached for each effect can hide.
      const emitter = addEmitter(world, {
        bursts: [{ count: 1 + (i % 300) }],
        size: 1 + part + i * 1e-6,
      })
      stepParticles(world, FRAME)
      removeEntity(world, emitter)
    }
  }
}

function worlds() {
  return () => {
    for (let i = 0; i < 1000 / PARTS; i++) {
      const world = newWorld()
      addEmitter(world, explosionPreset)
      stepParticles(world, FRAME)
      if (i % 2) disposeParticles(world)
    }
  }
}

function hour() {
  const world = newWorld()
  initWeather(world, { rain: 10, wind: { speed: 6 } }, { budget: 5000 })
  addEmitter(world, firePreset)
  const viewer: { position: Vector } = { position: [0, 1.5, 0] }
  return () => {
    for (let frame = 0; frame < 3600 / PARTS / FRAME; frame++) {
      const snows = frame % 18_000 === 0
      if (frame % 9000 === 0)
        setWeather(
          world,
          { rain: snows ? 0 : 10, snow: snows ? 3 : 0, temperature: snows ? -4 : 8 },
          { over: 30 },
        )
      viewer.position[0] += 25 * FRAME
      setViewer(world, viewer)
      weatherSystem(world, FRAME)
      stepParticles(world, FRAME)
    }
  }
}

/** Megabytes of heap and of buffers, those of WebAssembly included, that are still held. */
async function held() {
  for (let i = 0; i < 3; i++) {
    gc()
    await setImmediate()
  }
  const { heapUsed, external } = process.memoryUsage()
  return ((heapUsed + external) / 1e6).toFixed(1)
}

console.log('| MB held after each quarter of | 1 | 2 | 3 | 4 |\n|---|---|---|---|---|')
for (const [name, start] of [
  ['100,000 emitters made and removed', emitters],
  ['1,000 worlds made and dropped', worlds],
  ['An hour of driving through changing weather', hour],
] as const) {
  const runPart = start()
  const figures = []
  for (let part = 0; part < PARTS; part++) {
    runPart(part)
    figures.push(await held())
  }
  console.log(`| ${name} | ${figures.join(' | ')} |`)
}
