import { removeEntity } from 'bitecs'
import fc from 'fast-check'
import {
  addCollider,
  countParticles,
  queryColliders,
  raycast,
  stepParticles,
  teleport,
} from 'mizzle'
import { describe, expect, test } from 'vitest'
import {
  burst,
  byId,
  distance,
  errorOf,
  expectNear,
  GRAVITY,
  KERNELS,
  newWorld,
  particles,
  run,
  scene,
} from './scene'

const hitOf = (world, from, to) => {
  const hit = { distance: 0, point: [], normal: [], collider: 0 }
  return raycast(world, from, to, hit) ? hit : undefined
}
const near = (values) => values.map((value) => expect.closeTo(value, 3))

/** y = x / 2 over 20 m × 20 m. */
const slope = {
  type: 'heightfield',
  size: [20, 20],
  columns: 5,
  rows: 3,
  heights: Array.from({ length: 15 }, (_, i) => (i % 5) * 2.5 - 5),
}

function contactsOver(world, batch, seconds, hertz = 60) {
  const all = []
  for (let i = 0; i < seconds * hertz; i++) {
    stepParticles(world, 1 / hertz)
    const { count, ...columns } = batch.contacts
    for (let n = 0; n < count; n++) {
      all.push({
        time: (i + 1) / hertz - columns.ago[n],
        ...Object.fromEntries(Object.entries(columns).map(([key, column]) => [key, column[n]])),
      })
    }
  }
  return all
}

