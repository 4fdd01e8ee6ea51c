import { mat4 } from 'gl-matrix'
import {
  addEmitter,
  countParticles,
  emitterStats,
  particleComponents,
  setEmitterRateScale,
  setViewer,
  stepParticles,
  teleport,
} from 'mizzle'
import { describe, expect, test } from 'vitest'
import {
  burst,
  byId,
  expectNear,
  expectUniform,
  GRAVITY,
  mean,
  newborn,
  newWorld,
  particles,
  run,
  scene,
} from './scene'

const born = (effect, seconds, hertz = 60) => {
  const { world, emitter } = scene(effect, { keep: true })
  run(world, seconds, hertz)
  return emitterStats(world, emitter).born
}

describe('how many', () => {
  test.each([30, 60, 144, 240])('a steady flow holds rate × lifetime at %i Hz', (hertz) => {
    const { world, emitter } = scene({ rate: 20_000, lifetime: 3 })
    run(world, 5, hertz)
    expectNear(countParticles(world), 60_000, 1)
    expect(emitterStats(world, emitter)).toMatchObject({ born: 100_000, dropped: 0 })
  })

  test('the capacity worked out from rate and lifetime needs no growth, at 64 bytes or less', () => {
    const { world, emitter } = scene({ rate: 50_000, lifetime: [1.5, 2.5] })
    const { bytes } = emitterStats(world, emitter)
    run(world, 6, 30)
    expect(emitterStats(world, emitter)).toMatchObject({ bytes, dropped: 0 })
    expect(bytes / countParticles(world)).toBeLessThan(64)
  })

  test('a rate below one a frame keeps its fraction, and rate 0 makes nothing', () => {
    expect(born({ rate: 0.7 }, 10)).toBe(7)
    expect(born({ rate: 0 }, 2)).toBe(0)
  })

  test('a capacity that is too low thins the stream evenly, and says so', () => {
    const { world, emitter } = scene({ rate: 10_000, lifetime: 2, capacity: 1000 })
    run(world, 5, 60, () => expect(countParticles(world)).toBeLessThanOrEqual(1000))
    expectNear(countParticles(world), 1000, 2)
    expectUniform(particles(world).map(({ age }) => age / 2))
    expectNear(emitterStats(world, emitter).dropped, 47_500, 5)
  })

  test('a capacity of just rate × lifetime leaves no gap, and a burst stops at it', () => {
    const { world, emitter } = scene({ rate: 600, lifetime: 1, capacity: 600 })
    run(world, 4)
    expect(emitterStats(world, emitter).dropped).toBeLessThanOrEqual(1)
    expect(born(burst(100, { capacity: 30 }), 1)).toBe(30)
  })

  test.each([30, 144])('bursts fire on time, repeat and loop at %i Hz', (hertz) => {
    const repeating = { bursts: [{ time: 0.5, count: 10, repeat: 3, interval: 1 }] }
    expect([0.5, 1, 2, 9].map((time) => born(repeating, time, hertz))).toEqual([0, 10, 20, 30])
    expect(born({ bursts: [{ count: 3, interval: 0.25 }] }, 5, hertz)).toBe(60)
    expect(born({ bursts: [{ count: 7 }], duration: 0.5, loop: true }, 3, hertz)).toBe(42)
    expect(born({ bursts: [{ count: 1, interval: 0.1 }], duration: 1 }, 3, hertz)).toBe(10)
  })

  test('a burst count may vary', () => {
    expectNear(born({ bursts: [{ count: [10, 30], interval: 0.01 }] }, 10) / 1000, 20, 0.6)
  })

  test('duration ends the flow, and a ramp starts it as t²', () => {
    expect(born({ rate: 100, duration: 1.5 }, 4)).toBe(150)
    expectNear(born({ rate: 1000, ramp: 2 }, 1), 250, 1)
    expectNear(born({ rate: 1000, ramp: 2 }, 3, 30), 2000, 1)
  })

  test('variance moves the rate within its bounds, about its mean, at any frame rate', () => {
    const effect = { rate: 400, rateVariance: 0.5, lifetime: 0.1 }
    const { world, emitter } = scene(effect)
    const totals = Array.from({ length: 400 }, () => {
      run(world, 0.25)
      return emitterStats(world, emitter).born
    })
    const quarters = totals.map((total, i) => total - (totals[i - 1] ?? 0))
    expectUniform(quarters.map((count) => (count - 50) / 100))
    expectNear(born(effect, 100, 37), totals.at(-1), 1)
  })

  test('setEmitterRateScale scales the flow', () => {
    const { world, emitter } = scene({ rate: 100, lifetime: 10 })
    setEmitterRateScale(world, emitter, 3)
    run(world, 1)
    setEmitterRateScale(world, emitter, 0)
    run(world, 1)
    expect(countParticles(world)).toBe(300)
  })

  test('the rate follows the share of the screen that the effect covers', () => {
    const count = (position) => {
      const { world } = scene(
        { rate: 10_000, rateByScreenArea: { radius: 1, full: 0.1, least: 0.01 } },
        { position },
      )
      setViewer(world, {
        position: [0, 0, 0],
        viewProjection: mat4.perspective([], Math.PI / 2, 1, 0.1, 100),
      })
      run(world, 1)
      return countParticles(world)
    }
    // At 10 m, a 90° view is 20 m across: the disc covers π / 400 of it.
    expectNear(count([0, 0, -10]), (10_000 * (Math.PI / 400)) / 0.1, 1)
    expect(
      [
        [0, 0, -2],
        [0, 0, 10],
        [50, 0, -10],
      ].map(count),
    ).toEqual([10_000, 100, 100])
  })
})

