import { createEntityIndex, createWorld, getAllEntities, withVersioning } from 'bitecs'
import {
  addCollider,
  addEmitter,
  addForceField,
  cullSystem,
  initParticles,
  integrateSystem,
  queryParticles,
  raycast,
  recycleSystem,
  registerParticleComponent,
  setViewer,
  spawnSystem,
  stepParticles,
  stopEmitter,
} from 'mizzle'
import { afterEach, expect, test, vi } from 'vitest'
import { errorOf, newWorld, particles, run, scene } from './scene'

afterEach(() => vi.unstubAllGlobals())

const cycle = {}
cycle.look = cycle

test.each([
  [{ rate: Number.NaN }, 'effect.rate is NaN, but must be a number from 0 to 100000000 (1/s)'],
  [{ rate: Infinity }, 'effect.rate is Infinity'],
  [{ rate: -1 }, 'effect.rate is -1'],
  [{ rate: '5' }, 'effect.rate is "5"'],
  [{ rate: 1e8, lifetime: 100 }, /effect.rate is 100000000, .*at most 16777216 particles/],
  [{ capacity: 1e12 }, /effect.capacity is 1000000000000, .*16777216/],
  [{ capacity: 1.5 }, /effect.capacity is 1.5, .*whole/],
  [{ rate: 1, lifetime: 'forever' }, /effect.capacity is missing/],
  [{ lifetime: [2, 1] }, /effect.lifetime is \[2, 1\], .*min first/],
  [{ size: [2, 1] }, 'effect.size is [2, 1], but must be [min, max], with min no more than max'],
  [{ lifetime: 0 }, /effect.lifetime is 0, .*0.001/],
  [{ lifetime: [1, Number.NaN] }, /effect.lifetime.* NaN/],
  [{ velocity: [0, 1] }, /effect.velocity\[2\] is missing/],
  [{ gravity: [0, 1, 2, 3] }, /effect.gravity.*\[x, y, z\]/],
  [{ drag: -0.1 }, /effect.drag is -0.1/],
  [{ colour: 'red' }, /effect.colour is "red", .*#rrggbb/],
  [{ lifetme: 2 }, /effect.lifetme .*Did you mean "lifetime"\?/],
  [{ color: '#ffffff' }, /Did you mean "colour"\?/],
  [{ shape: { type: 'bocks' } }, /effect.shape.type is "bocks", .*Did you mean "box"\?/],
  [{ shape: { type: 'box', sise: [1, 1, 1] } }, /effect.shape.sise .*"size"\?/],
  [{ shape: { type: 'sphere' } }, /effect.shape.radius is missing, but must be a number/],
  [{ shape: 'box' }, /effect.shape is "box", but must be an object/],
  [
    { shape: { type: 'mesh', positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], indices: [0, 1, 3] } },
    /indices\[2\] is 3, .*below 3/,
  ],
  [{ bursts: [{ count: 1, interval: 0 }] }, /effect.bursts\[0\].interval is 0/],
  [{ bursts: [{ count: 1, repeat: 2 }] }, /effect.bursts\[0\].interval is missing/],
  [{ wind: [1, 0, 0] }, /effect.drag is 0, .*wind/],
  [{ mass: 5 }, /effect.drag is 0, .*mass/],
  [{ look: { type: 'strand' }, collision: { response: 'die' } }, /effect.collision .*strands/],
  [{ spread: 10 }, /effect.speed is missing/],
  [{ loop: true }, /effect.duration is missing/],
  [{ collision: { response: 'die', restitution: 1 } }, /effect.collision .*only for 'bounce'/],
  [{ components: { Heet: {} } }, /effect.components.Heet .*"Heat"\?/],
  [{ components: { Heat: { kelvn: 1 } } }, /Heat.kelvn .*"kelvin"\?/],
  [{ layers: { a: { size: -1 } } }, /effect.layers.a.size is -1/],
  [JSON.parse('{"__proto__": {"rate": 1}}'), /effect.__proto__/],
  [cycle, /nested at most 16/],
  [null, /effect is null/],
  [[], /effect is \[\]/],
  [undefined, /effect is missing/],
])('the effect %o is refused, and the world stays as it was', (effect, message) => {
  const world = newWorld()
  registerParticleComponent(world, 'Heat', { kelvin: [] })
  expect(errorOf(() => addEmitter(world, effect)).message).toMatch(message)
  expect([getAllEntities(world).length, queryParticles(world, [])]).toEqual([0, []])
})

test('an error carries the field, the value and what is allowed', () => {
  expect(errorOf(() => addEmitter(newWorld(), {}, { position: [0, Number.NaN, 0] }))).toMatchObject(
    {
      name: 'MizzleError',
      field: 'options.position[1]',
      value: Number.NaN,
      allowed: expect.stringContaining('a number from'),
    },
  )
})

test('refused calls do not disturb a run', () => {
  const [calm, pestered] = [false, true].map((pesters) => {
    const { world } = scene({ rate: 50, spread: 90, speed: 1 })
    run(world, 0.5)
    for (const call of pesters
      ? [
          ...[Number.NaN, -1, Infinity, undefined, '1'].map((dt) => () => stepParticles(world, dt)),
          () => integrateSystem(world, -1),
          () => addEmitter(world, {}, { attachTo: 99 }),
          () => addCollider(world, { type: 'sphere', radius: -1 }),
          () => addForceField(world, { type: 'wind' }),
          () => setViewer(world, { position: [0, Number.NaN, 0] }),
          () => setViewer(world, { position: [0, 0, 0], viewProjection: [1] }),
          () => setViewer(world, { postion: [0, 0, 0] }),
          () => stopEmitter(world, 99),
          () => registerParticleComponent(world, 'Position', { x: [] }),
          () => registerParticleComponent(world, 'Heat', { kelvin: 5 }),
          () => initParticles(world),
        ]
      : [])
      errorOf(call)
    addEmitter(world, { rate: 50, spread: 90, speed: 1 })
    run(world, 0.2)
    return particles(world)
  })
  expect(pestered).toEqual(calm)
})

test.each([spawnSystem, integrateSystem, cullSystem, recycleSystem, stepParticles])(
  '%o before initParticles says so',
  (system) => {
    expect(errorOf(() => system(createWorld(), 0.1)).message).toMatch(/initParticles/)
  },
)

test('a world that is none, or that versions its ids, is refused', () => {
  expect(errorOf(() => initParticles({})).message).toMatch(/createWorld/)
  expect(
    errorOf(() => initParticles(createWorld(createEntityIndex(withVersioning(8))))).message,
  ).toMatch(/withVersioning/)
})

test('SIMD is the default; where WebAssembly is forbidden, auto falls back and simd says why not', () => {
  expect(initParticles(createWorld())).toEqual({ kernel: 'simd' })
  vi.stubGlobal('WebAssembly', undefined)
  const { world } = scene({ rate: 100 }, { kernel: 'auto' })
  run(world, 0.5)
  expect(particles(world)).toHaveLength(50)
  expect(errorOf(() => initParticles(createWorld(), { kernel: 'simd' })).field).toBe(
    'options.kernel',
  )
})

test('raycast refuses a hit that it could not fill in', () => {
  const world = newWorld()
  addCollider(world, { type: 'plane' })
  expect(errorOf(() => raycast(world, [0, 1, 0], [0, -1, 0], {})).field).toBe('hit')
})
