import { readFileSync } from 'node:fs'
import { addViewer, setViewer } from 'mizzle'
import {
  advanceGround,
  clearGround,
  configureWeather,
  loadWeather,
  pressTrack,
  readWaterBalance,
  readWeather,
  sampleGround,
  sampleSurface,
  saveWeather,
  setWeather,
  weatherScene,
} from 'mizzle/weather'
import { describe, expect, test } from 'vitest'
import { error, falling, frame, makeWorld, run, terrainOf } from './rig'
import {
  addCarPark,
  gustsOf,
  LEVELS,
  liveThroughWinter,
  readAir,
  sampleEverywhere,
} from './saved-worlds'

/** The greatest difference between two lists, as a share, where 0.01 mm counts for nothing. */
function worstError(values, expected) {
  let worst = 0
  for (let i = 0; i < expected.length; i++) {
    const difference = Math.max(Math.abs(values[i] - expected[i]) - 1e-5, 0)
    worst = Math.max(worst, difference / Math.max(Math.abs(expected[i]), 1e-9))
  }
  return worst
}

function expectToClose({ fallen, ...parts }) {
  expect(
    error(
      Object.values<number>(parts).reduce((sum, part) => sum + part),
      fallen,
    ),
  ).toBeLessThan(1e-9)
}

describe.each(Object.keys(LEVELS))('a save of %s', (name) => {
  test('loads over other weather, and goes on as the saved world does', () => {
    const saved = liveThroughWinter(LEVELS[name]())
    const loaded = LEVELS[name]()
    setWeather(loaded, { hail: 50, cloud: 0.1, wind: { speed: 20 } }, { over: 3 })
    run(loaded, 0.5, { hz: 10 })
    advanceGround(loaded, 5)
    pressTrack(loaded, 0, -8, -8, 0, 1)
    // With no weather waiting for a tile, the two can be compared at once.
    advanceGround(saved, 0)
    loadWeather(loaded, saveWeather(saved))

    for (const [seconds, tolerance] of [
      [0, 0.003],
      [6, 0.01],
    ]) {
      run(saved, seconds, { hz: 10 })
      run(loaded, seconds, { hz: 10 })
      expect(readAir(loaded)).toEqual(readAir(saved))
      expect(worstError(gustsOf(loaded), gustsOf(saved))).toBeLessThan(1e-4)
      expect(worstError(sampleEverywhere(loaded), sampleEverywhere(saved))).toBeLessThan(tolerance)
      const [scene, savedScene] = [loaded, saved].map(weatherScene)
      for (const layer of ['surface', 'tops', 'cover']) {
        expect(worstError(scene.ground[layer].data, savedScene.ground[layer].data)).toBeLessThan(
          5 * tolerance,
        )
      }
      expect(Buffer.compare(scene.tracks.data, savedScene.tracks.data)).toBe(0)
      const [balance, savedBalance] = [loaded, saved].map(readWaterBalance)
      expectToClose(balance)
      for (const part of ['fallen', 'water', 'snow', 'ice', 'drained']) {
        expect(error(balance[part], savedBalance[part])).toBeLessThan(0.002)
      }
    }
    expect(readWeather(loaded)).toMatchObject({ rain: 40, hail: 0, thunder: true, cloud: 1 })
  })
})

test("a field that was 'auto' still follows the others", () => {
  const loaded = makeWorld({ visibility: 50, wind: { gust: 30 } })
  loadWeather(loaded, saveWeather(makeWorld({ cloud: 0.4 })))
  setWeather(loaded, { rain: 10, wind: { speed: 10 } })
  expect(readWeather(loaded)).toEqual(
    readWeather(makeWorld({ rain: 10, wind: { speed: 10 }, cloud: 0.4 })),
  )
})

test('the air is full in the first frame after a load, and what fell before is gone', () => {
  const [saved, loaded] = [{ rain: 10 }, { snow: 3 }].map((start) =>
    makeWorld(start, { budget: 2000 }),
  )
  frame(loaded)
  loadWeather(loaded, saveWeather(saved))
  frame(saved)
  frame(loaded)
  expect(falling(loaded).map(({ y }) => y)).toEqual(falling(saved).map(({ y }) => y))
})

test('a save in any frame of a time-lapse loses no snow, and does not disturb its world', () => {
  const make = () =>
    makeWorld(
      { snow: 6, temperature: -5 },
      { budget: 0, groundTimeScale: 600, terrain: terrainOf(() => 0, 96) },
    )
  const [saved, untouched, loaded] = [make(), make(), make()]
  for (let frames = 1; frames <= 12; frames++) {
    frame(saved)
    frame(untouched)
    loadWeather(loaded, saveWeather(saved))
    advanceGround(loaded, 0)
    // 6 mm/h for 10 s a frame, on 96 m × 96 m.
    expect(error(readWaterBalance(loaded).snow, (0.006 / 360) * frames * 96 ** 2)).toBeLessThan(
      0.002,
    )
    expectToClose(readWaterBalance(loaded))
  }
  expect(saveWeather(saved)).toEqual(saveWeather(untouched))
})