describe('when and where', () => {
  test('births are spread through the frame', () => {
    const { world } = scene({ rate: 1000, velocity: [1, 0, 0] })
    stepParticles(world, 0.1)
    const xs = particles(world)
      .map(({ x }) => x)
      .sort((a, b) => a - b)
    expect(xs).toHaveLength(100)
    for (const [i, x] of xs.entries()) expectNear(x, (i + 0.5) / 1000, 1e-6)
  })

  test.each([{ rate: 1000 }, { rateOverDistance: 10 }])(
    'a fast emitter leaves no gaps with %o',
    (effect) => {
      const { world, emitter, Position } = scene(
        { ...effect, lifetime: 5 },
        { position: [0, 0, 0] },
      )
      run(world, 1, 30, (time) => {
        Position.x[emitter] = 100 * time
      })
      const xs = particles(world)
        .map(({ x }) => x)
        .sort((a, b) => a - b)
      expect(xs).toHaveLength(1000)
      for (const [i, x] of xs.entries()) expectNear(x, (i + 0.5) / 10, 1e-3)
    },
  )

  test('a turning emitter sweeps its births round, and takes the short way', () => {
    const { world, emitter, Rotation } = scene(
      { rate: 3600, lifetime: 5, offset: [1, 0, 0] },
      { position: [0, 0, 0] },
    )
    run(world, 1, 10, (time) => {
      Rotation.y[emitter] = (360 * time) % 360
    })
    for (const { x, z, age } of particles(world)) {
      expectNear(x, Math.cos(2 * Math.PI * (1 - age)), 1e-4)
      expectNear(z, -Math.sin(2 * Math.PI * (1 - age)), 1e-4)
    }
  })

  test('a teleport leaves no streak, whether it is too fast or declared', () => {
    const { world, emitter, Position } = scene({
      rate: 1000,
      rateOverDistance: 5,
      inheritVelocity: 1,
    })
    run(world, 0.1)
    Position.x[emitter] = 100
    run(world, 0.1)
    teleport(world, emitter, [101, 0, 0])
    run(world, 0.1)
    expect(new Set(particles(world).map(({ x }) => x))).toEqual(new Set([0, 100, 101]))
    expect(countParticles(world)).toBe(300)
  })

  test('teleportSpeed sets what counts as a jump', () => {
    const world = newWorld({ teleportSpeed: 1e5 })
    const emitter = addEmitter(world, { rateOverDistance: 1 }, { position: [0, 0, 0] })
    particleComponents(world).Position.x[emitter] = 100
    stepParticles(world, 1 / 60)
    expect(countParticles(world)).toBe(100)
  })

  test('particles inherit a share of the emitter’s velocity', () => {
    const { world, emitter, Position } = scene(
      { rate: 100, inheritVelocity: 0.5 },
      { position: [0, 0, 0] },
    )
    run(world, 0.5, 60, (time) => {
      Position.z[emitter] = 8 * time
    })
    for (const { vz } of particles(world)) expectNear(vz, 4, 1e-5)
  })

  test('local particles move and turn with their emitter, while gravity stays the world’s', () => {
    const { world, emitter, Position, Rotation } = scene(
      burst(1, { space: 'local', velocity: [1, 0, 0], gravity: GRAVITY }),
    )
    run(world, 1)
    Position.x[emitter] = 50
    Rotation.y[emitter] = 90
    run(world, 1)
    const [{ x, y, z }] = particles(world)
    expectNear(x, 50, 1e-4)
    expectNear(y, -9.81 * 2, 1e-3)
    expectNear(z, -2, 1e-4)
  })

  test('a pause changes nothing, and an hour makes neither a backlog nor a clump', () => {
    const { world, emitter } = scene({
      rate: 1000,
      lifetime: 2,
      velocity: [1, 0, 0],
      turbulence: { strength: 0.001 },
    })
    run(world, 1)
    const before = particles(world)
    stepParticles(world, 0)
    expect(particles(world)).toEqual(before)
    stepParticles(world, 3600)
    expectNear(countParticles(world), 2000, 1)
    expectUniform(particles(world).map(({ x }) => x / 2))
    expectNear(emitterStats(world, emitter).born, 3000, 1)
  })

  test('100 km out, the origin follows and paths are as exact as at home', () => {
    const effect = burst(1, { velocity: [0.01, 0, 0] })
    const { world, batch } = scene(effect, { position: [100_000.25, 0, -900] })
    run(world, 1)
    expectNear(particles(world)[0].x, 100_000.26, 1e-3)
    expect(batch.origin[2]).toBe(0)
  })
})

