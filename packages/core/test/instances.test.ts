import { addComponent, Not, Or, query, removeComponent, removeEntity } from 'bitecs'
import * as mizzle from 'mizzle'
import {
  addCollider,
  addEmitter,
  addForceField,
  countParticles,
  particleComponents,
  prewarmEmitter,
  queryParticles,
  registerParticleComponent,
  stepParticles,
  updateEmitter,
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

const PRESETS = Object.entries(mizzle).filter(([name]) => name.endsWith('Preset'))
const SPRAY = { rate: 60, lifetime: 5, speed: [1, 3], spread: 60 }
const EFFECTS = {
  gravity: { gravity: GRAVITY, drag: 0.5, wind: [2, 0, 0], offset: [1, 2, 0] },
  'a shape': { shape: { type: 'box', size: [1, 2, 3] }, velocity: [[-1, 1], 0, 2] },
  'a target': { target: { position: [0, 5, 0], shape: { type: 'sphere', radius: 1 } } },
  'a speed limit': { gravity: GRAVITY, maxSpeed: 2.5, drag: [0.1, 1] },
  turbulence: { turbulence: { strength: 2, scale: 3 } },
  'random acceleration': { randomAcceleration: { strength: 3 } },
  'a spiral': { spiral: { radius: 0.3 } },
  'a force rate': { gravity: GRAVITY, drag: 2, forceRate: 10 },
  'a cull distance': { cull: { distance: 1.2 } },
  'local space': { space: 'local', gravity: GRAVITY },
  'a sub-emitter': {
    subEmitters: [{ on: 'birth', layer: 'child', inherit: { velocity: 0.5, size: true } }],
    layers: { child: { speed: 1, size: 0.5, gravity: GRAVITY } },
  },
}

/** The particles after a second, measured from their emitter. */
function play(effect, options, seconds = 1, hertz = 60) {
  const { world } = scene(effect, { position: [3, 4, 5], ...options })
  run(world, seconds, hertz)
  return byId(particles(world)).map((p) => ({ ...p, x: p.x - 3, y: p.y - 4, z: p.z - 5 }))
}

function expectScaled(scaled, plain, scale, tolerance) {
  expect(plain.length).toBeGreaterThan(10)
  expect(scaled.map(({ id }) => id)).toEqual(plain.map(({ id }) => id))
  const errors = scaled.map(({ x, y, z }, i) =>
    distance({ x: x / scale, y: y / scale, z: z / scale }, plain[i]),
  )
  expect(Math.max(...errors)).toBeLessThan(tolerance)
  for (const [i, { size }] of scaled.entries()) expectNear(size / scale, plain[i].size, 1e-5)
}

describe('scale', () => {
  describe.each(KERNELS)('enlarges every path and size, and keeps the timing (%s)', (kernel) => {
    test.each(Object.keys(EFFECTS))('with %s', (name) => {
      const effect = { ...SPRAY, ...EFFECTS[name] }
      expectScaled(play(effect, { kernel, scale: 4 }), play(effect, { kernel }), 4, 1e-3)
    })
  })

  test.each(PRESETS)('keeps the look of %s', (_, preset) => {
    const seconds = preset === mizzle.fireworksPreset || preset === mizzle.dustPreset ? 4 : 0.9
    const [half, whole] = [0.5, 1].map((scale) => play(preset, { scale }, seconds))
    if (whole.length > 10) expectScaled(half, whole, 0.5, 0.02)
    else expect(half.length).toBe(whole.length)
  })

  test("applies to a particle's radius against colliders, and to particles a metre", () => {
    const ball = burst(1, { gravity: GRAVITY, collision: { response: 'slide', radius: 0.1 } })
    const { world } = scene(ball, { position: [0, 1, 0], scale: 3 })
    addCollider(world, { type: 'plane' })
    run(world, 1)
    expectNear(particles(world)[0].y, 0.3, 0.002)

    const trail = scene({ rateOverDistance: 10, lifetime: 9 }, { position: [0, 0, 0], scale: 2 })
    run(trail.world, 1, 60, (time) => {
      trail.Position.x[trail.emitter] = 10 * time
    })
    expectNear(countParticles(trail.world), 50, 1)
  })

  test('can change at any time: all sizes follow, and local space spreads out', () => {
    const layer = burst(1, { offset: [1, 0, 0], size: 0.5 })
    const { world, emitter, Scale } = scene({
      ...layer,
      layers: { held: { ...layer, space: 'local' } },
    })
    run(world, 0.1)
    Scale.value[emitter] = 3
    run(world, 0.1)
    expect(particles(world).map(({ x, size }) => [x, size])).toEqual([
      [1, 1.5],
      [3, 1.5],
    ])
    for (const value of [0, Number.NaN, 1]) {
      Scale.value[emitter] = value
      run(world, 0.1)
    }
    expectNear(particles(world, 'held')[0].x, 1, 1e-5)
    expectNear(particles(world, 'held')[0].size, 0.5, 1e-5)
  })
})

describe('time scale', () => {
  test.each(Object.keys(EFFECTS))('of a half gives in 2 s what 1 s gives, with %s', (name) => {
    const effect = { ...SPRAY, ...EFFECTS[name] }
    expectScaled(play(effect, { timeScale: 0.5 }, 2, 30), play(effect, {}), 1, 1e-3)
  })

  test('of 0 pauses one emitter, which then goes on as if it never had', () => {
    const effect = { ...SPRAY, ...EFFECTS.turbulence, gravity: GRAVITY }
    const { world, emitter, TimeScale } = scene(effect, { position: [3, 4, 5] })
    const other = addEmitter(world, { rate: 10, lifetime: 99 })
    run(world, 0.5)
    removeEntity(world, other)
    const before = particles(world)
    TimeScale.value[emitter] = 0
    run(world, 3)
    expect(particles(world)).toEqual(before)
    TimeScale.value[emitter] = 1
    run(world, 0.5)
    const after = byId(particles(world)).map((p) => ({ ...p, x: p.x - 3, y: p.y - 4, z: p.z - 5 }))
    expectScaled(after, play(effect, {}), 1, 1e-3)
  })

  test('of 0 holds a one-shot, leaves the others running, and can still be prewarmed', () => {
    const { world, emitter } = scene(burst(5, { lifetime: 0.1 }), { timeScale: 0 })
    const running = addEmitter(world, { rate: 10, lifetime: 99 })
    const frozen = addEmitter(world, { rate: 10, lifetime: 99 }, { timeScale: 0 })
    prewarmEmitter(world, frozen, 1)
    run(world, 2)
    expect([emitter, running, frozen].map((each) => countParticles(world, each))).toEqual([
      0, 20, 10,
    ])
  })
})

test('the values are components of the emitter, and the next owner of its id starts afresh', () => {
  const { world, emitter, Scale, Tint, TimeScale } = scene(SPRAY, {
    scale: 2,
    tint: '#ff800080',
    timeScale: 0.5,
  })
  const read = (entity) =>
    [Scale.value, Tint.g, Tint.a, TimeScale.value].map((store) => store[entity])
  expect([...query(world, [Scale, Tint, TimeScale])]).toEqual([emitter])
  expect(read(emitter)).toEqual([2, 128 / 255, 128 / 255, 0.5])
  removeEntity(world, emitter)
  expect(read(addEmitter(world, SPRAY))).toEqual([1, 1, 1, 1])
})

test('emitters that differ in every value share one compiled effect', () => {
  const world = newWorld()
  registerParticleComponent(world, 'Heat', { kelvin: [] })
  const effect = { ...SPRAY, components: { Heat: {} } }
  for (const n of [1, 2]) {
    const components = { Heat: { kelvin: n } }
    addEmitter(world, effect, { scale: n, tint: n, timeScale: n, components, fields: [`f${n}`] })
  }
  const [a, b] = queryParticles(world, [])
  expect(a.settings).toBe(b.settings)
})

describe.each([false, true])('custom components (entities: %s)', (entities) => {
  function setUp() {
    const world = newWorld()
    const Homing = { target: new Uint32Array(5000), pull: [] }
    registerParticleComponent(world, 'Homing', Homing)
    const column = (batch, key) => [...batch.get(Homing)[key].subarray(0, batch.count)]
    return { world, Homing, column }
  }

  test('start at the values of their emitter, which can change at any time', () => {
    const { world, Homing, column } = setUp()
    const effect = { rate: 10, lifetime: 9, entities, components: { Homing: { pull: 3 } } }
    const [first] = [7, 16_777_217].map((target) =>
      addEmitter(world, effect, { components: { Homing: { target } } }),
    )
    run(world, 0.2)
    Homing.target[first] = 9
    run(world, 0.1)
    const [a, b] = queryParticles(world, [Homing])
    expect(column(a, 'target')).toEqual([7, 7, 9])
    expect(column(b, 'target')).toEqual([16_777_217, 16_777_217, 16_777_217])
    expect(column(a, 'pull')).toEqual([3, 3, 3])
  })

  test('are added to an effect that lacks them, and outlast updateEmitter', () => {
    const { world, Homing, column } = setUp()
    const components = { Homing: { pull: [4, 5] } }
    const emitter = addEmitter(world, { rate: 10, lifetime: 9, entities }, { components })
    updateEmitter(world, emitter, { rate: 100 })
    run(world, 1)
    const pulls = column(queryParticles(world, [Homing])[0], 'pull')
    expectNear(Math.min(...pulls), 4, 0.1)
    expectNear(Math.max(...pulls), 5, 0.1)
  })

  test.each([true, ['Homing']])('pass to children with inherit.components = %j', (components) => {
    const { world, Homing, column } = setUp()
    addEmitter(world, {
      ...burst(4, { lifetime: 0.1, entities, components: { Homing: { pull: [1, 2], target: 5 } } }),
      subEmitters: [{ on: 'death', layer: 'child', inherit: { components } }],
      layers: { child: { lifetime: 9, entities } },
    })
    stepParticles(world, 0.05)
    const [parents, children] = queryParticles(world, [Homing])
    const pulls = column(parents, 'pull')
    run(world, 0.2)
    expect(column(children, 'pull').sort()).toEqual(pulls.sort())
    expect(column(children, 'target')).toEqual([5, 5, 5, 5])
  })
})

test('queryParticles takes Not, Or and tags on the emitter, as they come and go', () => {
  const world = newWorld()
  const [Heat, Hostile] = [{ kelvin: [] }, {}]
  registerParticleComponent(world, 'Heat', Heat)
  const hot = addEmitter(world, { rate: 1, components: { Heat: {} } })
  const [plain, tagged] = [0, 1].map(() => addEmitter(world, { rate: 1 }))
  const find = (...terms) => queryParticles(world, terms).map(({ emitter }) => emitter)
  expect(find(Hostile)).toEqual([])
  addComponent(world, tagged, Hostile)
  expect(find(Hostile)).toEqual([tagged])
  expect(find(Not(Heat))).toEqual([plain, tagged])
  expect(find(Not(Heat), Not(Hostile))).toEqual([plain])
  expect(find(Or(Heat, Hostile))).toEqual([hot, tagged])
  removeComponent(world, tagged, Hostile)
  expect(find(Or(Heat, Hostile))).toEqual([hot])
})

describe('groups', () => {
  test.each([
    ['the default', {}, {}, 0],
    ["the layer's", { groups: ['shields'] }, {}, 1],
    ["the emitter's", { groups: ['shields'] }, { colliders: ['default', 'nets'] }, 2],
  ])('of colliders: a particle meets %s', (_, collision, options, height) => {
    const effect = burst(1, { gravity: GRAVITY, collision: { response: 'stick', ...collision } })
    const { world } = scene(effect, { position: [0, 5, 0], ...options })
    for (const [y, group] of [undefined, 'shields', 'nets'].entries())
      addCollider(world, { type: 'box', size: [9, 0.2, 9], center: [0, y - 0.1, 0] }, { group })
    run(world, 2)
    expectNear(particles(world)[0].y, height, 0.002)
  })

  test("of fields: an emitter's take the place of its layers'", () => {
    const world = newWorld()
    addForceField(
      world,
      { type: 'attractor', strength: 1, group: 'magnet' },
      { position: [99, 0, 0] },
    )
    addEmitter(world, burst(1), { fields: ['magnet'] })
    addEmitter(world, burst(1))
    run(world, 1)
    expect(particles(world).map(({ vx }) => Math.round(100 * vx))).toEqual([100, 0])
  })
})

test.each([
  [{ scale: -1 }, 'options.scale'],
  [{ timeScale: Number.NaN }, 'options.timeScale'],
  [{ tint: 'teal' }, 'options.tint'],
  [{ components: { Heet: {} } }, /^options.components/],
  [{ components: { Heat: { kelvin: 300 } } }, 'options.components.Heat.kelvin'],
  [{ colliders: ['nets'] }, 'options.colliders'],
  [{ onEnd: 1 }, 'options.onEnd'],
])('%j is refused', (options, field) => {
  const world = newWorld()
  registerParticleComponent(world, 'Heat', { kelvin: new Uint8Array(9) })
  expect(errorOf(() => addEmitter(world, SPRAY, options)).field).toMatch(field)
  expect(query(world, [particleComponents(world).Position])).toHaveLength(0)
})
