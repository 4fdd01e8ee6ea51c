import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib'
import { addCollider } from 'mizzle'
import {
  advanceGround,
  pressTrack,
  readWeather,
  sampleSurface,
  sampleWind,
  setWeather,
  weatherScene,
} from 'mizzle/weather'
import { deck, sheet, slab } from './meshes'
import { makeWorld, run, terrainOf } from './rig'

const hollow = (x, z) => 0.004 * (x * x + z * z)
const bridge = { type: 'box', size: [6, 0.5, 12], center: [6, 5, 0] } as const

export function addCarPark(world) {
  addCollider(
    world,
    sheet(40, (x, z) => hollow(x, z) - 3, 10),
  )
  addCollider(world, slab([10, 0.4, 10], [4, 1.8, 0]))
  addCollider(world, deck(8, 5, 7, 2))
}

/** Levels of each kind, as functions that make a world with no weather yet. */
export const LEVELS = {
  terrain() {
    const world = makeWorld({}, { terrain: terrainOf(hollow, 28, 29), budget: 500 })
    addCollider(world, bridge)
    return world
  },
  'coarse terrain'() {
    const world = makeWorld({}, { terrain: terrainOf(hollow, 64), groundCell: 2, budget: 500 })
    addCollider(world, bridge)
    return world
  },
  meshes() {
    const world = makeWorld({}, { budget: 500 })
    addCarPark(world)
    return world
  },
}

/** Leaves ice, snow, puddles and a track, with two changes of the weather under way. */
export function liveThroughWinter(world) {
  setWeather(world, { rain: 20, wind: { speed: 3, from: 90 } })
  advanceGround(world, 100)
  setWeather(world, { rain: 0, snow: 4, temperature: -6 })
  advanceGround(world, 3600)
  pressTrack(world, -8, -5, -2, 6, 0.6)
  setWeather(world, { snow: 0, rain: 30, temperature: 2, visibility: 900 })
  advanceGround(world, 60)
  setWeather(world, { visibility: 'auto', thunder: true, wind: { from: 100 } }, { over: 4 })
  run(world, 1, { hz: 20 })
  setWeather(world, { rain: 40, sun: { azimuth: 10 } }, { over: 6 })
  run(world, 1.1, { hz: 20 })
  return world
}

/** Samples of every storey, in one list. */
export function sampleEverywhere(world, step = 1.1) {
  const samples = []
  for (const y of [1, 3, 9]) {
    for (let z = -13; z < 13; z += step) {
      for (let x = -13; x < 13; x += step)
        samples.push(...Object.values(sampleSurface(world, [x, y, z])))
    }
  }
  return samples
}

export function readAir(world) {
  const { time, windOffset, falls } = weatherScene(world)
  const fallen = Object.values(falls).map(({ offset }) => [...offset])
  return { ...readWeather(world), time, windOffset: [...windOffset], fallen }
}

export const gustsOf = (world) => [0, 15, 40].flatMap((x) => sampleWind(world, [x, 10, -x]))

// The format as the manual gives it, with Node's own zlib.

export const bodyOf = (save) => inflateRawSync(save.subarray(20))

export function saveOf(body, length = body.length) {
  const save = Buffer.concat([Buffer.from('MZLW'), Buffer.alloc(16), deflateRawSync(body)])
  save.writeUInt32LE(1, 4)
  save.writeUInt32LE(save.length, 8)
  save.writeUInt32LE(length, 16)
  save.writeUInt32LE(crc32(save.subarray(16)), 12)
  return save
}

/** A save whose JSON `edit` has changed. Its length takes two bytes. */
export function edited(save, edit) {
  const body = bodyOf(save)
  const end = 2 + ((body[0] & 127) + 128 * body[1]) / 2
  const summary = JSON.parse(body.toString('utf8', 2, end))
  edit(summary)
  const text = Buffer.from(JSON.stringify(summary))
  const length = Buffer.of(128 + ((2 * text.length) % 128), (2 * text.length) >> 7)
  return saveOf(Buffer.concat([length, text, body.subarray(end)]))
}
