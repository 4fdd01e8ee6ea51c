import { addEntity, entityExists, getAllEntities, resetWorld } from 'bitecs'
import {
  addCollider,
  addEmitter,
  countParticles,
  disposeParticles,
  initParticles,
  particleComponents,
  queryParticles,
  readOrigin,
  setViewer,
  shiftOrigin,
} from 'mizzle'
import {
  advanceGround,
  disposeWeather,
  initWeather,
  loadWeather,
  pressTrack,
  sampleExposure,
  sampleSurface,
  sampleWind,
  saveWeather,
  setWeather,
  weatherSystem,
} from 'mizzle/weather'
import { describe, expect, test } from 'vitest'
import { falling, frame, makeWorld, refusal, run, terrainOf } from './rig'
import { LEVELS, liveThroughWinter } from './saved-worlds'

const RAIN = { rain: 5, wind: { speed: 3 } }
const OPTIONS = { budget: 2000, shelter: { size: [2, 2, 4] } }

test('disposeParticles takes the weather with it, and both can start again', () => {
  const world = makeWorld(RAIN, OPTIONS)
  frame(world)
  disposeParticles(world)
  expect(getAllEntities(world)).toEqual([])
  disposeWeather(world)
  initParticles(world)
  expect(refusal(() => weatherSystem(world, 0.1)).message).toMatch(/initWeather/)
  initWeather(world, RAIN, OPTIONS)
  frame(world)
  expect(countParticles(world)).toBeGreaterThan(500)
})

test.each([
  ['steps on', () => {}],
  [
    'starts the weather again',
    (world) => {
      disposeWeather(world)
      initWeather(world, RAIN, OPTIONS)
    },
  ],
])("after resetWorld, a game that %s has rain, and keeps the next level's entities", (_, next) => {
  const Position = { x: [], y: [], z: [] }
  const world = makeWorld(RAIN, { ...OPTIONS, terrain: terrainOf(() => 0) }, { Position })
  run(world, 0.2)
  resetWorld(world)
  const players = Array.from({ length: 20 }, () => addEntity(world, Position))
  for (const player of players) Position.x[player] = 100
  next(world)
  run(world, 2)
  expect(players.filter((id) => !entityExists(world, id) || Position.x[id] !== 100)).toEqual([])
  expect(falling(world).length).toBeGreaterThan(300)
  expect(falling(world, (_x, y) => y < -0.01)).toEqual([])
})

test.each([5, 50, 5000])('a camera cut of %i m flings nothing with the shelter', (metres) => {
  const world = makeWorld({}, { ...OPTIONS, budget: 0 })
  const mote = { bursts: [{ count: 1 }], lifetime: 99, collision: { response: 'bounce' } }
  addEmitter(world, mote, { position: [metres / 2, 1.5, 0] })
  run(world, 0.5)
  setViewer(world, { position: [metres, 1.5, 0] })
  frame(world)
  expect(queryParticles(world, []).at(-1).get(particleComponents(world).Velocity).x[0]).toBe(0)
})

test('a collider in a group of its own gives no cover', () => {
  const world = makeWorld({ snow: 3, temperature: -5 }, { budget: 3000 })
  addCollider(world, { type: 'box', size: [30, 1, 30], center: [0, 3, 0] }, { group: 'shields' })
  advanceGround(world, 3600)
  run(world, 1)
  expect(sampleExposure(world, [0, 1, 0])).toBe(1)
  expect(sampleSurface(world, [0, 1, 0]).snowDepth).toBeGreaterThan(0.02)
  expect(falling(world, (x, y, z) => Math.hypot(x, z) < 5 && y < 2).length).toBeGreaterThan(10)
})

describe.each(Object.keys(LEVELS))('when the origin shifts under %s', (name) => {
  const SHIFT = [1000.3, 20, -517]
  const POINTS = [
    [0, 1, 0],
    [-5, 1, 0.5],
    [4, 1, 0],
    [2, 3, -3],
    [7, 9, 2],
    [9, 1, 6],
  ]
  const shifted = (world, point) => point.map((part, k) => part - readOrigin(world)[k])
  const survey = (world) =>
    POINTS.flatMap((point) => [
      ...Object.values(sampleSurface(world, shifted(world, point))),
      ...sampleWind(world, shifted(world, point)),
    ])
  function expectAlike(world, other) {
    const expected = survey(other)
    for (const [i, value] of survey(world).entries())
      expect(Math.abs(value - expected[i])).toBeLessThan(0.01 * Math.abs(expected[i]) + 2e-5)
  }

  test('the ground, the tracks, the gusts and the drops go on as they would have', () => {
    const [moved, still] = [0, 1].map(() => liveThroughWinter(LEVELS[name]()))
    const heights = new Map(falling(still).map(({ id, y }) => [id, y]))
    shiftOrigin(moved, SHIFT)
    expectAlike(moved, still)
    for (const world of [moved, still]) {
      const [x, , z] = shifted(world, [9, 0, 0])
      pressTrack(world, x, z, x, z + 9, 0.5)
      run(world, 0.2)
    }
    expectAlike(moved, still)
    // A drop that comes back in at the top of its box is a new one, in a new place.
    const older = falling(still).filter(({ id, y }) => y < heights.get(id))
    const drops = new Map(older.map((drop) => [drop.id, drop]))
    const alike = falling(moved).filter(({ id, x, y, z }) => {
      const twin = drops.get(id) ?? { x: Infinity }
      return Math.hypot(x + SHIFT[0] - twin.x, y + SHIFT[1] - twin.y, z + SHIFT[2] - twin.z) < 0.01
    })
    // The columns that stand in for meshes are laid out afresh, so a few drops stop sooner or later.
    expect(alike.length / drops.size).toBeGreaterThan(name === 'meshes' ? 0.94 : 0.98)
  })

  test('a save from before the shift loads after it', () => {
    const [moved, still] = [LEVELS[name](), liveThroughWinter(LEVELS[name]())]
    setWeather(still, { rain: 0 })
    advanceGround(still, 0)
    shiftOrigin(moved, SHIFT)
    loadWeather(moved, saveWeather(still))
    expectAlike(moved, still)
  })
})
