import { removeEntity } from 'bitecs'
import { addCollider, particleComponents, setViewer } from 'mizzle'
import { sampleWind, setWeather, weatherScene } from 'mizzle/weather'
import { describe, expect, it } from 'vitest'
import { drawn, error, falling, frame, makeWorld, mean, run, thrown } from './rig'

const logLaw = (height) => Math.log(height / 0.03) / Math.log(10 / 0.03)
const steady = (speed) => ({ speed, from: 270, gust: speed })

/** The triangles of a strip whose outline, as [x, y] from west to east, is drawn out along Z. */
function strip(outline, halfLength) {
  return outline.slice(1).flatMap(([x1, y1], i) => {
    const [x0, y0] = outline[i]
    const [north, south] = [-halfLength, halfLength]
    return [
      x0,
      y0,
      north,
      x0,
      y0,
      south,
      x1,
      y1,
      north,
      x1,
      y1,
      north,
      x0,
      y0,
      south,
      x1,
      y1,
      south,
    ]
  })
}
const level = (half, y = 0) =>
  strip(
    [-half, half].map((x) => [x, y]),
    half,
  )
/** Half a cylinder of radius 4 m. */
const ARCH = Array.from({ length: 25 }, (_, i) => {
  const angle = Math.PI * (1 - i / 24)
  return [4 * Math.cos(angle), 4 * Math.sin(angle)]
})

/** One mesh: a road with a tunnel 10 m long over it, and a mast that makes its bounds tall. */
function makeLevel(conditions, y, budget = 20_000) {
  const world = makeWorld(conditions, { budget })
  const mast = [90, 0, 90, 91, 0, 90, 90, 80, 90]
  const positions = [...level(100), ...strip(ARCH, 5), ...mast]
  addCollider(world, { type: 'mesh', positions, center: [0, y, 0] })
  setViewer(world, { position: [0, y + 1.5, 0] })
  return world
}

describe.each([-60, 0, 300])('a level of meshes at y = %d', (base) => {
  const inTunnel = (x, y, z) => Math.hypot(x, y - base) < 3.8 && Math.abs(z) < 4.8
  const pastTheMouth = (x, y, z) =>
    Math.abs(x) < 4 && y - base > 0.2 && y - base < 4 && z > 5.5 && z < 12

  it.each(['rain', 'snow'])('has %s as thick as over open ground, but none in a tunnel', (kind) => {
    const path = (y) => (t) => [0, y + 1.5, Math.min(36 * t - 20, 7)]
    const open = makeWorld({ [kind]: 50 }, { budget: 20_000 })
    run(open, 1, { hz: 30, path: path(0) })
    const world = makeLevel({ [kind]: 50 }, base)
    const hidden = (x, y, z) => inTunnel(x, y, z) || y < base - 0.002
    const each = () => expect(falling(world, hidden)).toEqual([])
    run(world, 1, { hz: 30, path: path(base), each })
    expect(weatherScene(world).hasGround).toBe(false)
    const expected = falling(open, (x, y, z) => pastTheMouth(x, y + base, z)).length
    expect(error(falling(world, pastTheMouth).length, expected)).toBeLessThan(0.15)
  })

  it('has splashes on the road and on the roof of the tunnel', () => {
    const world = makeLevel({ rain: 50 }, base)
    run(world, 1, { hz: 30 })
    const splashes = thrown(world)
    expect(splashes.filter(({ y }) => y < base + 0.3).length).toBeGreaterThan(100)
    expect(splashes.filter(({ y }) => y > base + 3).length).toBeGreaterThan(50)
    expect(splashes.filter(({ x, y, z }) => inTunnel(x, y, z) && Math.abs(z) < 4)).toEqual([])
  })

  it('has the wind of the log law above its ground', () => {
    const world = makeLevel({ snow: 5, wind: steady(6) }, base, 10_000)
    run(world, 0.5, { hz: 30, path: () => [-50, base + 1.5, 0] })
    for (const height of [0.5, 2, 10]) {
      expect(sampleWind(world, [0, base + height, 0])[0]).toBeCloseTo(6 * logLaw(height), 2)
      const flakes = falling(world, (_x, y) => Math.abs(y - base - height) < 0.2)
      const drift = mean(flakes, ({ vx }) => vx)
      expect(error(drift, 6 * logLaw(height))).toBeLessThan(0.08)
    }
  })
})