describe('a game that is not ready when it loads', () => {
  const saved = liveThroughWinter(LEVELS.meshes())
  setWeather(saved, { rain: 0, temperature: 0 })
  advanceGround(saved, 0)
  const save = saveWeather(saved)
  /** Metres of ice. Only the hollow has more, and an estimate knows nothing of hollows. */
  const FROZEN_PUDDLE = 0.001
  const depths = (world) =>
    [
      [0, -2, 0],
      [4, -2, 0],
      [2, 2, -3],
      [7, 5, 2],
    ].flatMap((point) => {
      const { snowDepth, iceDepth, waterDepth } = sampleSurface(world, point)
      return [snowDepth, iceDepth, waterDepth]
    })

  test('gets the state of meshes that it streams in later', () => {
    const loaded = makeWorld({}, { budget: 0 })
    loadWeather(loaded, save)
    frame(loaded)
    addCarPark(loaded)
    advanceGround(loaded, 0)
    expect(depths(saved)[1]).toBeGreaterThan(FROZEN_PUDDLE)
    expect(worstError(depths(loaded), depths(saved))).toBeLessThan(0.01)
    expectToClose(readWaterBalance(loaded))
  })

  test.each([
    ['gets the state of a place that its camera comes to, with the snow since', () => {}, true],
    ['gets an estimate after ten minutes', (world) => advanceGround(world, 601), false],
    ['gets none of it after clearGround', clearGround, false],
  ])('%s', (_, meanwhile, keepsPuddle) => {
    const loaded = LEVELS.meshes()
    setViewer(loaded, { position: [900, 0, 0] })
    loadWeather(loaded, save)
    meanwhile(loaded)
    setWeather(loaded, { snow: 36 })
    advanceGround(loaded, 10)
    setViewer(loaded, { position: [0, 0, 0] })
    advanceGround(loaded, 0)
    expect(depths(loaded)[1] > FROZEN_PUDDLE).toBe(keepsPuddle)
    // 0.1 mm of water, at 119 kg/m³.
    if (keepsPuddle) expect(depths(loaded)[9] - depths(saved)[9]).toBeCloseTo(0.1 / 119, 4)
  })
})

test('every viewer keeps its ground, and tracks far from them all are kept', () => {
  const make = () => {
    const world = makeWorld({ snow: 3, temperature: -4 }, { budget: 0 })
    addViewer(world, { position: [500, 0, 0] })
    return world
  }
  const [saved, loaded] = [make(), make()]
  advanceGround(saved, 3600)
  pressTrack(saved, -9000, 0, -9000, 20, 1)
  loadWeather(loaded, saveWeather(saved))
  expect(readWaterBalance(loaded).snow).toBeCloseTo(0.003 * 2 * 128 ** 2, 6)
  expect(sampleGround(loaded, -9000, 9).snowDepth).toBeCloseTo(
    0.3 * sampleGround(saved, 0, 0).snowDepth,
    9,
  )
})

test('saving and loading again and again changes nothing more', () => {
  const world = liveThroughWinter(LEVELS.terrain())
  loadWeather(world, saveWeather(world))
  loadWeather(world, saveWeather(world))
  const before = sampleEverywhere(world)
  for (let i = 0; i < 5; i++) loadWeather(world, saveWeather(world))
  expect(sampleEverywhere(world)).toEqual(before)
})

test('the most extreme weather loads', () => {
  const [saved, loaded] = [LEVELS.terrain(), LEVELS.terrain()]
  setWeather(saved, {
    rain: 1000,
    drizzle: 1000,
    snow: 1000,
    hail: 1000,
    temperature: -120,
    wind: { speed: 150 },
  })
  configureWeather(saved, { groundTimeScale: 86_400 })
  advanceGround(saved, 1e9)
  setWeather(saved, { visibility: 1e9, wind: { gust: 0 }, sun: { illuminance: 0 } }, { over: 1e9 })
  run(saved, 2000, { hz: 0.001 })
  loadWeather(loaded, saveWeather(saved))
  expect(readAir(loaded)).toEqual(readAir(saved))
})

test('saves are small', () => {
  expect(saveWeather(makeWorld({ rain: 5 })).length).toBeLessThan(1000)
  expect(saveWeather(liveThroughWinter(LEVELS.terrain())).length).toBeLessThan(8000)
})

describe('a save of version 1', () => {
  const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))

  test.each(['terrain', 'meshes'])('of %s opens whole', (name) => {
    const world = LEVELS[name]()
    loadWeather(world, fixture(`weather-v1-${name}.bin`))
    const { air, samples } = JSON.parse(fixture('weather-v1.json').toString())[name]
    expect(readAir(world)).toMatchObject(air)
    for (const { point, ...expected } of samples) {
      const sample = sampleSurface(world, point)
      const found = Object.keys(expected).map((key) => sample[key])
      expect(worstError(found, Object.values(expected))).toBeLessThan(0.003)
    }
    // 1.1 s of the 6 s from 30 to 40 mm/h had passed.
    run(world, 1.9, { hz: 10 })
    expect(readWeather(world).rain).toBeCloseTo(35, 9)
  })
})
