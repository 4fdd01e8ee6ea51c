import { addEmitter, addForceField, particleComponents, queryParticles } from 'mizzle'
import { readWeather, sampleWind, setWeather, weatherScene } from 'mizzle/weather'
import { expect, it } from 'vitest'
import { drawn, error, falling, frame, makeWorld, mean, refusal, run, terrainOf } from './rig'

const steady = (speed, from = 270) => ({ speed, from, gust: speed })
const logLaw = (height) => Math.log(height / 0.03) / Math.log(10 / 0.03)

it.each([
  [0, [0, 0, 6]],
  [90, [-6, 0, 0]],
  [270, [6, 0, 0]],
])('wind from %d° blows along %j at 10 m', (from, velocity) => {
  const world = makeWorld({ wind: steady(6, from) })
  const close = velocity.map((part) => expect.closeTo(part, 4))
  expect(sampleWind(world, [0, 10, 0])).toEqual(close)
  expect([...weatherScene(world).wind]).toEqual(close)
  const [x, y, z] = close
  expect(sampleWind(world, [0, 10, 0], { x: 9, y: 9, z: 9 })).toEqual({ x, y, z })
  setWeather(world, { wind: steady(0) })
  expect(sampleWind(world, [0, 10, 0], new Float32Array([1, 1, 1]))).toEqual(new Float32Array(3))
})

it('wind follows the log law above the ground, and so do the flakes in it', () => {
  const terrain = terrainOf((x) => (x < 30 ? 200 : 150))
  const world = makeWorld({ snow: 5, wind: steady(6) }, { budget: 10_000, terrain })
  run(world, 1, { hz: 30, path: () => [-10, 201.5, 0] })
  for (const height of [0.5, 2, 10]) {
    expect(sampleWind(world, [0, 200 + height, 0])[0]).toBeCloseTo(6 * logLaw(height), 2)
    expect(sampleWind(world, [50, 150 + height, 0])[0]).toBeCloseTo(6 * logLaw(height), 2)
    const flakes = falling(world, (_x, y) => Math.abs(y - 200 - height) < 0.2)
    const drift = mean(flakes, ({ vx }) => vx)
    expect(error(drift, 6 * logLaw(height))).toBeLessThan(0.08)
  }
})

it('gusts reach their stated speed, and travel downwind at the mean speed', () => {
  const world = makeWorld({ wind: { speed: 8, from: 270, gust: 14 } })
  const upwind = []
  const downwind = []
  const each = () => {
    upwind.push(sampleWind(world, [0, 10, 0])[0])
    downwind.push(sampleWind(world, [16, 10, 0])[0])
  }
  run(world, 300, { hz: 4, each })
  expect(mean(upwind, (speed) => speed)).toBeCloseTo(8, 0)
  expect(Math.max(...upwind)).toBeGreaterThan(13)
  expect(Math.max(...upwind)).toBeLessThanOrEqual(14)
  for (let i = 0; i < 100; i++) expect(downwind[i + 8]).toBeCloseTo(upwind[i], 2)
})

it('light flakes take up a new wind sooner than heavy drops', () => {
  const world = makeWorld({ rain: 50, snow: 5 }, { budget: 10_000 })
  frame(world)
  setWeather(world, { wind: steady(5) })
  run(world, 0.2)
  const band = falling(world, (_x, y) => y > 2 && y < 3)
  const taken = (keep) => mean(band.filter(keep), ({ vx }) => vx) / (5 * logLaw(2.5))
  // The share taken up is 1 − e^(−g·t / fall speed).
  expect(taken(({ vy }) => vy > -1.7)).toBeCloseTo(1 - Math.exp((-9.81 * 0.2) / 1), 1)
  expect(taken(({ vy }) => vy < -6.5 && vy > -7.5)).toBeCloseTo(1 - Math.exp((-9.81 * 0.2) / 7), 1)
})

