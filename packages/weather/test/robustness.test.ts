import { addEntity, createWorld, entityExists, getAllEntities, removeEntity } from 'bitecs'
import {
  addCollider,
  addEmitter,
  countParticles,
  disposeParticles,
  initParticles,
  particleComponents,
  queryParticles,
  setViewer,
} from 'mizzle'
import {
  advanceGround,
  configureWeather,
  disposeWeather,
  initWeather,
  pressTrack,
  sampleExposure,
  sampleGround,
  sampleHeight,
  weatherComponents,
  weatherSystem,
} from 'mizzle/weather'
import { describe, expect, it } from 'vitest'
import {
  drawn,
  error,
  falling,
  frame,
  makeWorld,
  mean,
  refusal,
  run,
  terrainOf,
  thrown,
} from './rig'

const STORM = { rain: 30, snow: 1, wind: { speed: 7, from: 300, gust: 12 } }

describe('the same weather', () => {
  const storm = (seed, prepare = (_world) => {}) => {
    const world = makeWorld(STORM, { budget: 2000 }, { seed })
    prepare(world)
    run(world, 1, { hz: 30, path: (t) => [10 * t, 1.5, 0] })
    return drawn(world).map(({ x, y, z }) => [x, y, z])
  }

  it('comes from the same seed, whatever else is in the world', () => {
    expect(storm(5, (world) => addEmitter(world, { rate: 0 }))).toEqual(storm(5))
    expect(storm(6)).not.toEqual(storm(5))
  })

  it('comes at 30 Hz and at 240 Hz', () => {
    const [slow, fast] = [30, 240].map((hz) => {
      const world = makeWorld({ ...STORM, snow: 0 }, { budget: 6000 })
      frame(world, 0)
      const start = new Map(falling(world).map((drop) => [drop.id, drop]))
      run(world, 0.5, { hz })
      const moved = new Map(falling(world).map((drop) => [drop.id, drop]))
      run(world, 1, { hz })
      return { start, moved, count: falling(world).length, splashes: thrown(world).length }
    })
    const clear = [...slow.start.values()].filter(
      ({ x, y, z }) => Math.hypot(x + 2, z) < 2 && y > 5 && y < 7,
    )
    expect(clear.length).toBeGreaterThan(10)
    for (const start of clear) {
      const [a, b] = [slow.moved.get(start.id), fast.moved.get(start.id)]
      const path = Math.hypot(a.x - start.x, a.y - start.y, a.z - start.z)
      expect(Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z)).toBeLessThan(0.01 * path)
    }
    expect(error(slow.count, fast.count)).toBeLessThan(0.02)
    expect(error(slow.splashes, fast.splashes)).toBeLessThan(0.25)
  })

  it('comes 100 km from the origin, with steps as even', () => {
    const [home, away] = [0, 100_000].map((x) => {
      const terrain = { ...terrainOf((east) => (east - x) / 10), center: [x, 0, x] }
      const world = makeWorld({ drizzle: 2 }, { budget: 10_000, terrain })
      addCollider(world, { type: 'box', center: [x, 3, x], size: [4, 0.1, 4] })
      run(world, 0.5, { path: (t) => [x + 4 * t - 2, 1.5, x] })
      const before = new Map(falling(world).map((drop) => [drop.id, drop]))
      frame(world, 1 / 240)
      const drops = falling(world).filter(({ id, y }) => y < before.get(id)?.y)
      const under = (east, y, z) => Math.abs(east - x) < 2 && Math.abs(z - x) < 2 && y < 3
      expect(falling(world, under)).toEqual([])
      for (const { id, y, vy } of drops)
        expect(error((y - before.get(id).y) * 240, vy)).toBeLessThan(0.01)
      return drops.length
    })
    expect(error(away, home)).toBeLessThan(0.02)
  })

  it('drifts as smoothly in a breeze after a drive of 100 km', () => {
    const world = makeWorld(
      { drizzle: 2, wind: { speed: 0.5, from: 270, gust: 0.5 } },
      { budget: 2000 },
    )
    run(world, 5, { hz: 30, path: (t) => [20_000 * t, 1.5, 0] })
    run(world, 1, { hz: 30 })
    const near = (x, y) => Math.abs(x - 100_000) < 4 && y > 1 && y < 4
    const before = new Map(falling(world, near).map((drop) => [drop.id, drop]))
    frame(world)
    const drops = falling(world, near).filter(({ id }) => before.has(id))
    expect(drops.length).toBeGreaterThan(100)
    for (const { id, x, vx } of drops)
      expect(error((x - before.get(id).x) * 60, vx)).toBeLessThan(0.03)
  })

  it('falls on the scalar kernel', () => {
    const [simd, scalar] = ['simd', 'scalar'].map((kernel) => {
      const world = makeWorld(STORM, { budget: 2000 }, { kernel })
      run(world, 1, { hz: 30 })
      return mean(falling(world), ({ y }) => y)
    })
    expect(error(scalar, simd)).toBeLessThan(0.02)
  })
})

