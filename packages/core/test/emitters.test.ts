import {
  addComponent,
  addEntity,
  createWorld,
  entityExists,
  getAllEntities,
  query,
  removeEntity,
} from 'bitecs'
import {
  addCollider,
  addEmitter,
  addForceField,
  clearEmitter,
  countParticles,
  disposeParticles,
  emitParticles,
  emitterStats,
  initParticles,
  particleComponents,
  prewarmEmitter,
  queryParticles,
  startEmitter,
  stepParticles,
  stopEmitter,
  updateEmitter,
  wrapParticles,
} from 'mizzle'
import { describe, expect, test } from 'vitest'
import {
  burst,
  byId,
  distance,
  errorOf,
  expectNear,
  expectUniform,
  GRAVITY,
  KERNELS,
  newWorld,
  particles,
  run,
  scene,
} from './scene'

describe('control', () => {
  test('stop lets the air finish, start begins again, clear empties', () => {
    const { world, emitter } = scene(
      { rate: 100, bursts: [{ count: 7 }], lifetime: 1 },
      { paused: true },
    )
    const after = (seconds, action) => {
      action?.(world, emitter)
      run(world, seconds)
      return countParticles(world)
    }
    expect([
      after(1),
      after(0.5, startEmitter),
      after(0.25, stopEmitter),
      after(1),
      after(0.5, startEmitter),
      after(0.1, clearEmitter),
    ]).toEqual([0, 57, 57, 0, 57, 10])
  })

  test('a one-shot removes itself, unless it is kept to be fired again', () => {
    const world = newWorld()
    const [gone, kept] = [false, true].map((keep) =>
      addEmitter(world, burst(5, { lifetime: 0.5, spread: 90, speed: 1 }), { keep }),
    )
    run(world, 0.25)
    const first = particles(world).slice(5)
    run(world, 1)
    expect([entityExists(world, gone), emitterStats(world, kept).emitting]).toEqual([false, false])
    startEmitter(world, kept)
    run(world, 0.25)
    expect(particles(world)).toHaveLength(5)
    expect(particles(world)).not.toEqual(first)
  })

  test('prewarming gives what running would have, and shows every row as newborn once', () => {
    const effect = { rate: 200, lifetime: [1, 2], velocity: [0, 5, 0], gravity: GRAVITY }
    const [warm, ran] = [scene(effect), scene(effect)]
    prewarmEmitter(warm.world, warm.emitter)
    run(ran.world, 2)
    const expected = byId(particles(ran.world))
    expect(countParticles(warm.world)).toBe(expected.length)
    for (const [i, p] of byId(particles(warm.world)).entries())
      expectNear(distance(p, expected[i]), 0, 1e-3)
    stepParticles(warm.world, 0.01)
    expect([warm.batch.bornStart, warm.batch.bornEnd]).toEqual([0, warm.batch.count])
    const short = scene(effect)
    prewarmEmitter(short.world, short.emitter, 0.5)
    expect(countParticles(short.world)).toBe(100)
  })

  test('retuning keeps the particles, grows the pool and adds columns and layers', () => {
    const { world, emitter, batch, Drag } = scene({ rate: 100, lifetime: 10, velocity: [1, 0, 0] })
    run(world, 1)
    const before = particles(world)
    updateEmitter(world, emitter, { rate: 50_000, drag: [1, 2], layers: { extra: { rate: 10 } } })
    expect(particles(world)).toEqual(before)
    for (const rate of batch.get(Drag).rate.subarray(0, 100)) expectNear(rate, 1.5, 0.5)
    run(world, 0.5)
    expect(countParticles(world)).toBe(25_105)
    expect(particles(world)[0].vx).toBeLessThan(0.61)
    updateEmitter(world, emitter, { drag: undefined, layers: { extra: undefined } })
    expect([batch.has(Drag), queryParticles(world, []).length]).toEqual([false, 1])
  })

  test('one colour and size are uniform until asked for, and live rows keep theirs when retuned', () => {
    const { world, emitter, batch, Colour, Size } = scene({ rate: 100, colour: [1, 0, 0], size: 2 })
    run(world, 1.5)
    expect([Colour, Size].map((component) => batch.isUniform(component))).toEqual([true, true])
    updateEmitter(world, emitter, { colour: [0, 0, 1] })
    expect([Colour, Size].map((component) => batch.isUniform(component))).toEqual([false, true])
    run(world, 0.25)
    expect(particles(world).filter(({ r, size }) => r === 1 && size === 2)).toHaveLength(75)
    expect(particles(world).filter(({ b, size }) => b === 1 && size === 2)).toHaveLength(25)
    expect(batch.isUniform(Size)).toBe(false)
  })

  test('emitters of one effect share their settings, and a change to the object is seen', () => {
    const world = newWorld()
    const effect = { rate: 5, shape: { type: 'sphere', radius: 1 } }
    for (const each of [effect, effect, structuredClone(effect)]) addEmitter(world, each)
    effect.shape.radius = 2
    addEmitter(world, effect)
    const settings = queryParticles(world, []).map((batch) => batch.settings)
    expect([new Set(settings).size, settings.map(({ shape }) => shape.radius)]).toEqual([
      2,
      [1, 1, 1, 2],
    ])
    effect.rait = 1
    errorOf(() => addEmitter(world, effect))
  })

  test('a rate turned down to 0 stops, but does not end the emitter; a bad change changes nothing', () => {
    const { world, emitter, batch } = scene({ rate: 100, bursts: [{ count: 1 }], lifetime: 0.2 })
    updateEmitter(world, emitter, { rate: 0 })
    run(world, 1)
    expect([countParticles(world), entityExists(world, emitter)]).toEqual([0, true])
    for (const changes of [
      { rate: 5, lifetme: 1 },
      { rate: 5, entities: true },
    ])
      errorOf(() => updateEmitter(world, emitter, changes))
    expect(batch.settings.rate).toBe(0)
  })

  test('emitParticles makes rows at once, up to capacity, that live for ever if told to', () => {
    const { world, batch } = scene(
      { capacity: 10, lifetime: 'forever', velocity: [1, 0, 0] },
      { position: [0, 2, 0] },
    )
    expect([emitParticles(batch, 4), emitParticles(batch, 100), batch.count]).toEqual([0, 4, 10])
    run(world, 1)
    for (const p of particles(world))
      expect(p).toMatchObject({ x: expect.closeTo(1, 4), y: 2, span: Infinity })
    stepParticles(world, 1e6)
    expect(countParticles(world)).toBe(10)
  })
})

