import {
  addComponent,
  addEntity,
  createRelation,
  entityExists,
  getAllEntities,
  hasComponent,
  observe,
  onAdd,
  onRemove,
  query,
  removeComponent,
  removeEntity,
} from 'bitecs'
import {
  addCollider,
  addEmitter,
  countParticles,
  cullSystem,
  emitParticles,
  integrateSystem,
  particleComponents,
  queryParticles,
  recycleSystem,
  registerParticleComponent,
  spawnSystem,
  stepParticles,
  updateEmitter,
  wrapParticles,
} from 'mizzle'
import { describe, expect, test } from 'vitest'
import {
  burst,
  byId,
  errorOf,
  expectNear,
  expectUniform,
  GRAVITY,
  newWorld,
  particles,
  run,
  scene,
} from './scene'

function heated(effect) {
  const world = newWorld()
  const Heat = { kelvin: [], id: new Uint32Array(4096), mood: new Int8Array(4096) }
  registerParticleComponent(world, 'Heat', Heat)
  const emitter = addEmitter(world, {
    components: { Heat: { kelvin: [900, 1400], mood: [-1, 1] } },
    ...effect,
  })
  return { world, emitter, Heat, ...particleComponents(world) }
}

describe('custom components', () => {
  test('start from their ranges, in columns of the right type, on just the emitters that ask', () => {
    const { world, emitter, Heat } = heated(burst(1000))
    addEmitter(world, burst(5))
    stepParticles(world, 0.1)
    const [batch, ...others] = queryParticles(world, [Heat])
    const { kelvin, id, mood } = batch.get(Heat)
    expect([batch.emitter, others, kelvin.constructor, id.constructor, mood.constructor]).toEqual([
      emitter,
      [],
      Float32Array,
      Uint32Array,
      Int32Array,
    ])
    expectUniform([...kelvin.subarray(0, 1000)].map((value) => (value - 900) / 500))
    expect([new Set(mood.subarray(0, 1000)), new Set(id.subarray(0, 1000))]).toEqual([
      new Set([-1, 0, 1]),
      new Set([0]),
    ])
    errorOf(() => queryParticles(world, [])[1].get(Heat))
  })

  test.each([false, true])(
    'a system sees each row born once and dying once, with its values (entities: %s)',
    (entities) => {
      const { world, Heat, Lifetime } = heated({
        rate: 700,
        lifetime: [0.005, 0.5],
        duration: 2,
        entities,
      })
      const dead = []
      let ids = 0
      for (let frame = 0; frame < 200; frame++) {
        spawnSystem(world, 1 / 60)
        for (const batch of queryParticles(world, [Heat])) {
          const { id, kelvin } = batch.get(Heat)
          for (let row = batch.bornStart; row < batch.bornEnd; row++) {
            id[row] = ++ids
            kelvin[row] = batch.get(Lifetime).span[row]
          }
        }
        integrateSystem(world, 1 / 60)
        cullSystem(world)
        for (const batch of queryParticles(world, [Heat])) {
          for (const row of batch.dying.subarray(0, batch.dyingCount)) {
            dead.push(batch.get(Heat).id[row])
            expect(batch.get(Heat).kelvin[row]).toBe(batch.get(Lifetime).span[row])
          }
        }
        recycleSystem(world)
      }
      expect(dead.sort((a, b) => a - b)).toEqual(Array.from({ length: 1400 }, (_, i) => i + 1))
    },
  )

  test('after a whole step, the newborn are still one range', () => {
    const { world, batch } = scene({ rate: 3000, lifetime: [0.01, 0.3] })
    run(world, 1, 20)
    const young = particles(world).flatMap(({ age }, row) => (age < 0.05 ? [row] : []))
    expect([young[0], young.at(-1) + 1, young.length]).toEqual([
      batch.bornStart,
      batch.bornEnd,
      batch.bornEnd - batch.bornStart,
    ])
  })

  test('kill works before or after culling, and twice', () => {
    const { world, batch } = scene(burst(10))
    stepParticles(world, 0.1)
    const before = particles(world)
    batch.kill(7)
    cullSystem(world)
    for (const row of [2, 9, 2, 7]) batch.kill(row)
    recycleSystem(world)
    expect(byId(particles(world))).toEqual(
      byId(before.filter((_, row) => ![2, 7, 9].includes(row))),
    )
    errorOf(() => batch.kill(7))
  })

  test('NaN from a system harms only its own particles', () => {
    const effect = {
      rate: 2000,
      gravity: GRAVITY,
      turbulence: { strength: 1 },
      collision: { response: 'bounce' },
    }
    const [clean, spoilt] = [false, true].map((spoils) => {
      const { world, batch, Position, Velocity, Lifetime } = scene(effect, { position: [0, 1, 0] })
      addCollider(world, {
        type: 'heightfield',
        size: [9, 9],
        columns: 2,
        rows: 2,
        heights: [0, 0, 0, 0],
      })
      run(world, 0.5)
      const victims = particles(world)
        .slice(0, 4)
        .map(({ id }) => id)
      if (spoils) {
        batch.get(Position).x[0] = Number.NaN
        batch.get(Velocity).y[1] = Number.NaN
        batch.get(Lifetime).age[2] = Number.NaN
        batch.get(Velocity).x[3] = Infinity
      }
      run(world, 0.3)
      return byId(particles(world).filter(({ id }) => !victims.includes(id)))
    })
    expect(spoilt).toEqual(clean)
  })
})

