import { removeEntity } from 'bitecs'
import { addCollider, addViewer, setViewer, teleport } from 'mizzle'
import {
  advanceGround,
  pressTrack,
  readWaterBalance,
  sampleExposure,
  sampleGround,
  sampleSurface,
  setWeather,
  weatherScene,
} from 'mizzle/weather'
import { describe, expect, it } from 'vitest'
import { deck, insideOut, merged, sheet, slab } from './meshes'
import { error, frame, makeWorld, run, terrainOf } from './rig'

const HOUR = 3600
const SNOWING = { snow: 2, temperature: -5 }
/** Metres: 2 mm of water at the density that Hedstrom and Pomeroy give for −5 °C. */
const HOUR_OF_SNOW = 2 / (67.92 + 51.25 * Math.exp(-5 / 2.59))
const DRY = { wetness: 0, waterDepth: 0, snowDepth: 0, iceDepth: 0, grip: 0.72 }

function worldOf(colliders, conditions: object = SNOWING, options = {}) {
  const world = makeWorld(conditions, { budget: 0, ...options })
  for (const collider of colliders) addCollider(world, collider)
  return world
}

function afterAnHour(colliders, conditions: object = SNOWING, options = {}) {
  const world = worldOf(colliders, conditions, options)
  advanceGround(world, HOUR)
  return world
}

/** Hours' worth of snow, to two places. */
const inHours = ({ snowDepth }) => Math.round((100 * snowDepth) / HOUR_OF_SNOW) / 100
const hoursAt = (world, x, y, z = 0) => inHours(sampleSurface(world, [x, y, z]))

function expectBalanced(world) {
  const { fallen, ...parts } = readWaterBalance(world)
  const accounted = Object.values(parts).reduce((sum, part) => sum + part)
  expect(error(accounted, fallen)).toBeLessThan(1e-9)
}

describe('storeys', () => {
  // Each deck of the car park is 8 m smaller on each side than the one below. The lowest is sunken.
  const LEVELS = [-6, -3, 0, 3]
  const sideOf = (level) => 64 - 16 * level
  const slabs = LEVELS.map((y, i) => slab([sideOf(i), 0.8, sideOf(i)], [0, y - 0.4, 0]))
  const sheets = LEVELS.map((y, i) => deck(sideOf(i), y))
  const boxes = LEVELS.map((y, i) => ({
    type: 'box',
    size: [sideOf(i), 0.8, sideOf(i)],
    center: [0, y - 0.4, 0],
  }))

  describe.each([
    ['sheets', sheets],
    ['sheets wound both ways', sheets.map((mesh, i) => (i % 2 ? mesh : insideOut(mesh)))],
    ['slabs', slabs],
    ['one mesh', [merged(slabs)]],
    ['one mesh that is inside out', [insideOut(merged(slabs))]],
    ['boxes', boxes],
  ])('of a car park made of %s', (_name, colliders) => {
    it.each([0, 5000])('have snow in the open and none under cover, %d m from the viewer', (x) => {
      const world = worldOf(colliders, SNOWING, { floor: false })
      setViewer(world, { position: [x, 0, 0] })
      advanceGround(world, HOUR)
      expect(LEVELS.map((y, i) => hoursAt(world, sideOf(i) / 2 - 2, y))).toEqual([1, 1, 1, 1])
      expect(LEVELS.map((y) => hoursAt(world, 1, y + 1.7))).toEqual([0, 0, 0, 1])
      expect(LEVELS.map((y) => hoursAt(world, 1, y - 0.3))).toEqual([0, 0, 0, 1])
      expect([1, 30].map((east) => inHours(sampleGround(world, east, 0)))).toEqual([0, 1])
      expect(sampleSurface(world, [0, -9, 0])).toEqual(DRY)
      expect(sampleGround(world, 40, 0)).toEqual(DRY)
      const { fallen } = readWaterBalance(world)
      expect(fallen / (64 * 64 * 0.002)).toBeCloseTo(x === 0 ? 1 : 0, 1)
    })
  })

  it('keep a history each', () => {
    const world = afterAnHour([deck(40, 0), deck(20, 3)])
    const roof = addCollider(world, deck(30, 6))
    advanceGround(world, HOUR)
    removeEntity(world, roof)
    advanceGround(world, HOUR)
    expect([hoursAt(world, 0, 0), hoursAt(world, 0, 3), hoursAt(world, 18, 0)]).toEqual([0, 2, 3])
    expectBalanced(world)
  })

  it('are found beyond the most that a cell keeps', () => {
    const world = afterAnHour(Array.from({ length: 24 }, (_, i) => deck(10, 3 * i)))
    expect([0, 3, 66, 69].map((y) => hoursAt(world, 0, y))).toEqual([0, 0, 0, 1])
  })

  it('show in the maps as the lowest and the highest, with no floor', () => {
    const { ground, hasGround } = weatherScene(afterAnHour(slabs))
    const at = 4 * (128 * ground.columns + 128)
    expect([hasGround, ...ground.cover.data.subarray(at, at + 4)]).toEqual([false, -6, 3, 0, 1])
    const depths = [ground.surface.data[at + 2], ground.tops.data[at + 2], ground.open[2]]
    expect(depths.map((snowDepth) => inHours({ snowDepth }))).toEqual([0, 1, 1])
  })
})