describe.each(KERNELS)('culling, %s', (kernel) => {
  const inBox = ({ x, y, z }) => Math.abs(x - 11) < 1 && Math.abs(y) < 2 && Math.abs(z) < 3
  test.each([
    [{ distance: 3 }, (p) => distance(p, { x: 10, y: 0, z: 0 }) <= 3],
    [{ plane: { center: [11, 0, 0], normal: [1, 1, 0] } }, (p) => p.x + p.y >= 11],
    [{ inside: { type: 'box', center: [11, 0, 0], size: [2, 4, 6] } }, (p) => !inBox(p)],
    [{ outside: { type: 'box', center: [11, 0, 0], size: [2, 4, 6] } }, inBox],
    [{ inside: { type: 'sphere', radius: 9 } }, (p) => distance(p) >= 9],
  ])('%o', (cull, lives) => {
    const [all, left] = [undefined, cull].map((each) => {
      const { world } = scene(
        burst(1001, { shape: { type: 'box', size: [8, 8, 8] }, cull: each }),
        { kernel, position: [10, 0, 0] },
      )
      stepParticles(world, 0.01)
      return byId(particles(world))
    })
    expect(left).toEqual(all.filter(lives))
    expect(left.length).toBeLessThan(900)
  })

  test('wrapping a range of rows leaves the others alone', () => {
    const { world, batch } = scene(burst(20, { offset: [9, 0, 0] }), { kernel })
    stepParticles(world, 1)
    const box = [
      [-2, -2, -2],
      [2, 2, 2],
    ]
    const { count, rows } = wrapParticles(batch, ...box, 3, 9)
    expect([...rows.subarray(0, count)]).toEqual([3, 4, 5, 6, 7, 8])
    expect(
      particles(world)
        .map(({ x }) => x)
        .join(''),
    ).toBe('99911111199999999999')
    expect(errorOf(() => wrapParticles(batch, ...box, 0, 21)).field).toBe('end')
    expect(errorOf(() => wrapParticles(batch, ...box, 10, 9)).field).toBe('start')
  })

  test('wrapping keeps a box evenly filled, and measure finds its bounds', () => {
    const { world, batch } = scene(
      burst(1003, { shape: { type: 'box', size: [4, 4, 4] }, velocity: [0, -1, 0], size: [1, 2] }),
      { kernel },
    )
    stepParticles(world, 1)
    const before = particles(world)
    const { count, rows, shiftY } = wrapParticles(batch, [-2, -2, -1], [2, 2, 3])
    expect([...rows.subarray(0, count)]).toEqual(
      before.flatMap(({ y, z }, i) => (y < -2 || z < -1 ? [i] : [])),
    )
    const after = particles(world)
    for (let i = 0; i < count; i++)
      expectNear(after[rows[i]].y, before[rows[i]].y + 4 * shiftY[i], 1e-5)
    expectUniform(after.map(({ z }) => (z + 1) / 4))
    const bounds = []
    batch.measure(bounds)
    const extreme = (pick, key) => pick(...after.map((p) => p[key]))
    expect(bounds).toEqual([
      ...['x', 'y', 'z'].map((key) => extreme(Math.min, key)),
      ...['x', 'y', 'z', 'size'].map((key) => extreme(Math.max, key)),
    ])
  })
})