describe('entity particles', () => {
  const effect = {
    rate: 500,
    lifetime: [0.5, 1],
    speed: [1, 3],
    spread: 60,
    gravity: GRAVITY,
    drag: [0, 1],
  }

  test('are the same particles, found by a query, with their values in the stores', () => {
    const [rows, entities] = [false, true].map((each) =>
      scene({ ...effect, entities: each }, { position: [5000, 0, 0] }),
    )
    for (const { world } of [rows, entities]) run(world, 2)
    const { world, batch, Position, Lifetime, Colour } = entities
    const expected = particles(rows.world)
    expect(particles(world)).toEqual(expected)
    expect(new Set(query(world, [Position, Lifetime]))).toEqual(
      new Set(batch.entities.subarray(0, batch.count)),
    )
    for (const [row, { x, age }] of expected.entries()) {
      const entity = batch.entities[row]
      expect([Position.x[entity], Lifetime.age[entity], Colour.a[entity]]).toEqual([x, age, 1])
    }
  })

  test('follow the closed form when plain, and can be killed through the batch', () => {
    const { world, batch, Position } = scene({
      rate: 100,
      lifetime: 5,
      velocity: [3, 5, 0],
      gravity: GRAVITY,
      entities: true,
    })
    run(world, 1)
    const victim = batch.entities[0]
    batch.kill(0)
    stepParticles(world, 0)
    expect([countParticles(world), entityExists(world, victim)]).toEqual([99, false])
    for (const [row, { x, y, age }] of particles(world).entries()) {
      expectNear(x, 3 * age, 1e-4)
      expectNear(y, 5 * age - 4.905 * age ** 2, 1e-4)
      expectNear(Position.y[batch.entities[row]], y, 1e-6)
    }
  })

  test('take writes through the store and through the batch in one frame', () => {
    const { world, Position, Velocity, Heat } = heated(burst(3, { entities: true }))
    stepParticles(world, 0.1)
    const [batch] = queryParticles(world, [])
    const [a, b] = batch.entities
    batch.get(Position).y[0] = 5
    batch.get(Heat).kelvin[0] = 1
    Position.y[b] = 10
    Velocity.y[b] = 2
    Heat.kelvin[b] = 2
    run(world, 1)
    expect([Position.y[a], Heat.kelvin[a], batch.get(Heat).kelvin[1]]).toEqual([5, 1, 2])
    expectNear(batch.get(Position).y[1], 12, 1e-4)
  })

  test('can be removed, ended, taken over, tagged, observed and related', () => {
    const { world, emitter, batch, Position, Lifetime } = scene(
      burst(5, { entities: true, velocity: [1, 0, 0] }),
      { position: [3, 0, 0] },
    )
    const seen = { added: [], removed: 0 }
    observe(world, onAdd(Position, Lifetime), (entity) => seen.added.push(Position.x[entity]))
    observe(world, onRemove(Position, Lifetime), () => seen.removed++)
    stepParticles(world, 1)
    const [removed, ended, taken, owned, tagged] = batch.entities
    const Shiny = {}
    const owner = addEntity(world)
    addComponent(world, tagged, Shiny)
    addComponent(world, owned, createRelation({ autoRemoveSubject: true })(owner))
    removeEntity(world, removed)
    const stranger = addEntity(world)
    Lifetime.span[ended] = 0
    removeComponent(world, taken, Lifetime)
    removeEntity(world, owner)
    run(world, 1)
    expect([
      stranger,
      countParticles(world),
      batch.entities[0],
      hasComponent(world, tagged, Shiny),
    ]).toEqual([removed, 1, tagged, true])
    expect(seen).toEqual({ added: [3, 3, 3, 3, 3], removed: 4 })
    expect([Position.x[stranger], Position.x[taken]]).toEqual([4, 4])
    removeEntity(world, emitter)
    expect([stranger, taken, tagged, ended].map((entity) => entityExists(world, entity))).toEqual([
      true,
      true,
      false,
      false,
    ])
  })

  test.each([onAdd, onRemove])('an observer may remove the emitter in mid-step', (hook) => {
    const { world, emitter, Position, Lifetime } = scene({
      ...effect,
      lifetime: 0.1,
      entities: true,
    })
    let calls = 0
    observe(world, hook(Lifetime), () => ++calls === 3 && removeEntity(world, emitter))
    run(world, 0.5)
    expect([
      countParticles(world),
      query(world, [Position]).length,
      query(world, [Lifetime]).length,
    ]).toEqual([0, 0, 0])
  })
})