describe('cover', () => {
  it('of an arch keeps the road dry, and its own snow follows its slope', () => {
    const arch = sheet(12, (x) => Math.sqrt(36 - x * x), 24)
    const world = afterAnHour([deck(40, 0), arch])
    expect([hoursAt(world, 0, 0), hoursAt(world, 10, 0)]).toEqual([0, 1])
    expect([0, 3, 5.25].map((x) => hoursAt(world, x, 7))).toEqual([1, 1, 0])
  })

  it.each([
    ['under a sign gantry', { center: [0, 6, 0], size: [1, 1, 12] }, 0],
    ['in the lee of a building', { center: [-10, 10, 0], size: [10, 20, 40] }, -3],
  ])('is the same on the floor, a box and a mesh %s', (_name, cover, x) => {
    const windy = { ...SNOWING, wind: { speed: 5 } }
    const roads = [[], [{ type: 'box', size: [60, 0.4, 60] }], [deck(60, 0.2)]]
    const [floor, box, mesh] = roads.map((road) =>
      hoursAt(afterAnHour([...road, { type: 'box', ...cover }], windy), x, 0.3),
    )
    expect(Math.abs(floor - (x === 0 ? 1 : 0.1))).toBeLessThan(0.15)
    expect(Math.abs(box - floor)).toBeLessThan(0.1)
    expect(mesh).toBe(box)
  })

  it('of a hill keeps a tunnel dry, with or without a ceiling', () => {
    const box = (y, x) => ({ type: 'box', center: [x, y, 0], size: [8, 0.5, 40] })
    const terrain = terrainOf(() => 30)
    const world = afterAnHour([box(-0.25, 0), box(5, 0), box(-0.25, 20)], SNOWING, { terrain })
    for (const x of [0, 20]) expect(sampleSurface(world, [x, 0.3, 0])).toEqual(DRY)
    expect([hoursAt(world, 0, 30), sampleExposure(world, [0, 0.3, 0])]).toEqual([1, 0])
  })

  it('of a low wall ends at its foot, and its narrow top has snow', () => {
    const world = afterAnHour([deck(20, 0), slab([0.2, 0.6, 10], [0.25, 0.3, 0])])
    expect([hoursAt(world, 0.5, 0), hoursAt(world, 0.3, 0.6)]).toEqual([1, 1])
  })

  it('does not blend the bare face of a kerb into the pavement', () => {
    const kerb = sheet(4, (x) => Math.min(Math.max(x - 0.2, 0), 0.1) * 2, 40)
    expect(hoursAt(afterAnHour([kerb]), 0.45, 0.2)).toBe(1)
  })

  it('stays with a building that is teleported', () => {
    const world = worldOf([])
    const roof = addCollider(world, { type: 'box', center: [0, 4, 0], size: [10, 0.3, 10] })
    for (let x = 1; x <= 6; x++) {
      teleport(world, roof, [x, 4, 0])
      frame(world)
    }
    advanceGround(world, HOUR)
    expect([hoursAt(world, 6, 0), hoursAt(world, 6, 4.2), hoursAt(world, -2, 0)]).toEqual([0, 1, 1])
  })

  it('is not given by a wall plane, and ground below y = 0 is open', () => {
    const wall = { type: 'plane', center: [-20, 0, 0], normal: [1, 0, 0] }
    const world = afterAnHour([deck(30, -40), wall], { ...SNOWING, wind: { speed: 5, from: 270 } })
    expect([hoursAt(world, 0, -40), sampleExposure(world, [0, -39, 0])]).toEqual([1, 1])
  })

  it('of a new roof holds from its first frame, even in a time-lapse', () => {
    const world = worldOf([deck(120, 0)], SNOWING, { groundTimeScale: HOUR })
    advanceGround(world, 0)
    addCollider(world, deck(100, 4))
    run(world, 1)
    advanceGround(world, 0)
    expect([0, 45, 55].map((x) => hoursAt(world, x, 0))).toEqual([0, 0, 1])
  })

  it('on a 16 km map is as sharp as on a small one, near the viewer and far from it', () => {
    const terrain = terrainOf(() => 0, 16_000, 2)
    const places = [0, 15.6, 3000]
    const bridges = places.map((x) => slab([12, 1, 12], [x, 6, x]))
    const world = afterAnHour(bridges, SNOWING, { terrain })
    for (const x of places) {
      expect(sampleGround(world, x + 3, x)).toEqual(DRY)
      expect([hoursAt(world, x, 6.5, x), hoursAt(world, x + 8.5, 0, x - 3)]).toEqual([1, 1])
    }
  })
})