describe('geometry', () => {
  const s = Math.SQRT1_2
  test.each([
    [{ type: 'plane', center: [0, 1, 0], normal: [1, 1, 0] }, -2, [s, s, 0]],
    [{ type: 'sphere', radius: 5 }, 4, [0.6, 0.8, 0]],
    [{ type: 'box', center: [3, 0, 0], size: [1, 3, 1] }, 1.5, [0, 1, 0]],
    [
      { type: 'box', center: [2, 0, 0], size: [4, 4, 4], rotation: [0, 0, 45] },
      2 / s - 1,
      [s, s, 0],
    ],
    [slope, 1.5, [-1 / Math.sqrt(5), 2 / Math.sqrt(5), 0]],
    [{ ...slope, center: [-20, 1, 0], extend: true }, 6, [0, 1, 0]],
  ])('a drop at x = 3 meets %o where it should', (collider, y, normal) => {
    const { world, batch } = scene(
      burst(1, { velocity: [0, -10, 0], collision: { response: 'die' } }),
      { position: [3, 10, 0] },
    )
    const entity = addCollider(world, collider)
    expect(hitOf(world, [3, 10, 0], [3, -10, 0])).toEqual({
      distance: expect.closeTo(10 - y, 4),
      point: near([3, y, 0]),
      normal: near(normal),
      collider: entity,
    })
    const [contact, ...more] = contactsOver(world, batch, 2)
    expect(more).toEqual([])
    expect([
      contact.x,
      contact.y,
      contact.time,
      contact.speed,
      contact.normalX,
      contact.velocityY,
    ]).toEqual(near([3, y, (10 - y) / 10, 10 * normal[1], normal[0], -10]))
    expect([contact.collider, contact.row, countParticles(world)]).toEqual([entity, -1, 0])
  })

  test('a heightfield ends at its edge, which is a wall', () => {
    const world = newWorld()
    addCollider(world, slope)
    expect(hitOf(world, [11, 10, 0], [11, -10, 0])).toBeUndefined()
    expect(hitOf(world, [15, 0, 0], [0, 0, 0])).toMatchObject({ distance: 5, normal: [1, 0, 0] })
    expect(hitOf(world, [5, 0, 0], [5, 9, 0]).distance).toBe(0)
  })

  test('rays over rough terrain stop where fine marching does', () => {
    const heights = Array.from({ length: 81 }, (_, i) => Math.fround(2 * Math.sin(i * i)))
    const world = newWorld()
    addCollider(world, {
      type: 'heightfield',
      size: [8, 8],
      columns: 9,
      rows: 9,
      heights,
      extend: true,
    })
    const ground = (x, z) => {
      const [u, v] = [x, z].map((value) => Math.min(8 - 1e-9, Math.max(0, value + 4)))
      const at = (i, j) => heights[(Math.floor(v) + j) * 9 + Math.floor(u) + i]
      const [a, b] = [u % 1, v % 1]
      return a + b <= 1
        ? at(0, 0) * (1 - a - b) + at(1, 0) * a + at(0, 1) * b
        : at(1, 1) * (a + b - 1) + at(1, 0) * (1 - b) + at(0, 1) * (1 - a)
    }
    const place = fc.integer({ min: -60, max: 60 }).map((n) => n / 10)
    fc.assert(
      fc.property(place, place, place, place, place, (x0, z0, x1, y1, z1) => {
        const [from, to] = [
          [x0, 2.01, z0],
          [x1, y1 / 2 + 0.013, z1],
        ]
        const length = Math.hypot(...from.map((value, k) => value - to[k]))
        const clearance = (t) => {
          const [x, y, z] = from.map((value, k) => value + (to[k] - value) * t)
          return y - ground(x, z)
        }
        const t = (hitOf(world, from, to)?.distance ?? Infinity) / length
        if (t <= 1) expectNear(clearance(t), 0, 1e-6)
        let lowest = Infinity
        for (let before = 0; before < Math.min(1, t); before += 0.002)
          lowest = Math.min(lowest, clearance(before))
        expect(lowest).toBeGreaterThan(-1e-6)
      }),
      { seed: 1, numRuns: 400 },
    )
  })

  test('the grid finds the first of 500 scattered spheres, as testing each does', () => {
    const world = newWorld()
    const place = fc.tuple(
      ...[0, 1, 2].map(() => fc.noBias(fc.integer({ min: -300, max: 300 })).map((n) => n / 10)),
    )
    const spheres = fc
      .sample(place, { seed: 2, numRuns: 500 })
      .map((center, i) => ({ type: 'sphere', center, radius: i === 7 ? 12 : 0.53 + (i % 3) / 2 }))
    for (const sphere of spheres) addCollider(world, sphere)
    fc.assert(
      fc.property(place, place, (from, to) => {
        const length = Math.hypot(...from.map((value, k) => to[k] - value))
        const entries = spheres.map(({ center, radius }) => {
          const along = center.reduce(
            (sum, value, k) => sum + ((value - from[k]) * (to[k] - from[k])) / length,
            0,
          )
          const away = Math.hypot(...center.map((value, k) => value - from[k]))
          const entry = along - Math.sqrt(radius ** 2 - away ** 2 + along ** 2)
          return away < radius ? 0 : entry >= 0 && entry <= length ? entry : Infinity
        })
        expect(hitOf(world, from, to)?.distance ?? Infinity).toBeCloseTo(Math.min(...entries), 5)
      }),
      { seed: 3, numRuns: 300 },
    )
  })

  test('queryColliders follows adding, moving and removing', () => {
    const { world, Position } = scene({})
    const box = addCollider(world, { type: 'box', size: [2, 4, 6], rotation: [0, 90, 0] })
    const list = queryColliders(world)
    Position.x[box] = 10
    stepParticles(world, 0.1)
    expect(queryColliders(world)).toBe(list)
    expect(list[0]).toMatchObject({
      entity: box,
      type: 'box',
      moves: 1,
      min: near([7, -2, -1]),
      max: near([13, 2, 1]),
    })
    removeEntity(world, box)
    expect(queryColliders(world)).toEqual([])
    expect(errorOf(() => addCollider(world, { ...slope, rows: 4 })).message).toMatch(
      /heights.length is 15.*20/,
    )
  })
})

