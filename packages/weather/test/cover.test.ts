import { addComponent, addEntity, removeEntity } from 'bitecs'
import { addCollider, particleComponents, queryColliders, setViewer } from 'mizzle'
import { configureWeather, sampleExposure, sampleHeight, weatherScene } from 'mizzle/weather'
import { describe, expect, it } from 'vitest'
import { drawn, falling, frame, makeWorld, mean, refusal, run, terrainOf, thrown } from './rig'

/** A roof 1 cm thick and 4 m up. */
const roofAt = (x, side = 10) => ({ type: 'box', center: [x, 4, 0], size: [side, 0.01, side] })
const under = (centre, half) => (x, y, z) =>
  Math.abs(x - centre) < half && Math.abs(z) < half && y < 3.99
const hills = (x, z) => 3 * Math.sin(x / 5) * Math.cos(z / 7)

describe('roofs', () => {
  // Flakes flutter up to 10 cm from the line of their fall, and so a little way under the eaves.
  it.each([
    ['rain', 5],
    ['hail', 5],
    ['drizzle', 5],
    ['snow', 4.85],
  ])('keep %s out in still air, even as the viewer arrives at 130 km/h', (kind, half) => {
    const world = makeWorld({ [kind]: 50 }, { budget: 15_000 })
    addCollider(world, roofAt(60))
    const path = (t) => [Math.min(36 * t, 60), 1.5, 0]
    const each = () => expect(falling(world, under(60, half))).toEqual([])
    run(world, 3, { hz: 30, path, each })
    expect(falling(world, under(60, 7)).length).toBeGreaterThan(50)
    expect(falling(world, (x, y) => Math.abs(x - 60) < 5 && y > 4).length).toBeGreaterThan(100)
  })

  it('cover from the first frame, and have splashes on top and none beneath', () => {
    const world = makeWorld({ rain: 50 }, { budget: 20_000 })
    addCollider(world, roofAt(0))
    run(world, 1, { hz: 30, each: () => expect(drawn(world, under(0, 4.5))).toEqual([]) })
    expect(thrown(world).filter(({ y }) => y > 4).length).toBeGreaterThan(50)
  })

  it('cover when added, and let the rain in when removed', () => {
    const world = makeWorld({ rain: 50 }, { budget: 10_000 })
    run(world, 0.2)
    const roof = addCollider(world, roofAt(0))
    run(world, 2.2, { hz: 30 })
    expect(falling(world, under(0, 5))).toEqual([])
    removeEntity(world, roof)
    run(world, 2.2, { hz: 30 })
    expect(falling(world, under(0, 5)).length).toBeGreaterThan(700)
  })

  it('cover what is far below them, above the boxes', () => {
    const world = makeWorld({ rain: 50 }, { budget: 10_000 })
    addCollider(world, { type: 'box', center: [0, 80, 0], size: [10, 1, 10] })
    run(world, 3, { hz: 30 })
    expect(falling(world, under(0, 5))).toEqual([])
  })

  it('cast their shadow downwind', () => {
    const wind = { speed: 5, from: 270, gust: 5 }
    const world = makeWorld({ rain: 50, wind }, { budget: 40_000 })
    addCollider(world, roofAt(0, 6))
    run(world, 1.5, { hz: 30 })
    const strip = (west) =>
      falling(world, (x, y, z) => x > west && x < west + 1 && y < 1 && Math.abs(z) < 2.5).length
    expect(strip(-2.9)).toBeGreaterThan(25)
    // Only the slowest drops lean far enough to pass right under the roof.
    expect(strip(3.1)).toBeLessThan(4)
    expect(sampleExposure(world, [-2.5, 0, 0])).toBe(1)
    expect(sampleExposure(world, [3.5, 0, 0])).toBe(0)
  })
})

describe('the ground', () => {
  it.each(['rain', 'snow', 'hail'])('has no %s drawn below it, on hills and at speed', (kind) => {
    const conditions = { [kind]: 40, wind: { speed: 8, from: 200 } }
    const world = makeWorld(conditions, { budget: 5000, terrain: terrainOf(hills) })
    const path = (t) => [30 * t - 20, sampleHeight(world, 30 * t - 20, 0) + 1.5, 0]
    const buried = (x, y, z) => y < sampleHeight(world, x, z) - 0.002
    run(world, 2, { hz: 30, path, each: () => expect(drawn(world, buried)).toEqual([]) })
    expect(drawn(world).length).toBeGreaterThan(800)
  })

  it('is the plane y = 0 with no terrain, and has no edge', () => {
    const world = makeWorld({ rain: 50 }, { budget: 5000 })
    const each = () => expect(drawn(world, (_x, y) => y < 0)).toEqual([])
    run(world, 1, { hz: 30, path: () => [1e6, 1.5, -1e6], each })
    expect(thrown(world).length).toBeGreaterThan(100)
  })

  it('hides at once what a new terrain buries', () => {
    const world = makeWorld({ rain: 50 }, { budget: 5000 })
    frame(world)
    configureWeather(world, { terrain: terrainOf(() => 1) })
    frame(world)
    expect(falling(world, (_x, y) => y < 1)).toEqual([])
    configureWeather(world, { terrain: null })
    frame(world)
    expect(falling(world, (_x, y) => y < 1).length).toBeGreaterThan(100)
  })
})