describe('giving back', () => {
  const bufferOf = (world) =>
    queryParticles(world, []).at(-1).get(particleComponents(world).Position).x

  test('a removed emitter frees its memory, and its id carries nothing over', () => {
    const { world, emitter, batch } = scene({ rate: 1000 })
    run(world, 0.5)
    const { buffer, byteOffset } = bufferOf(world)
    removeEntity(world, emitter)
    expect([countParticles(world), batch.count, queryParticles(world, [])]).toEqual([0, 0, []])
    expect(addEntity(world)).toBe(emitter)
    run(world, 0.5)
    expect(countParticles(world)).toBe(0)
    addEmitter(world, { rate: 1000 })
    expect([bufferOf(world).buffer === buffer, bufferOf(world).byteOffset]).toEqual([
      true,
      byteOffset,
    ])
  })

  test('100,000 short effects of mixed sizes leave the memory as it began', () => {
    const world = newWorld()
    const effects = [10, 200, 70].map((count, i) => burst(count, { lifetime: 0.02 * (i + 1) }))
    const buffers = new Set()
    for (let frame = 0; frame < 1000; frame++) {
      for (let i = 0; i < 100; i++) addEmitter(world, effects[i % 3])
      buffers.add(bufferOf(world).buffer)
      stepParticles(world, 1 / 60)
    }
    run(world, 0.2)
    expect([buffers.size, getAllEntities(world).length]).toEqual([1, 0])
    addEmitter(world, { capacity: 70_000 })
    expect(buffers.has(bufferOf(world).buffer)).toBe(true)
  })

  test('disposing removes what is ours and nothing else, is safe twice, and allows a new start', () => {
    const { world, Position } = scene({ rate: 100, entities: true })
    const player = addEntity(world)
    addComponent(world, player, Position)
    addCollider(world, { type: 'plane' }, { attachTo: player })
    addForceField(world, { type: 'attractor', strength: 1 })
    run(world, 0.5)
    disposeParticles(world)
    disposeParticles(world)
    expect([...getAllEntities(world)]).toEqual([player])
    errorOf(() => countParticles(world))
    initParticles(world)
    expect(countParticles(world)).toBe(0)
  })

  test('two worlds never see each other', () => {
    const [a, b] = [scene({ rate: 100 }), scene({ rate: 100 })]
    run(a.world, 0.5)
    expect([countParticles(a.world), countParticles(b.world)]).toEqual([50, 0])
    errorOf(() => queryParticles(b.world, [a.Position]))
  })
})