it('a windy storm of the default budget puts no drop or splash in a hut or under the road', () => {
  const world = makeWorld({ rain: 100, wind: steady(8) })
  const section = [
    [-3, 0],
    [-3, 3],
    [0, 5],
    [3, 3],
    [3, 0],
  ]
  const road = strip(
    [-100, 100].map((x) => [x, x / 10 - 1]),
    100,
  )
  addCollider(world, { type: 'mesh', positions: [...road, ...strip(section, 100)] })
  const roofAt = (x) => 5 - (2 * Math.abs(x)) / 3
  const isInside = (x, y) => Math.abs(x) < 2.99 && y > 0.2 && y < roofAt(x) - 0.01
  const each = () =>
    expect(drawn(world, (x, y) => isInside(x, y) || y < x / 10 - 1.002)).toEqual([])
  run(world, 0.5, { path: (t) => [30 * t - 25, 1.5, 0], each })
  // Landings are approximate, but splashes start on the true surface.
  run(world, 0.1, { path: () => [-10, 1.5, 0] })
  const known = new Set(thrown(world).map(({ size }) => size))
  frame(world, 1e-4)
  const born = thrown(world).filter(
    ({ x, y, size }) => Math.abs(x) < 2.9 && y > 3 && !known.has(size),
  )
  expect(born.length).toBeGreaterThan(5)
  for (const { x, y } of born) expect(y - roofAt(x)).toBeCloseTo(0.012, 2)
})

it('splashes that the wind carries against a thin wall do not pass through it', () => {
  const world = makeWorld({ rain: 100, wind: steady(12) }, { budget: 20_000 })
  const shed = [
    [2, 0],
    [2, 3],
    [30, 3],
  ]
  addCollider(world, { type: 'mesh', positions: [...level(100), ...strip(shed, 100)] })
  const low = (west, east) => thrown(world).filter(({ x, y }) => x > west && x < east && y < 0.5)
  run(world, 0.6, { hz: 30, each: () => expect(low(2.001, 30)).toEqual([]) })
  expect(low(1, 2).length).toBeGreaterThan(10)
})

it('rain falls on past the edge of a platform, and not under it', () => {
  const world = makeWorld({ rain: 50 }, { budget: 20_000 })
  addCollider(world, { type: 'mesh', positions: level(3) })
  run(world, 0.5, { hz: 30 })
  const below = (from, to) =>
    falling(world, (x, y, z) => {
      const out = Math.max(Math.abs(x), Math.abs(z))
      return y < -1 && y > -2 && out > from && out < to
    })
  expect(below(0, 3)).toEqual([])
  expect(below(3, 5).length).toBeGreaterThan(200)
})

it('the wind starts at the top of a thick slope, follows a change, and is whole over a void', () => {
  const world = makeWorld({ wind: steady(6) }, { budget: 0, floor: false })
  const windAt = (x, y) => sampleWind(world, [x, y, 1])[0]
  expect(windAt(0, -500)).toBeCloseTo(6, 3)
  const slope = (y) =>
    strip(
      [-40, 40].map((x) => [x, y + x / 5]),
      40,
    )
  const underside = slope(-30).map((_, i, all) => all[i + [0, 3, -3][Math.floor(i / 3) % 3]])
  const hill = addCollider(world, { type: 'mesh', positions: [...slope(-20), ...underside] })
  for (const x of [-21, 0, 13]) expect(windAt(x, -18 + x / 5)).toBeCloseTo(6 * logLaw(2), 3)
  removeEntity(world, hill)
  addCollider(world, { type: 'box', center: [0, -45, 0], size: [80, 10, 80] })
  expect(windAt(0, -39)).toBeCloseTo(6 * logLaw(1), 3)
})

it('thousands of roofs each give cover to a viewer who drives under them', () => {
  const world = makeWorld({ rain: 50 }, { budget: 10_000 })
  addCollider(world, { type: 'mesh', positions: level(400) })
  const positions = level(2)
  for (let i = 0; i < 2500; i++) {
    const center = [(i % 50) * 10 - 250, 3, Math.floor(i / 50) * 10 - 250]
    addCollider(world, { type: 'mesh', positions, center })
  }
  const isCovered = (value) => Math.abs(value - 10 * Math.round(value / 10)) < 1.99
  const each = () =>
    expect(falling(world, (x, y, z) => y < 2.99 && isCovered(x) && isCovered(z))).toEqual([])
  run(world, 1.5, { hz: 30, path: (t) => [60 * t, 1.5, 0], each })
  expect(falling(world, (_x, y) => y < 3).length).toBeGreaterThan(1500)
})

it('a pitched roof at an angle keeps out every drop, once added and until removed', () => {
  const world = makeWorld({ rain: 50 }, { budget: 20_000, style: { speed: 4 } })
  addCollider(world, { type: 'mesh', positions: level(100) })
  run(world, 0.5, { hz: 10 })
  const gable = [-3, 0, 3].map((x) => [x, 9 - 2 * Math.abs(x)])
  const roof = addCollider(world, {
    type: 'mesh',
    positions: strip(gable, 3),
    rotation: [0, 45, 0],
  })
  const under = (x, y, z) => {
    const across = Math.abs(x - z) / Math.SQRT2
    return Math.abs(x) + Math.abs(z) < 2.99 * Math.SQRT2 && y < 8.99 - 2 * across
  }
  run(world, 3.5, { hz: 10 })
  const each = () => expect(falling(world, under)).toEqual([])
  run(world, 1, { hz: 20, path: (t) => [40 * Math.sin(2 * Math.PI * t), 1.5, 0], each })
  removeEntity(world, roof)
  run(world, 2, { hz: 10 })
  expect(falling(world, under).length).toBeGreaterThan(800)
})

