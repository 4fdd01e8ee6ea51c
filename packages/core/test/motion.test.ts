import { removeEntity } from 'bitecs'
import {
  addCollider,
  addForceField,
  sampleWindField,
  stepParticles,
  updateForceField,
} from 'mizzle'
import { describe, expect, test } from 'vitest'
import {
  burst,
  byId,
  distance,
  expectNear,
  expectUniform,
  GRAVITY,
  KERNELS,
  mean,
  newWorld,
  particles,
  run,
  scene,
  speedOf,
} from './scene'

describe.each(KERNELS)('%s', (kernel) => {
  function after(seconds, effect, { hertz = 60, fields = [], ...options } = {}) {
    const { world } = scene(effect, { kernel, ...options })
    for (const [field, placement] of fields) addForceField(world, field, placement)
    run(world, seconds, hertz)
    return particles(world)
  }

  test.each([30, 240])('a throw follows its parabola at %i Hz', (hertz) => {
    for (const p of after(
      2,
      { rate: 101, lifetime: 5, velocity: [3, 5, 0], gravity: GRAVITY },
      { hertz },
    )) {
      expectNear(p.x, 3 * p.age, 1e-3)
      expectNear(p.y, 5 * p.age - 4.905 * p.age ** 2, 1e-3)
    }
  })

  test.each([0.001, 0.5, 40, 5000, [0.2, 80]])(
    'drag %o and wind follow the closed form',
    (drag) => {
      const { world, batch, Drag } = scene(
        { rate: 50, lifetime: 5, velocity: [0, 4, 0], gravity: GRAVITY, wind: [6, 0, 0], drag },
        { kernel },
      )
      run(world, 2, 30)
      for (const [row, p] of particles(world).entries()) {
        const k = batch.has(Drag) ? batch.get(Drag).rate[row] : drag
        const settled = -Math.expm1(-k * p.age)
        expectNear(p.vx, 6 * settled, 1e-3)
        expectNear(p.x, 6 * (p.age - settled / k), 1e-3)
        expectNear(p.y, (-9.81 * p.age) / k + ((4 + 9.81 / k) * settled) / k, 2e-3)
      }
    },
  )

  test('mass divides drag, so wind carries dust and barely moves gravel', () => {
    const speed = (mass) =>
      after(1, burst(200, { drag: 5, mass, wind: [10, 0, 0] })).map(({ vx }) => vx)
    expectNear(speed(1)[0], 10 * (1 - Math.exp(-5)), 1e-3)
    expectNear(speed(500)[0], 10 * (1 - Math.exp(-0.01)), 1e-3)
    expectUniform(speed([10, 20]).map((vx) => -5 / Math.log(1 - vx / 10) / 10 - 1))
  })

  test('the speed limit holds', () => {
    const [p] = after(3, burst(1, { gravity: [0, -10, 0], maxSpeed: 5 }))
    expectNear(p.vy, -5, 1e-5)
    expectNear(p.y, -1.25 - 2.5 * 5, 0.01)
  })

  test('spin turns the angle', () => {
    const { world, batch, Spin } = scene(
      { rate: 300, lifetime: 5, angle: 10, spin: [-90, 90] },
      { kernel },
    )
    run(world, 1)
    const { angle, rate } = batch.get(Spin)
    for (const [row, { age }] of particles(world).entries())
      expectNear(angle[row], 10 + rate[row] * age, 1e-3)
    expectUniform([...rate.subarray(0, batch.count)].map((value) => value / 180 + 0.5))
  })

  test.each([0, 3])('a spiral circles the path without drifting from it, with drag %d', (drag) => {
    const effect = burst(50, {
      drag,
      wind: [0, drag && 1, 0],
      velocity: [0, 1, 0],
      spiral: { radius: 0.5, frequency: 2 },
    })
    for (const p of after(3.25, effect, { hertz: 120 })) expectNear(Math.hypot(p.x, p.z), 1, 0.02)
    for (const p of after(3, effect, { hertz: 30 }))
      expectNear(distance(p, { x: 0, y: 3, z: 0 }), 0, 0.03)
    const sideways = after(0.25, burst(50, { spiral: { radius: 1, axis: [1, 0, 0] } }))
    for (const p of sideways)
      expect([p.x, Math.hypot(p.y, p.z)]).toEqual([0, expect.closeTo(Math.SQRT2, 1)])
  })

  test('random acceleration has the strength given, favours no way, and turns as often as told', () => {
    const kept = after(1, burst(4000, { randomAcceleration: { strength: 2, frequency: 0 } }))
    expectNear(Math.sqrt(mean(kept.map((p) => speedOf(p) ** 2))), 2, 0.05)
    for (const axis of ['vx', 'vy', 'vz']) {
      expectNear(mean(kept.map((p) => p[axis])), 0, 0.06)
      expectNear(mean(kept.map((p) => p[axis] ** 2)), 4 / 3, 0.1)
    }
    expect(
      mean(
        after(1, burst(500, { randomAcceleration: { strength: 2, frequency: 5 } })).map(speedOf),
      ),
    ).toBeLessThan(0.2)
  })

  /** The acceleration at some points, read from the velocity that a short step gives. */
  function pushAt(places, turbulence, wait = 0) {
    const { world, batch, Position, Velocity } = scene(burst(places.length, { turbulence }), {
      kernel,
    })
    stepParticles(world, 0.001 + wait)
    for (const [k, axis] of ['x', 'y', 'z'].entries()) {
      batch.get(Position)[axis].set(places.map((place) => place[k]))
      batch.get(Velocity)[axis].fill(0)
    }
    stepParticles(world, 0.001)
    return particles(world).map((p) => [p.vx, p.vy, p.vz].map((v) => v * 1000))
  }

  test('turbulence has the strength given and no divergence, and obeys scale and frequency', () => {
    const places = Array.from({ length: 1500 }, (_, i) => [
      (i * 0.618) % 17,
      (i * 0.414) % 13,
      (i * 0.732) % 19,
    ])
    const still = { strength: 3, frequency: 0 }
    const push = pushAt(places, still)
    expectNear(Math.sqrt(mean(push.map((a) => Math.hypot(...a) ** 2))), 3, 0.15)
    const slopesAlong = (k, part) =>
      pushAt(
        places.map((p) => p.with(k, p[k] + 0.002)),
        still,
      ).map((a, i) => (a[part] - push[i][part]) / 0.002)
    const slopes = [0, 1, 2].map((k) => slopesAlong(k, k))
    const divergence = mean(
      places.map((_, i) => Math.abs(slopes[0][i] + slopes[1][i] + slopes[2][i])),
    )
    expect(divergence).toBeLessThan(0.01 * mean(slopesAlong(0, 1).map(Math.abs)))
    expectNear(
      pushAt([[2, 4, 6]], { ...still, scale: 4 })[0][0],
      pushAt([[1, 2, 3]], still)[0][0],
      1e-3,
    )
    expectNear(pushAt([[1, 2, 3]], still, 1)[0][0], pushAt([[1, 2, 3]], still)[0][0], 1e-3)
    expect(pushAt([[1, 2, 3]], { strength: 3 }, 1)[0][0]).not.toBeCloseTo(
      pushAt([[1, 2, 3]], { strength: 3 })[0][0],
      1,
    )
  })

  test('an inverse-square attractor holds a circular orbit', () => {
    const fields = [
      [{ type: 'attractor', strength: 100, falloff: 'inverseSquare' }, { position: [4, 0, 0] }],
    ]
    const [p] = after(5, burst(1, { velocity: [0, 5, 0] }), { fields, hertz: 30 })
    expectNear(distance(p, { x: 4 - 4 * Math.cos(6.25), y: 4 * Math.sin(6.25), z: 0 }), 0, 0.05)
  })

  test('a vortex swirls round its axis and pulls towards it, and fades to its radius', () => {
    const vortex = { type: 'vortex', strength: 3, pull: 2 }
    const kick = (field, placement = {}) =>
      after(0.1, burst(1, { offset: [10, 7, 0] }), { fields: [[field, placement]] })[0]
    expect(kick(vortex)).toMatchObject({
      vx: expect.closeTo(-0.2, 2),
      vy: 0,
      vz: expect.closeTo(-0.3, 2),
    })
    expectNear(kick({ ...vortex, axis: [0, -1, 0] }).vz, 0.3, 0.005)
    expectNear(kick(vortex, { rotation: [180, 0, 0] }).vz, 0.3, 0.005)
    expectNear(kick({ ...vortex, radius: 20 }).vz, -0.3 * 0.75, 0.005)
    expect(speedOf(kick({ ...vortex, radius: 9 }))).toBe(0)
  })

  test('a wind field has a log profile, and acts only on its group', () => {
    const fields = [
      [{ type: 'wind', velocity: [8, 0, 0], roughness: 0.03 }, { position: [0, 5, 0] }],
    ]
    for (const p of after(
      1,
      burst(200, { drag: 50, offset: [0, 26, 0], shape: { type: 'box', size: [0, 40, 0] } }),
      { fields },
    )) {
      expectNear(p.vx, (8 * Math.log((p.y - 5) / 0.03)) / Math.log(10 / 0.03), 0.02)
    }
    const grouped = [[{ type: 'wind', velocity: [8, 0, 0], group: 'fan', radius: 100 }]]
    expect(after(1, burst(1, { drag: 50 }), { fields: grouped })[0].vx).toBeCloseTo(0)
    expectNear(
      after(1, burst(1, { drag: 50, fields: ['fan'] }), { fields: grouped })[0].vx,
      8 * (1 - 0.078 ** 2),
      0.01,
    )
  })

  test('a field can be moved, retuned and removed', () => {
    const { world, Position } = scene(burst(1), { kernel })
    const field = addForceField(world, { type: 'attractor', strength: 1 })
    Position.x[field] = 1000
    run(world, 1)
    updateForceField(world, field, { strength: -3 })
    run(world, 1)
    removeEntity(world, field)
    run(world, 1)
    expectNear(particles(world)[0].vx, -2, 1e-4)
  })

  test.each([
    ['drag and wind', { drag: [0.1, 3], wind: [4, 0, 0] }],
    ['turbulence', { drag: 0.5, turbulence: { strength: 3, scale: 4 } }],
    ['wander', { randomAcceleration: { strength: 5 }, spiral: { radius: 0.3 } }],
    ['a speed limit', { maxSpeed: 6 }],
    ['bounces', { collision: { response: 'bounce', restitution: 0.7, friction: 0.1 } }],
  ])('30 Hz and 240 Hz agree to 1%% with %s', (_name, extra) => {
    const [slow, fast] = [30, 240].map((hertz) => {
      const { world } = scene(
        { rate: 200, lifetime: [1, 2], velocity: [[3, 5], 4, [-1, 1]], gravity: GRAVITY, ...extra },
        { kernel, position: [0, 1, 0] },
      )
      addCollider(world, { type: 'plane' })
      addForceField(world, { type: 'vortex', strength: 1, pull: 1 }, { position: [0, 0, 9] })
      run(world, 3, hertz)
      return byId(particles(world))
    })
    expect(slow.map(({ id }) => id)).toEqual(fast.map(({ id }) => id))
    for (const [i, p] of slow.entries())
      expect(distance(p, fast[i])).toBeLessThan(0.01 * 5 * p.age + 1e-5)
  })
})