describe('a long frame', () => {
  it('in a gale leaves as much rain upwind of the viewer as downwind', () => {
    const world = makeWorld(
      { rain: 50, wind: { speed: 20, from: 270, gust: 20 } },
      { budget: 20_000 },
    )
    run(world, 1, { hz: 6 })
    const side = (sign) =>
      falling(world, (x, y, z) => x * sign > 0 && Math.hypot(x, z) < 5 && y < 4)
    expect(error(side(-1).length, side(1).length)).toBeLessThan(0.15)
  })

  it.each([3, 1e9])('of %d s makes no clump and no burst of splashes', (dt) => {
    const world = makeWorld({ ...STORM, snow: 0 }, { budget: 30_000 })
    const layers = () =>
      [0, 2, 4].map(
        (y0) => falling(world, (x, y, z) => Math.hypot(x, z) < 5 && y > y0 && y < y0 + 2).length,
      )
    run(world, 1, { hz: 30 })
    const [before, splashes] = [layers(), thrown(world).length]
    frame(world, dt)
    expect(drawn(world, (_x, y) => !(y >= 0))).toEqual([])
    frame(world)
    for (const [i, count] of layers().entries()) expect(error(count, before[i])).toBeLessThan(0.2)
    expect(thrown(world).length).toBeLessThanOrEqual(splashes)
  })
})

describe('the life of weather', () => {
  it('ends with every entity gone, is safe twice, and can begin again', () => {
    const world = makeWorld({ ...STORM, hail: 5 }, { budget: 500, shelter: { size: [1, 1, 1] } })
    const { Drop } = weatherComponents(world)
    const own = addEntity(world)
    run(world, 0.2)
    disposeWeather(world)
    disposeWeather(world)
    expect([getAllEntities(world), countParticles(world)]).toEqual([[own], 0])
    expect(refusal(() => weatherSystem(world, 0)).field).toBe('world')
    initWeather(world, { rain: 5 }, { budget: 500 })
    frame(world)
    expect(queryParticles(world, [Drop])).toHaveLength(3)
    disposeParticles(world)
    disposeWeather(world)
    expect(getAllEntities(world)).toEqual([own])
  })

  it('goes on when the game removes its entities, and leaves those that reuse their ids', () => {
    const world = makeWorld(STORM, { budget: 2000, shelter: { size: [1, 1, 1] } })
    run(world, 0.2)
    const own = getAllEntities(world).map((entity) => {
      removeEntity(world, entity)
      return addEntity(world)
    })
    run(world, 0.2)
    expect(falling(world).length).toBeGreaterThan(1500)
    expect(drawn(world, (_x, y) => y < 0)).toEqual([])
    disposeWeather(world)
    expect(own.filter((entity) => entityExists(world, entity))).toEqual(own)
  })

  it('goes on when a system of the game writes NaN to some drops', () => {
    const world = makeWorld({ rain: 50 }, { budget: 2000 })
    for (let i = 0; i < 40; i++)
      addCollider(world, { type: 'sphere', center: [0, 50 + i, 0], radius: 1 })
    frame(world)
    queryParticles(world, [])[0].get(particleComponents(world).Position).x.fill(Number.NaN, 0, 50)
    run(world, 2, { hz: 30 })
    expect(falling(world, Number.isFinite).length).toBeGreaterThan(1500)
  })

  it('is apart in two worlds, and uses a position component of the game', () => {
    const Position = { x: new Float32Array(64), y: new Float32Array(64), z: new Float32Array(64) }
    const wet = makeWorld({ rain: 9 }, { budget: 500 }, { Position })
    const dry = makeWorld({}, { budget: 500 })
    for (const world of [wet, dry]) {
      setViewer(world, { position: [70, 1.5, 0] })
      frame(world)
      advanceGround(world, 100)
    }
    expect(mean(falling(wet), ({ x }) => x)).toBeCloseTo(70, -1)
    expect([countParticles(dry), sampleGround(dry, 0, 0).wetness]).toEqual([0, 0])
  })

  it('does not begin with bad input, and adds nothing', () => {
    const world = createWorld()
    expect(refusal(() => initWeather(world)).allowed).toMatch(/initParticles/)
    initParticles(world)
    for (const [options, field] of [
      [{ budget: 1e9 }, 'options.budget'],
      [{ budget: 1.5 }, 'options.budget'],
      [{ buget: 1 }, 'options.buget'],
      [{ style: { size: 0 } }, 'options.style.size'],
      [{ style: { colour: 'red' } }, 'options.style.colour'],
      [{ shelter: {} }, 'options.shelter.size'],
      [null, 'options'],
    ]) {
      expect(refusal(() => initWeather(world, {}, options)).field).toBe(field)
    }
    expect(getAllEntities(world)).toEqual([])
    initWeather(world)
    expect(refusal(() => initWeather(world)).allowed).toMatch(/disposeWeather/)
  })

  it('stays as it was when the world has no room for a shelter', () => {
    const world = makeWorld()
    refusal(() => {
      for (let x = 0; ; x++) addCollider(world, { type: 'sphere', center: [x, 0, 0], radius: 0.1 })
    })
    const options = { shelter: { size: [1, 1, 1] }, terrain: terrainOf(() => 7) }
    expect(refusal(() => configureWeather(world, options)).field).toBe('colliders')
    weatherSystem(world, 0.1)
    expect(sampleHeight(world, 0, 0)).toBe(0)
  })

  it('refuses bad numbers in each frame', () => {
    const world = makeWorld()
    const calls = {
      dt: () => weatherSystem(world, Number.NaN),
      seconds: () => advanceGround(world, -1),
      z: () => sampleGround(world, 0, undefined),
      point: () => sampleExposure(world, [0, 0]),
      out: () => sampleGround(world, 0, 0, null),
      width: () => pressTrack(world, 0, 0, 1, 1, 1e6),
      'options.groundTimeScale': () => configureWeather(world, { groundTimeScale: -1 }),
    }
    for (const [field, call] of Object.entries(calls)) expect(refusal(call).field).toBe(field)
  })
})