describe('in a game’s own world', () => {
  function game() {
    const world = createWorld()
    const Position = { x: new Float32Array(64), y: new Float32Array(64), z: new Float32Array(64) }
    initParticles(world, { Position })
    const player = addEntity(world)
    addComponent(world, player, Position)
    return { world, Position, player }
  }

  test('its Position is adopted, and its entities are left alone', () => {
    const { world, Position, player } = game()
    const { Velocity, Lifetime } = particleComponents(world)
    for (const component of [Velocity, Lifetime]) addComponent(world, player, component)
    Object.assign(Velocity.x, { [player]: 5 })
    Object.assign(Lifetime.span, { [player]: 0 })
    const emitter = addEmitter(world, { rate: 30, velocity: [0, 1, 0], entities: true })
    Position.x[emitter] = 7
    run(world, 2)
    expect(particleComponents(world).Position).toBe(Position)
    expect([entityExists(world, player), Position.x[player]]).toEqual([true, 0])
    expect(query(world, [Position]).filter((entity) => Position.x[entity] === 7)).toHaveLength(31)
    expect(errorOf(() => addEmitter(world, { rate: 100, entities: true })).message).toMatch(
      /less than 64/,
    )
  })

  test('what is attached follows in place and turn, and ends with its anchor', () => {
    const { world, Position, player } = game()
    const { Rotation } = particleComponents(world)
    addComponent(world, player, Rotation)
    Rotation.y[player] = 90
    Position.x[player] = 10
    const emitter = addEmitter(
      world,
      { rate: 60, velocity: [0, 1, 0] },
      { attachTo: player, position: [2, 0, 0], rotation: [90, 0, 0] },
    )
    const shield = addCollider(world, { type: 'sphere', radius: 1 }, { attachTo: player })
    run(world, 0.5)
    for (const p of particles(world))
      expectNear(distance(p, { x: 10 + p.age, y: 0, z: -2 }), 0, 1e-4)
    Position.y[player] = 1
    run(world, 0.1)
    expect([Position.y[emitter], Position.y[shield]]).toEqual([1, 1])
    removeEntity(world, player)
    const stranger = addEntity(world)
    run(world, 0.1)
    expect([countParticles(world), entityExists(world, shield)]).toEqual([36, false])
    run(world, 1)
    expect([...getAllEntities(world)]).toEqual([stranger])
  })

  test('a 2D Position with no z works', () => {
    const world = createWorld()
    const Position = { x: [], y: [] }
    initParticles(world, { Position })
    addEmitter(world, burst(1, { velocity: [1, 2, 0], entities: true }), { position: [5, 0, 0] })
    run(world, 1)
    const [particle] = query(world, [particleComponents(world).Lifetime])
    expect([Position.x[particle], Position.y[particle]]).toEqual([
      expect.closeTo(6, 4),
      expect.closeTo(2, 4),
    ])
  })
})

test('retuning does not revive an emitter that has lost its anchor, or was stopped', () => {
  const world = newWorld()
  const anchor = addEmitter(world, {})
  const orphan = addEmitter(world, { rate: 100 }, { attachTo: anchor })
  const stopped = addEmitter(world, { rate: 100, duration: 0.1 }, { keep: true })
  run(world, 0.5)
  removeEntity(world, anchor)
  stopEmitter(world, stopped)
  run(world, 0.1)
  updateEmitter(world, orphan, { size: 2 })
  updateEmitter(world, stopped, { duration: 10 })
  run(world, 2)
  expect(entityExists(world, orphan)).toBe(false)
  expect(countParticles(world)).toBe(0)
})

test('emitParticles on an attached emitter starts from where the anchor is now', () => {
  const world = newWorld()
  const car = addEmitter(world, {})
  const gun = addEmitter(world, {}, { attachTo: car, position: [0, 1, 0] })
  addEmitter(world, {}, { attachTo: gun, position: [0, 0, 2] })
  particleComponents(world).Position.x[car] = 5
  emitParticles(queryParticles(world, [])[2], 1)
  expect(particles(world)).toMatchObject([{ x: 5, y: 1, z: 2 }])
})

test('a 2D anchor does not inherit the depth of the last entity with its id', () => {
  const Position = { x: [], y: [] }
  const world = newWorld({ Position })
  removeEntity(world, addEmitter(world, {}, { position: [0, 0, 9] }))
  const player = addEntity(world)
  addComponent(world, player, Position)
  Position.x[player] = Position.y[player] = 1
  addEmitter(world, burst(1), { attachTo: player })
  stepParticles(world, 0.01)
  expect(queryParticles(world, [])[0].get(Position).z[0]).toBe(0)
})

test('an option that is undefined makes no layer of the top level', () => {
  const { world } = scene({ rate: undefined, layers: { smoke: { rate: 1 } } })
  expect(queryParticles(world, []).map(({ layer }) => layer)).toEqual(['smoke'])
})