test('retuning entities refuses other components, and more rows than their stores hold', () => {
  const world = newWorld()
  registerParticleComponent(world, 'Heat', { value: new Float32Array(100) })
  registerParticleComponent(world, 'Cold', { value: new Float32Array(100) })
  const emitter = addEmitter(world, { rate: 10, entities: true, components: { Heat: {} } })
  const refused = (changes) => errorOf(() => updateEmitter(world, emitter, changes)).field
  expect(refused({ components: { Cold: {} } })).toBe('effect.components')
  expect(refused({ spin: 5 })).toBe('effect.spin')
  expect(refused({ drag: [1, 2] })).toBe('effect.drag')
  expect(refused({ rate: 1000 })).toBe('effect.capacity')
})

test('a ribbon given to running entities starts where they are', () => {
  const { world, emitter, batch } = scene(burst(8, { entities: true, velocity: [3, 0, 0] }))
  run(world, 1)
  updateEmitter(world, emitter, { look: { type: 'ribbon' } })
  for (const slot of batch.trail.x) expectNear(slot[0], 3, 1e-3)
})

test('a wrapped ribbon is not drawn across the box', () => {
  const { world, batch } = scene(burst(1, { velocity: [6, 0, 0], look: { type: 'ribbon' } }))
  run(world, 1)
  wrapParticles(batch, [-5, -5, -5], [5, 5, 5])
  for (const slot of batch.trail.x) expectNear(slot[0], -4, 1e-3)
})

test('an observer of births may emit particles, elsewhere or in the same batch', () => {
  const world = newWorld()
  const { Position } = particleComponents(world)
  addEmitter(world, { lifetime: 9 }, { position: [50, 0, 0] })
  addEmitter(world, { bursts: [{ count: 2 }, { count: 2 }], lifetime: 9, entities: true })
  const [far, near] = queryParticles(world, [])
  let isBusy = false
  observe(world, onAdd(Position), () => {
    if (isBusy) return
    isBusy = true
    emitParticles(near, 20)
    emitParticles(far, 1)
    isBusy = false
  })
  run(world, 0.1)
  expect([far.count, near.count]).toEqual([4, 84])
  expect(getAllEntities(world).length).toBe(2 + 84)
  for (const entity of near.entities.subarray(0, 84)) expect(Position.x[entity]).toBe(0)
})

test('an observer that throws at a birth leaves no particle that cannot die', () => {
  const { world, Position } = scene(burst(16, { lifetime: 0.5, entities: true }))
  const unobserve = observe(world, onAdd(Position), () => {
    throw new Error('a fault of the game')
  })
  expect(() => stepParticles(world, 0.01)).toThrow('a fault of the game')
  unobserve()
  run(world, 1)
  expect(countParticles(world)).toBe(0)
  expect(getAllEntities(world)).toEqual([])
})
