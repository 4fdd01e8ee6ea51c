import { entityExists, removeEntity } from 'bitecs'
import {
  addCollider,
  addEmitter,
  countParticles,
  emitterStats,
  forEachNeighbour,
  queryParticles,
  stepParticles,
} from 'mizzle'
import { expect, test } from 'vitest'
import {
  burst,
  byId,
  distance,
  errorOf,
  expectNear,
  GRAVITY,
  newWorld,
  particles,
  run,
  scene,
} from './scene'

test('one effect holds several kinds of particle, and ends with the last', () => {
  const { world, emitter } = scene({
    layers: { fire: burst(3, { lifetime: 0.5 }), smoke: burst(5, { lifetime: 2 }) },
  })
  run(world, 0.2)
  expect(queryParticles(world, []).map(({ layer, count }) => [layer, count])).toEqual([
    ['fire', 3],
    ['smoke', 5],
  ])
  run(world, 1)
  expect(countParticles(world, emitter)).toBe(5)
  run(world, 1)
  expect(entityExists(world, emitter)).toBe(false)
})

test.each([30, 240])(
  'children are born where and when the parent died, inheriting what is asked, at %i Hz',
  (hertz) => {
    const { world } = scene({
      ...burst(1, {
        lifetime: 1.01,
        velocity: [2, 20, 0],
        gravity: GRAVITY,
        colour: [1, 0.5, 0],
        size: 3,
      }),
      subEmitters: [
        {
          on: 'death',
          layer: 'heir',
          count: 4,
          inherit: { velocity: 0.5, colour: true, size: true },
        },
        { on: 'death', layer: 'plain' },
      ],
      layers: { heir: { lifetime: 9, colour: [0.5, 1, 1], size: 2 }, plain: { lifetime: 9 } },
    })
    run(world, 2, hertz)
    const death = { x: 2.02, y: 20.2 - 4.905 * 1.01 ** 2, z: 0 }
    const [plain] = particles(world, 'plain')
    expectNear(distance(plain, death), 0, 2e-3)
    expect(plain).toMatchObject({ vx: 0, r: 1, g: 1, age: expect.closeTo(0.99, 4) })
    expect(particles(world, 'heir')).toHaveLength(4)
    for (const heir of particles(world, 'heir')) {
      expect(heir).toMatchObject({
        r: 0.5,
        g: 0.5,
        b: 0,
        size: 6,
        x: expect.closeTo(2.02 + 0.99, 3),
        vy: expect.closeTo((20 - 9.81 * 1.01) / 2, 3),
      })
    }
  },
)

test('a chain of births and deaths is the same at any frame rate, and chance thins it', () => {
  const [slow, fast] = [30, 240].map((hertz) => {
    const { world } = scene({
      rate: 1000,
      lifetime: [0.2, 0.4],
      shape: { type: 'sphere', radius: 5 },
      subEmitters: [{ on: 'birth', layer: 'first', chance: 0.25 }],
      layers: {
        second: { lifetime: 1, speed: 1, spread: 180 },
        first: {
          lifetime: [0.005, 0.5],
          velocity: [1, 0, 0],
          subEmitters: [{ on: 'death', layer: 'second', count: [1, 3] }],
        },
      },
    })
    run(world, 3, hertz)
    return byId(particles(world, 'second'))
  })
  expectNear(slow.length, 500, 80)
  expect(slow.map(({ id }) => id)).toEqual(fast.map(({ id }) => id))
  for (const [i, p] of slow.entries()) expectNear(distance(p, fast[i]), 0, 1e-3)
})

test.each([60, 4])(
  'splashes start at the contact point and leave along the normal, at %i Hz',
  (hertz) => {
    const { world } = scene(
      {
        ...burst(200, {
          shape: { type: 'box', size: [4, 4, 4] },
          velocity: [0, -50, 0],
          collision: { response: 'die' },
        }),
        subEmitters: [
          { on: 'contact', layer: 'splash', count: 2 },
          { on: 'death', layer: 'stain' },
        ],
        layers: { splash: { lifetime: 9, speed: 1 }, stain: { lifetime: 9 } },
      },
      { position: [0, 10, 0] },
    )
    addCollider(world, { type: 'plane', normal: [3, 4, 0] })
    run(world, 0.5, hertz)
    expect(countParticles(world)).toBe(600)
    for (const { x, y, vx, age } of particles(world, 'splash')) {
      expectNear(0.6 * x + 0.8 * y, age, 1e-3)
      expectNear(vx, 0.6, 1e-5)
    }
    for (const { x, y } of particles(world, 'stain')) expectNear(0.6 * x + 0.8 * y, 0, 1e-3)
  },
)

test('a cycle, a chain too deep, an unknown layer and an explosion of children are refused', () => {
  const refusal = (effect) => errorOf(() => addEmitter(newWorld(), effect)).message
  const makes = (layer, count = 1) => ({ subEmitters: [{ on: 'death', layer, count }] })
  expect(refusal({ ...makes('a'), layers: { a: makes('main') } })).toMatch(/cycle.*main → a → main/)
  expect(
    refusal({
      ...makes('a'),
      layers: { a: makes('b'), b: makes('c'), c: makes('d'), d: makes('e'), e: {} },
    }),
  ).toMatch(/at most 4/)
  expect(refusal({ ...makes('smok'), layers: { smoke: {} } })).toMatch(/"smoke"/)
  expect(
    refusal({ rate: 1000, ...makes('a', 1000), layers: { a: makes('b', 1000), b: {} } }),
  ).toMatch(/layers.b.*16777216/)
})