describe('water on meshes', () => {
  const RAINING = { rain: 10 }
  const bowl = (x, z) => -1.5 * Math.exp(-(x * x + z * z) / 150)

  it('makes the same puddle as on a terrain of the same shape', () => {
    const [mesh, terrain] = [
      afterAnHour([sheet(64, bowl, 64)], RAINING),
      afterAnHour([], RAINING, { terrain: terrainOf(bowl) }),
    ].map((world) => sampleGround(world, 0, 0).waterDepth)
    expect(terrain).toBeGreaterThan(0.1)
    expect(error(mesh, terrain)).toBeLessThan(0.02)
  })

  it('stands on a flat roof, and leaves a pitched one as run-off', () => {
    const pitched = sheet(8, (x) => -Math.abs(x) / 2, 2, [20, 5, 0])
    const world = afterAnHour([deck(8, 5), pitched], RAINING)
    expect(error(sampleSurface(world, [0, 5, 0]).waterDepth, 0.01 / 6)).toBeLessThan(0.05)
    expect(sampleSurface(world, [22, 5, 0]).waterDepth).toBeLessThan(1e-4)
    const { fallen, runOff } = readWaterBalance(world)
    expect(fallen).toBeCloseTo(2 * 64 * 0.01, 6)
    expect(runOff / fallen).toBeGreaterThan(0.3)
  })

  it('is conserved through snow, thaw and frost', () => {
    const hills = sheet(48, (x, z) => 6 * Math.sin(x / 4) * Math.cos(z / 9), 48)
    const world = afterAnHour([hills, slab([10, 1, 30], [0, 10, 0]), deck(6, 13)])
    for (const conditions of [
      { snow: 0, rain: 8, temperature: 6 },
      { rain: 0, temperature: -4 },
    ]) {
      setWeather(world, conditions)
      advanceGround(world, HOUR)
      expectBalanced(world)
    }
    expect(error(readWaterBalance(world).fallen, 48 * 48 * 0.01)).toBeLessThan(0.03)
  })

  it('keeps the puddle of a coarse terrain beside a building', () => {
    const options = { terrain: terrainOf(bowl, 256, 129), groundCell: 2 }
    const [bare, built] = [[], [slab([2, 2, 2], [4, 0, 4])]].map(
      (colliders) => sampleGround(afterAnHour(colliders, RAINING, options), 1, 1).waterDepth,
    )
    expect(error(built, bare)).toBeLessThan(0.05)
  })
})