it("wind carries the game's own smoke", () => {
  const world = makeWorld({ wind: steady(4) })
  addEmitter(world, { bursts: [{ count: 1 }], drag: 20, lifetime: 9 }, { position: [0, 10, 0] })
  run(world, 1)
  const [smoke] = queryParticles(world, [])
  expect(smoke.get(particleComponents(world).Velocity).x[0]).toBeCloseTo(4, 2)
})

it.each([
  ['simd', [40, 8, 0]],
  ['scalar', [-200, -28, 90]],
])(
  "wind on the game's smoke follows the ground under each puff (%s, viewer at %j)",
  (kernel, at) => {
    const terrain = terrainOf((x) => 0.15 * x, 512)
    const world = makeWorld({ wind: steady(10, 0) }, { budget: 0, terrain }, { kernel })
    const shape = { type: 'box', size: [30, 0, 0] }
    const smoke = { bursts: [{ count: 21 }], shape, drag: 5, lifetime: 9 }
    addEmitter(world, smoke, { position: [0, 3, 0] })
    run(world, 2, { path: () => at })
    const puffs = drawn(world)
    expect(puffs).toHaveLength(21)
    for (const { x, y, vz } of puffs) expect(vz).toBeCloseTo(10 * logLaw(y - 0.15 * x), 1)
  },
)

it.each([
  ['simd', 40],
  ['scalar', 40],
  ['simd', 2000],
])('so does that on thousands of puffs over hills (%s, across %d m)', (kernel, side) => {
  const hills = (x, z) => 2 * Math.sin(x / 9) * Math.cos(z / 13)
  const world = makeWorld({}, { budget: 0 }, { kernel })
  const ground = (point) => {
    point[1] = hills(point[0], point[2])
  }
  addForceField(world, { type: 'wind', velocity: [0, 0, 2], roughness: 0.03, ground })
  const shape = { type: 'box', size: [side, 0, side] }
  const smoke = { bursts: [{ count: 2503 }], shape, drag: 40, lifetime: 9 }
  addEmitter(world, smoke, { position: [500, 3, -70] })
  run(world, 0.5)
  const errors = drawn(world).map(({ x, y, z, vz }) => error(vz, 2 * logLaw(y - hills(x, z))))
  expect(errors).toHaveLength(2503)
  expect(Math.max(...errors)).toBeLessThan(0.01)
})

it('flakes on a slope have the wind of their own height above it', () => {
  const terrain = terrainOf((x) => 0.3 * x, 512)
  const world = makeWorld({ snow: 5, wind: steady(6, 0) }, { budget: 20_000, terrain })
  run(world, 1, { hz: 30 })
  for (const side of [-1, 1]) {
    const flakes = falling(world, (x, y) => x * side > 12 && Math.abs(y - 0.3 * x - 1) < 0.3)
    const drift = mean(flakes, ({ vz }) => vz)
    expect(error(drift, 6 * logLaw(1))).toBeLessThan(0.1)
  }
})

it("a wind field's own ground must be a function, and needs a roughness", () => {
  const world = makeWorld()
  const wind = { type: 'wind', velocity: [1, 0, 0] }
  const refused = (more) => refusal(() => addForceField(world, { ...wind, ...more })).field
  expect(refused({ roughness: 0.1, ground: 3 })).toBe('field.ground')
  expect(refused({ ground() {} })).toBe('field.roughness')
})

it('wind is refused whole in a world that has no room for its field', () => {
  const world = makeWorld({ rain: 1 }, { budget: 100 })
  for (let i = 0; i < 256; i++) addForceField(world, { type: 'attractor', strength: 0 })
  expect(refusal(() => setWeather(world, { rain: 9, wind: { speed: 5 } }, { over: 3 })).field).toBe(
    'force fields',
  )
  run(world, 0.2)
  expect(readWeather(world)).toMatchObject({ rain: 1, wind: { speed: 0 } })
})