describe('splashes', () => {
  const splashes = (conditions, options = {}) => {
    const world = makeWorld(conditions, { budget: 20_000, ...options })
    run(world, 1, { hz: 30 })
    return world
  }

  it('start on the surface', () => {
    const world = splashes({ rain: 50 }, { terrain: terrainOf((x) => x / 4) })
    const known = new Set(thrown(world).map(({ size }) => size))
    frame(world, 1e-4)
    const born = thrown(world).filter(({ size }) => !known.has(size))
    expect(born.length).toBeGreaterThan(30)
    for (const { x, y } of born) expect(y - x / 4).toBeCloseTo(0.01, 2)
  })

  it('are larger and livelier where drops land faster', () => {
    const [light, heavy] = [1, 100].map((rain) => thrown(splashes({ rain })))
    const highest = (drops) => Math.max(...drops.map(({ y }) => y))
    expect(mean(heavy, ({ size }) => size)).toBeGreaterThan(1.2 * mean(light, ({ size }) => size))
    expect(highest(heavy)).toBeGreaterThan(highest(light))
  })

  it('lean the way that the drops were going', () => {
    const lean = (speed) =>
      mean(thrown(splashes({ rain: 50, wind: { speed, from: 270 } })), ({ vx }) => vx)
    expect(Math.abs(lean(0))).toBeLessThan(0.1)
    expect(lean(12)).toBeGreaterThan(1)
  })
})

describe('the shelter', () => {
  const within = (at) => (x, y, z) =>
    Math.abs(x - at[0]) < 1.99 && Math.abs(y - at[1]) < 0.99 && Math.abs(z - at[2]) < 0.99

  it('is dry around a viewer who drives and jumps, while the rain is thick just outside', () => {
    const shelter = { size: [4, 2, 2], center: [0.5, 0, 0] }
    const world = makeWorld({ rain: 50, wind: { speed: 9, from: 0 } }, { budget: 20_000, shelter })
    const path = (t) => [36 * t + (t > 0.5 ? 300 : 0) + (t > 1 ? 1e5 : 0), 1.5, 0]
    const middle = (t) => [path(t)[0] + 0.5, 1.5, 0]
    const each = (t) => expect(drawn(world, within(middle(t)))).toEqual([])
    run(world, 1.5, { hz: 30, path, each })
    expect(falling(world, within([middle(1.5)[0], 3.6, 0])).length).toBeGreaterThan(30)
    expect(sampleExposure(world, path(1.5))).toBe(1)
    const box = queryColliders(world).find(({ type }) => type === 'box')
    expect(weatherScene(world).shelter).toBe(box.entity)
    configureWeather(world, { shelter: null })
    expect(weatherScene(world).shelter).toBe(0)
    frame(world)
    expect(falling(world, within(middle(1.5))).length).toBeGreaterThan(30)
  })

  it('follows and turns with an entity', () => {
    const world = makeWorld({ rain: 50 }, { budget: 20_000 })
    const { Position, Rotation } = particleComponents(world)
    const car = addEntity(world)
    addComponent(world, car, Position)
    addComponent(world, car, Rotation)
    Position.x[car] = Position.z[car] = Rotation.x[car] = Rotation.z[car] = 0
    Position.y[car] = 1
    Rotation.y[car] = 90
    configureWeather(world, { shelter: { size: [2, 2, 4], attachTo: car } })
    for (let i = 0; i < 20; i++) {
      Position.x[car] = i
      setViewer(world, { position: [i - 3, 2, 0] })
      frame(world, 1 / 30)
      expect(falling(world, within([i, 1, 0]))).toEqual([])
    }
    removeEntity(world, car)
    run(world, 2, { hz: 30 })
    expect(falling(world, within([19, 1, 0])).length).toBeGreaterThan(30)
  })

  it('cannot follow what has no position', () => {
    const world = makeWorld()
    const shelter = { size: [1, 1, 1], attachTo: addEntity(world) }
    expect(refusal(() => configureWeather(world, { shelter })).field).toBe(
      'options.shelter.attachTo',
    )
  })
})

describe('exposure', () => {
  it('is 0 under a roof or the ground, 1 on top and in the open, and between at an edge', () => {
    const world = makeWorld({ rain: 5 }, { budget: 0 })
    addCollider(world, roofAt(0))
    expect(sampleExposure(world, [0, 1, 0])).toBe(0)
    expect(sampleExposure(world, [20, -1, 0])).toBe(0)
    expect(sampleExposure(world, [0, 4.005, 0])).toBe(1)
    expect(sampleExposure(world, { x: 20, y: 0, z: 0 })).toBe(1)
    expect(sampleExposure(world, new Float32Array([5, 1, 0]))).toBe(0.5)
  })

  it('sees a roof through the shelter', () => {
    const world = makeWorld({ rain: 5 }, { budget: 0, shelter: { size: [2, 2, 4] } })
    addCollider(world, roofAt(0))
    expect(sampleExposure(world, [0, 1.5, 0])).toBe(0)
  })
})