describe.each(KERNELS)('%s', (kernel) => {
  const rain = (count, response, effect = {}) =>
    burst(count, { shape: { type: 'box', size: [20, 4, 20] }, collision: { response }, ...effect })

  test.each([
    [50, 0],
    [3000, 0],
    [3000, 100_000],
  ])(
    '%i drops at 50 m/s do not pass a 1 cm roof %d m out, nor the road below it',
    (count, east) => {
      const { world } = scene(rain(count, 'stick', { velocity: [0, -50, 0] }), {
        kernel,
        position: [east, 10, 0],
      })
      addCollider(world, { type: 'box', center: [east + 10, 5, 0], size: [20, 0.01, 30] })
      addCollider(world, { type: 'plane' })
      run(world, 1, 30)
      expect(countParticles(world)).toBe(count)
      for (const { x, y } of particles(world)) expectNear(y, x > east ? 5.005 : 0, 1e-3)
    },
  )

  test('under a bridge there is a ceiling above and a road below', () => {
    const { world } = scene(
      rain(2000, 'bounce', { speed: [1, 30], spread: 180, gravity: GRAVITY }),
      { kernel, position: [0, 2.5, 0] },
    )
    addCollider(world, { type: 'box', center: [0, 5, 0], size: [1000, 0.01, 1000] })
    addCollider(world, {
      type: 'heightfield',
      size: [10, 10],
      columns: 2,
      rows: 2,
      heights: [0, 0, 0, 0],
      extend: true,
    })
    run(world, 2, 30)
    const heights = particles(world).map(({ y }) => y)
    expect([Math.min(...heights) >= 0, Math.max(...heights) < 5, heights.length]).toEqual([
      true,
      true,
      2000,
    ])
  })

  test('the occupancy map misses nothing that exact tests find', () => {
    const landings = (capacity) => {
      const effect = rain(400, 'stick', { speed: [2, 40], spread: 180, gravity: GRAVITY })
      // A pool gets a map once it has rows enough, as it does here for a burst that never comes.
      const { world, Position } = scene(
        { ...effect, capacity, bursts: [{ count: 400 }, { time: 99, count: capacity }] },
        { kernel, position: [0, 9, 0] },
      )
      addCollider(world, { ...slope, size: [60, 60], extend: true })
      addCollider(world, { type: 'plane', center: [25, 0, 0], normal: [-1, -0.2, 0.3] })
      const boxes = Array.from({ length: 60 }, (_, i) =>
        addCollider(world, {
          type: 'box',
          center: [((i * 7) % 41) - 20, (i * 5) % 13, ((i * 11) % 37) - 18],
          size: [2, 0.1, 3],
          rotation: [i * 9, i * 20, 0],
        }),
      )
      run(world, 3, 60, (time) => {
        Position.x[boxes[3]] = 8 * time
      })
      return byId(particles(world))
    }
    expect(landings(5000)).toEqual(landings(400))
  })

  test.each([30, 240])(
    'a bounce keeps restitution² of its height, and comes to rest in silence, at %i Hz',
    (hertz) => {
      const { world, batch } = scene(
        burst(1, {
          gravity: GRAVITY,
          collision: { response: 'bounce', restitution: 0.6, radius: 0.5 },
        }),
        { kernel, position: [0, 5.5, 0] },
      )
      addCollider(world, { type: 'plane' })
      const [first, second] = contactsOver(world, batch, 6, hertz)
      const impact = Math.sqrt(2 * 9.81 * 5)
      expectNear(first.speed, impact, 0.01)
      expectNear(first.y, 0, 1e-3)
      expectNear(second.speed, 0.6 * impact, 0.02)
      expectNear(second.time - first.time, (2 * 0.6 * impact) / 9.81, 0.005)
      expect(contactsOver(world, batch, 1, hertz)).toEqual([])
      expectNear(particles(world)[0].y, 0.5, 1e-3)
    },
  )

  test('friction takes μ(1 + e) of the impact speed off a bounce', () => {
    const { world } = scene(
      burst(1, {
        velocity: [5, -4, 0],
        collision: { response: 'bounce', restitution: 0.5, friction: 0.25 },
      }),
      { kernel, position: [0, 1, 0] },
    )
    addCollider(world, { type: 'plane' })
    run(world, 1)
    expect(particles(world)[0]).toMatchObject({
      vx: expect.closeTo(3.5, 4),
      vy: expect.closeTo(2, 4),
    })
  })

  test.each([
    [30, 0.2],
    [240, 0.2],
    [60, 0.6],
  ])('a slide gains g(sin θ − μ cos θ) at %i Hz, μ = %d', (hertz, friction) => {
    const { world } = scene(
      burst(1, { gravity: GRAVITY, collision: { response: 'slide', friction } }),
      { kernel, position: [8, 4, 1] },
    )
    addCollider(world, slope)
    run(world, 2, hertz)
    const [p] = particles(world)
    expectNear(
      distance(p, { x: 8, y: 4, z: 1 }),
      Math.max(0, (2 * 9.81 * (1 - 2 * friction)) / Math.sqrt(5)),
      0.04,
    )
    expectNear(p.y, p.x / 2, 1e-3)
  })

  test('a thin bat that moves hits a still particle away at twice its speed; a teleported one does not', () => {
    const swing = (move) => {
      const { world, Position } = scene(
        burst(1, { collision: { response: 'bounce', restitution: 1 } }),
        { kernel },
      )
      const bat = addCollider(world, { type: 'box', center: [-3.3, 0, 0], size: [0.01, 1, 1] })
      run(world, 0.5, 30, (time) => move(world, bat, Position, 30 * time - 3.3))
      return particles(world)[0]
    }
    const hit = swing((_world, bat, Position, x) => {
      Position.x[bat] = x
    })
    expectNear(hit.vx, 60, 1e-3)
    expectNear(hit.x, 60 * (0.5 - 0.11), 0.02)
    expect(swing((world, bat, _Position, x) => teleport(world, bat, [x, 0, 0])).vx).toBeCloseTo(0)
  })

  test('what is stuck rides with its collider, and falls when it goes', () => {
    const { world, Position, Rotation } = scene(
      burst(1, { gravity: GRAVITY, collision: { response: 'stick' } }),
      { kernel, position: [1, 2, 0] },
    )
    const deck = addCollider(world, { type: 'box', size: [4, 2, 4] })
    run(world, 1)
    run(world, 1, 60, (time) => {
      Position.z[deck] = 5 * time
      Rotation.y[deck] = 90 * time
    })
    expectNear(distance(particles(world)[0], { x: 0, y: 1, z: 4 }), 0, 1e-3)
    run(world, 0.1)
    removeEntity(world, deck)
    addCollider(world, { type: 'sphere', center: [99, 0, 0], radius: 1 })
    run(world, 1)
    expectNear(particles(world)[0].y, 1 - 4.905, 1e-2)
  })

  test('hide reports one contact for each, with its row, and flies on', () => {
    const { world, batch } = scene(rain(1000, 'hide', { velocity: [0, -10, 0] }), {
      kernel,
      position: [0, 3, 0],
    })
    addCollider(world, { type: 'plane' })
    expect(new Set(contactsOver(world, batch, 1).map(({ row }) => row)).size).toBe(1000)
    for (const { y, a } of particles(world)) expect([y < -4, a]).toEqual([true, 0])
  })

  test('with no collision setting they pass, and born on the ground they may leave it', () => {
    const outcome = (effect) => {
      const { world } = scene(burst(1, effect), { kernel, position: [0, -1e-6, 0] })
      addCollider(world, { type: 'plane' })
      run(world, 1)
      return particles(world)[0].y
    }
    expectNear(outcome({ velocity: [0, -1, 0] }), -1, 1e-4)
    expectNear(outcome({ velocity: [0, 1, 0], collision: { response: 'die' } }), 1, 1e-4)
  })
})