test('the neighbour query finds just the pairs that testing all of them does', () => {
  const cloud = (count) => burst(count, { shape: { type: 'box', size: [6, 6, 6] } })
  const world = newWorld()
  addEmitter(world, cloud(500), { position: [2047, 0, 0] })
  addEmitter(world, cloud(300), { position: [2049, 0, 0] })
  stepParticles(world, 0.1)
  const batches = queryParticles(world, [])
  const all = particles(world)
  const lists = [all.slice(0, 500), all.slice(500)]
  for (const [a, b] of [
    [0, 1],
    [1, 0],
    [1, 1],
  ]) {
    const found = []
    forEachNeighbour(batches[a], batches[b], 0.7, (i, j) => found.push(`${i},${j}`))
    const expected = lists[a].flatMap((p, i) =>
      lists[b].flatMap((q, j) =>
        distance(p, q) <= 0.7 && (a !== b || i < j) ? [`${i},${j}`] : [],
      ),
    )
    expect(expected.length).toBeGreaterThan(100)
    expect(found.sort()).toEqual(expected.sort())
  }
})

test.each(['stick', 'slide'])(
  'children of one that dies at rest are not born underground (%s)',
  (response) => {
    for (const hertz of [30, 1]) {
      const { world } = scene(
        burst(50, {
          lifetime: [2, 3],
          gravity: GRAVITY,
          collision: { response },
          subEmitters: [{ on: 'death', layer: 'ash' }],
          layers: { ash: { lifetime: 10 } },
        }),
        { position: [0, 1, 0] },
      )
      addCollider(world, { type: 'plane' })
      run(world, 4, hertz)
      const ash = particles(world, 'ash')
      expect(ash.length).toBe(50)
      for (const { y } of ash) expectNear(y, 0.0005, 0.0005)
    }
  },
)

test('a long frame leaves the children of short-lived parents as short frames do', () => {
  const [short, long] = [60, 1 / 6].map((hertz) => {
    const { world } = scene({
      rate: 10,
      lifetime: 0.5,
      velocity: [0, 20, 0],
      drag: 4,
      subEmitters: [{ on: 'death', layer: 'stars' }],
      layers: { stars: { lifetime: 4 } },
    })
    run(world, 6, hertz)
    return particles(world, 'stars').sort((a, b) => a.age - b.age)
  })
  expect(short.length).toBe(40)
  expect(long.length).toBe(40)
  for (const [i, { y, age }] of long.entries()) {
    expectNear(y, (20 / 4) * (1 - Math.exp(-4 * 0.5)), 0.01)
    expectNear(age, short[i].age, 1e-3)
  }
})

test('a particle removed as an entity leaves its children where it was', () => {
  const { world, batch, Position } = scene(
    burst(8, {
      entities: true,
      velocity: [3, 0, 0],
      subEmitters: [{ on: 'death', layer: 'ash' }],
      layers: { ash: {} },
    }),
  )
  run(world, 1)
  Position.y[batch.entities[0]] = 7
  removeEntity(world, batch.entities[0])
  stepParticles(world, 1 / 60)
  const [ash] = particles(world, 'ash')
  expectNear(ash.x, 3, 1e-3)
  expectNear(ash.y, 7, 1e-3)
})

test('a full layer of children is searched for room once a frame, not once an event', () => {
  const { world, emitter, Lifetime } = scene({
    rate: 6000,
    lifetime: 0.1,
    subEmitters: [{ on: 'death', layer: 'ash' }],
    layers: { ash: { lifetime: 100, capacity: 20, entities: true } },
  })
  run(world, 0.5)
  let reads = 0
  Lifetime.span = new Proxy(Lifetime.span, {
    get(spans, key) {
      reads++
      return spans[key]
    },
  })
  stepParticles(world, 1 / 60)
  expect(particles(world, 'ash').length).toBe(20)
  expect(emitterStats(world, emitter).dropped).toBeGreaterThan(2000)
  expect(reads).toBeLessThan(5 * 20)
})

test.each([240, 30, 1])(
  'a death by contact makes its children once, at that moment (%d Hz)',
  (hertz) => {
    const { world } = scene(
      burst(1, {
        velocity: [0, -50, 0],
        collision: { response: 'die' },
        subEmitters: [
          { on: 'death', layer: 'ash' },
          { on: 'contact', layer: 'ash' },
        ],
        layers: { ash: { lifetime: 10 } },
      }),
      { position: [0, 5.5, 0] },
    )
    addCollider(world, { type: 'plane' })
    run(world, 1, hertz)
    const ash = particles(world, 'ash')
    expect(ash.length).toBe(2)
    for (const { age } of ash) expectNear(age, 1 - 5.5 / 50, 1e-3)
  },
)