it('the shadow of a mesh moves downwind when the wind rises', () => {
  const world = makeWorld({ rain: 50 }, { budget: 20_000 })
  addCollider(world, { type: 'mesh', positions: [...level(100), ...level(8, 40)] })
  const count = (west) =>
    falling(world, (x, y, z) => x > west && x < west + 4 && y < 4 && Math.abs(z) < 4).length
  frame(world)
  expect(count(-2)).toBe(0)
  setWeather(world, { wind: steady(7) })
  run(world, 3, { hz: 10 })
  expect(count(-2)).toBeGreaterThan(300)
  const [x, y] = weatherScene(world).falls.rain.velocity
  const downwind = (38 * x) / -y
  run(world, 3, { hz: 10, path: () => [downwind, 1.5, 0] })
  expect(count(downwind - 2)).toBeLessThan(100)
})

it('a roof that is driven in from afar gives cover', () => {
  const world = makeWorld({ rain: 50 }, { budget: 10_000, floor: true, style: { speed: 4 } })
  const roof = addCollider(world, { type: 'mesh', positions: level(3), center: [900, 40, 0] })
  const { Position } = particleComponents(world)
  const each = () => {
    Position.x[roof] = Math.max(Position.x[roof] - 100, 0)
  }
  const under = (x, y, z) => Math.abs(x) < 3 && Math.abs(z) < 3 && y < 6
  run(world, 0.2, { hz: 15, each })
  expect(falling(world, under).length).toBeGreaterThan(300)
  run(world, 4, { hz: 15, each })
  expect(falling(world, under)).toEqual([])
})

describe('what stands far upwind', () => {
  const count = (collider, speed) => {
    const world = makeWorld({ snow: 3, wind: { speed, from: 270 } }, { budget: 5000, floor: true })
    if (collider) addCollider(world, collider)
    run(world, 0.3, { hz: 30 })
    return falling(world).length
  }
  const ridge = [
    [-300, 0],
    [-200, 40],
    [-100, 0],
  ]

  it.each([
    ['an upright plane', { type: 'plane', center: [-100, 0, 0], normal: [1, 0, 0] }],
    ['a sloping plane', { type: 'plane', center: [-100, 0, 0], normal: [1, 1, 0] }],
    ['a plane overhead', { type: 'plane', center: [0, 200, 0], normal: [0, -1, 0] }],
    ['a wall', { type: 'box', center: [-100, 15, 0], size: [1, 30, 2000] }],
    ['a hill', { type: 'mesh', positions: strip(ridge, 1000) }],
  ])('takes no snow away, if it is %s', (_, collider) => {
    for (const speed of [3, 12]) {
      expect(error(count(collider, speed), count(undefined, speed))).toBeLessThan(0.02)
    }
  })

  it('leaves nothing behind a plane that cuts through the boxes', () => {
    const world = makeWorld({ snow: 3, wind: steady(3) }, { budget: 5000 })
    addCollider(world, { type: 'plane', center: [-2, 0, 0], normal: [1, 0, 0] })
    frame(world, 0)
    expect(falling(world, (x) => x < -2)).toEqual([])
    run(world, 0.5, { hz: 30, each: () => expect(falling(world, (x) => x < -2.01)).toEqual([]) })
    expect(falling(world).length).toBeGreaterThan(1500)
  })
})

it('a blizzard fills a street that lies across the wind, and stays out of its houses', () => {
  const house = (west) =>
    strip(
      [
        [west, 0],
        [west, 9],
        [west + 10, 9],
        [west + 10, 0],
      ],
      100,
    )
  const inStreet = (x, y, z) => Math.abs(x) < 5 && y < 4 && Math.abs(z) < 5
  const [open, street] = [[], [...house(-16), ...house(6)]].map((houses) => {
    const world = makeWorld({ snow: 6, wind: steady(15) }, { budget: 20_000 })
    addCollider(world, { type: 'mesh', positions: [...level(100), ...houses] })
    setViewer(world, { position: [0, 1.5, 0] })
    run(world, 4, { hz: 30, path: () => [0, 1.5, 0] })
    return world
  })
  expect(falling(street, inStreet).length).toBeGreaterThan(0.5 * falling(open, inStreet).length)
  const indoors = (x, y) => Math.abs(x) > 6.1 && Math.abs(x) < 15.9 && y < 8.9
  expect(falling(street, indoors)).toEqual([])
})