test.each([
  [240, {}],
  [60, { maxSpeed: 100 }],
  [10, {}],
])('a moving box strikes alike however the frame is split (%d Hz, %j)', (hertz, extra) => {
  const { world, Position } = scene(
    burst(1, { collision: { response: 'bounce', restitution: 1 }, ...extra }),
  )
  const box = addCollider(world, { type: 'box', center: [-4.03, 0, 0], size: [4, 4, 4] })
  run(world, 1, hertz, (time) => {
    Position.x[box] = -4.03 + 5 * time
  })
  const [struck] = particles(world)
  expectNear(struck.vx, 10, 0.01)
  expectNear(struck.x, 10 * (1 - 2.03 / 5), 0.01)
})

test('a stuck particle in local space stays on its collider as the emitter moves and turns', () => {
  const { world, emitter, Position, Rotation } = scene(
    burst(1, { space: 'local', velocity: [2, -2, 0], collision: { response: 'stick' } }),
    { position: [0, 1, 0] },
  )
  addCollider(world, { type: 'plane' })
  run(world, 1)
  run(world, 1, 60, (time) => {
    Position.y[emitter] = 1 + time
    Rotation.y[emitter] = 90 * time
  })
  const [{ x, y, z }] = particles(world)
  expectNear(Math.hypot(x - 1, y, z), 0, 1e-3)
})