test.each([0, 100_000])(
  'gusts stay within their peak and travel with the wind, %d m out',
  (east) => {
    const { world } = scene(burst(1, { drag: 1e4 }), { position: [east, 0, 0] })
    const field = addForceField(world, {
      type: 'wind',
      velocity: [10, 0, 0],
      gust: 4,
      gustLength: 50,
    })
    const speedAt = (x) => {
      const out = []
      sampleWindField(world, field, [x, 0, 0], out)
      return out[0]
    }
    const before = Array.from({ length: 3000 }, (_, x) => speedAt(east + x))
    expectNear(mean(before), 10, 0.05)
    expectNear(Math.max(...before), 13.8, 0.2)
    run(world, 2)
    for (const x of [0, 17, 90]) expectNear(speedAt(east + x + 20), before[x], 1e-3)
    const [p] = particles(world)
    expectNear(p.vx, speedAt(p.x), 0.01)
    updateForceField(world, field, { gustLength: 5 })
    expect(Math.abs(speedAt(east + 37) - before[17])).toBeGreaterThan(0.01)
  },
)

test('a steady wind is sampled as given', () => {
  const world = newWorld()
  const out = []
  sampleWindField(
    world,
    addForceField(world, { type: 'wind', velocity: [0, 0, -3] }, { rotation: [0, 90, 0] }),
    [5, 5, 5],
    out,
  )
  expect(out).toEqual([-3, 0, 0].map((v) => expect.closeTo(v)))
})