it.each([
  ['alone', {}],
  ['laid on a terrain', { terrain: terrainOf(() => 0) }],
])('a mesh road %s takes tracks and loses grip', (_name, options) => {
  const world = afterAnHour([deck(20, 0.15)], SNOWING, options)
  pressTrack(world, -5, 0, 5, 0, 0.4)
  expect([hoursAt(world, 0, 0.15), hoursAt(world, 0, 0.15, 1)]).toEqual([0.3, 1])
  expect(sampleGround(world, 0, 0)).toEqual(sampleSurface(world, [0, 0.15, 0]))
  expect(sampleGround(world, 0, 0).grip).toBeCloseTo(0.3)
})

describe('a streamed world', () => {
  const chunkAt = (x) => merged([deck(32, 0, x), deck(10, 4, x)])

  it('gives a chunk that comes its snow, and leaves the snow elsewhere as it was', () => {
    const world = afterAnHour([chunkAt(0)])
    const shed = addCollider(world, deck(6, 2, 11))
    advanceGround(world, HOUR)
    removeEntity(world, shed)
    setWeather(world, { snow: 0 })
    advanceGround(world, 0)
    const home = () => [hoursAt(world, 0, 0), hoursAt(world, 11, 0), hoursAt(world, -11, 0)]
    const chunk = addCollider(world, chunkAt(32))
    const each = () => {
      expect(home()).toEqual([0, 1, 2])
      expect([hoursAt(world, 32, 0), hoursAt(world, 32, 4), hoursAt(world, 44, 0)]).toEqual([
        0, 2, 2,
      ])
    }
    const { snow } = readWaterBalance(world)
    run(world, 2, { each })
    expect(error(readWaterBalance(world).snow, snow + 32 * 32 * 0.004)).toBeLessThan(0.01)
    removeEntity(world, chunk)
    run(world, 1)
    expect([home(), sampleGround(world, 44, 0)]).toEqual([[0, 1, 2], DRY])
    expect(error(readWaterBalance(world).snow, snow)).toBeLessThan(1e-6)
    expectBalanced(world)
  })

  it('surveys only round a new collider, and a little in each frame', () => {
    const posts = Array.from({ length: 400 }, (_, i) => ({
      type: 'box',
      center: [(i % 20) * 6 - 57, 1, Math.floor(i / 20) * 6 - 57],
      size: [2, 2, 2],
    }))
    const world = afterAnHour(posts)
    const { cover } = weatherScene(world).ground
    const rowsSince = (version) => cover.rowVersions.filter((row) => row > version).length
    let seen = cover.version
    addCollider(world, { type: 'sphere', center: [4, 1, 4], radius: 0.5 })
    run(world, 0.5)
    expect(rowsSince(seen)).toBe(16)
    seen = cover.version
    addCollider(world, { type: 'box', center: [0, 9, 0], size: [200, 1, 200] })
    frame(world)
    expect(rowsSince(seen)).toBeLessThanOrEqual(16)
  })

  it('keeps no more ground as a viewer travels, and a window for each viewer', () => {
    const world = afterAnHour([deck(1e5, 0)])
    setWeather(world, { snow: 0 })
    // The snow in the books is that of the surfaces which are kept.
    const windowsKept = () => {
      advanceGround(world, 0)
      return readWaterBalance(world).snow / (128 * 128 * 0.002)
    }
    run(world, 2, { hz: 30, path: (t) => [500 * t, 1.5, 0] })
    expect(windowsKept()).toBeCloseTo(1, 6)
    const second = addViewer(world, { position: [-3000, 1.5, 0] })
    addViewer(world, { position: [1000, 1.5, 0] })
    expect(windowsKept()).toBeCloseTo(2, 6)
    const roof = addCollider(world, deck(10, 4, -3000))
    advanceGround(world, 0)
    expect(hoursAt(world, -3000, 0)).toBe(1)
    removeEntity(world, roof)
    removeEntity(world, second)
    expect(windowsKept()).toBeCloseTo(1, 6)
    expectBalanced(world)
  })
})