describe('starting values', () => {
  test('each range is uniform, and none follows another', () => {
    const all = newborn(5000, {
      lifetime: [1, 3],
      size: [0.5, 1],
      velocity: [[-1, 1], 7, [2, 4]],
      colour: ['#ff000000', [0, 0, 1]],
    })
    const values = [
      (p) => (p.span - 1) / 2,
      (p) => (p.size - 0.5) * 2,
      (p) => (p.vx + 1) / 2,
      (p) => (p.vz - 2) / 2,
      (p) => p.b,
      (p) => p.id,
    ].map((of) => all.map(of))
    for (const [i, list] of values.entries()) {
      expectUniform(list)
      for (const other of values.slice(0, i))
        expectNear(mean(list.map((value, k) => value * other[k])), 0.25, 0.012)
    }
    for (const p of all)
      expect([p.vy, p.g, Math.abs(p.r + p.b - 1) < 1e-6, p.a]).toEqual([7, 0, true, p.b])
  })

  test('a seed repeats bit for bit, and another seed differs', () => {
    const effect = {
      rate: 500,
      lifetime: [0.2, 1],
      speed: [1, 2],
      spread: 90,
      turbulence: { strength: 3 },
    }
    const [a, b, c] = [1, 1, 2].map((seed) => {
      const { world } = scene(effect, { seed })
      run(world, 2)
      return particles(world)
    })
    expect(a).toEqual(b)
    expect(a).not.toEqual(c)
  })

  test('two instances differ, adding one changes no other, and a given seed makes twins', () => {
    const effect = { rate: 100, lifetime: 5, speed: 1, spread: 180 }
    const lists = (...options) => {
      const world = newWorld()
      for (const each of options) addEmitter(world, effect, each)
      run(world, 1)
      const all = particles(world)
      return options.map((_, i) => byId(all.slice(100 * i, 100 * i + 100)))
    }
    const [alone] = lists({})
    const [twin, first, second, otherTwin] = lists({ seed: 0 }, {}, {}, { seed: 0 })
    expect(first).toEqual(alone)
    expect(second).not.toEqual(first)
    expect(twin).toEqual(otherTwin)
    expect(twin).not.toEqual(first)
  })
})
