import {
  addCollider,
  countParticles,
  cullSystem,
  integrateSystem,
  recycleSystem,
  spawnSystem,
} from 'mizzle'
import { describe, expect, test } from 'vitest'
import { burst, expectNear, KERNELS, mean, particles, run, scene } from './scene'

describe.each([
  [144, 30],
  [60, 20],
  [60, 50],
  [240, 60],
])('stepped at %i Hz, with a game that moves things at %i Hz', (hertz, ticks) => {
  /** Metres at 20 m/s, as of the last tick. */
  const placeAt = (time) => (20 * Math.floor(time * ticks + 1e-9)) / ticks

  function drive(effect) {
    const { world, emitter, Position } = scene({ lifetime: 9, ...effect }, { position: [0, 0, 0] })
    run(world, 3, hertz, (time) => {
      Position.x[emitter] = placeAt(time)
    })
    return world
  }

  test('particles inherit the true velocity', () => {
    const late = particles(drive({ rate: 500, inheritVelocity: 1 })).filter(({ age }) => age < 2)
    const speeds = late.map(({ vx }) => vx)
    expectNear(mean(speeds), 20, 0.5)
    expect(Math.max(...speeds.map((speed) => Math.abs(speed - 20)))).toBeLessThan(2)
  })

  test('rateOverDistance leaves an even trail', () => {
    const places = particles(drive({ rateOverDistance: 10 })).map(({ x }) => x)
    places.sort((a, b) => a - b)
    expectNear(places.length, 600, 12)
    for (let i = 50; i < places.length; i++) expectNear(places[i] - places[i - 1], 0.1, 0.002)
  })

  test('a collider strikes at its true speed', () => {
    const mote = burst(1, { collision: { response: 'bounce', restitution: 1 } })
    const { world, Position } = scene(mote, { position: [30, 0, 0] })
    const bat = addCollider(world, { type: 'box', size: [1, 1, 1], center: [0, 0, 0] })
    run(world, 2, hertz, (time) => {
      Position.x[bat] = placeAt(time)
    })
    expectNear(particles(world)[0].vx, 40, 3)
  })
})

test('a fast car that ticks slowly is not taken for a teleport, and its particles stop with it', () => {
  const effect = { rateOverDistance: 1, rate: 100, lifetime: 9, inheritVelocity: 1 }
  const { world, emitter, Position } = scene(effect, { position: [0, 0, 0] })
  run(world, 2, 144, (time) => {
    Position.x[emitter] = (90 * Math.floor(30 * time)) / 30
  })
  expectNear(countParticles(world), 380, 10)
  run(world, 0.5, 144)
  const speeds = particles(world).flatMap(({ age, vx }) => (age < 0.4 ? [vx] : []))
  expect(new Set(speeds)).toEqual(new Set([0]))
})

describe.each(KERNELS)('in tenfold slow motion (%s)', (kernel) => {
  test.each([
    ['drifting', {}],
    ['on the general path', { spin: 1, maxSpeed: 9 }],
    ['with a force rate', { forceRate: 5, drag: 1, wind: [0.07, 0, 0] }],
    ['near a collider', { collision: { response: 'bounce' } }],
  ])('a slow particle keeps its speed 1.5 km out, %s', (_, extra) => {
    const effect = burst(1, { velocity: [0.07, 0, 0], ...extra })
    const { world } = scene(effect, { kernel, position: [1500, 0, 0] })
    addCollider(world, { type: 'plane', center: [0, -0.1, 0] })
    run(world, 10, 1440)
    expectNear(particles(world)[0].x - 1500, 0.7, 0.02)
  })
})

describe.each(['bounce', 'slide'])(
  "under a game's own gravity, a particle set to %s",
  (response) => {
    test.each([
      { type: 'plane' },
      { type: 'box', size: [9, 1, 9], center: [0, -0.5, 0] },
      { type: 'mesh', positions: [-9, 0, -9, 20, 0, -9, -9, 0, 20] },
    ])('lands on a $type, and then makes no contact', (floor) => {
      const { world, batch, Velocity } = scene(burst(1, { collision: { response } }), {
        position: [0, 1, 0],
      })
      addCollider(world, floor)
      const contacts = Array.from({ length: 600 }, () => {
        spawnSystem(world, 1 / 60)
        batch.get(Velocity).y[0] -= 9.81 / 60
        integrateSystem(world, 1 / 60)
        cullSystem(world)
        recycleSystem(world)
        return batch.contacts.count
      })
      expect(contacts.slice(0, 60)).toContain(1)
      expect(contacts.slice(300)).not.toContain(1)
      expectNear(particles(world)[0].y, 0, 0.005)
    })
  },
)
