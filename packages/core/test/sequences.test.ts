import { addEntity, entityExists, getAllEntities, removeEntity, resetWorld } from 'bitecs'
import fc from 'fast-check'
import {
  addCollider,
  addEmitter,
  clearEmitter,
  countParticles,
  cullSystem,
  disposeParticles,
  emitParticles,
  holdEntity,
  initParticles,
  integrateSystem,
  particleComponents,
  prewarmEmitter,
  queryColliders,
  queryParticles,
  recycleSystem,
  shiftOrigin,
  spawnSystem,
  startEmitter,
  stepParticles,
  stopEmitter,
  teleport,
  updateEmitter,
} from 'mizzle'
import { expect, onTestFinished, test, vi } from 'vitest'
import { soup } from './meshes'
import { KERNELS, newWorld, particles, scene } from './scene'

// Times and rates are such that no birth or death falls on the edge of a step.
const rates = fc.constantFrom(0, 7, 61, 907)
const lifetimes = fc.constantFrom(0.0113, 0.2713, 0.9313)
const extras = fc.constantFrom(
  {},
  { spin: 5 },
  { drag: [1, 2] },
  { look: { type: 'ribbon' } },
  { collision: { response: 'stick' } },
)
const which = fc.nat(5)
const commands = fc.oneof(
  fc.record({ type: fc.constant('add'), rate: rates, lifetime: lifetimes, entities: fc.boolean() }),
  fc.record({
    type: fc.constant('retune'),
    which,
    rate: rates,
    lifetime: lifetimes,
    extra: extras,
  }),
  fc.record({ type: fc.constant('move'), which, x: fc.constantFrom(0, 1, 5000, -1e5) }),
  fc.record({ type: fc.constantFrom('stop', 'start', 'clear', 'remove'), which }),
  fc.record({ type: fc.constant('time'), which, x: fc.constantFrom(0, 0.5, 1, 2) }),
  fc.record({ type: fc.constantFrom('scale', 'shift'), which, x: fc.constantFrom(0, 3, 5000) }),
  fc.record({
    type: fc.constantFrom('add a player', 'add a player', 'use a stale handle', 'reset', 'dispose'),
  }),
  {
    weight: 4,
    arbitrary: fc.record({
      type: fc.constant('step'),
      dt: fc.constantFrom(0, 0.004101, 0.016703, 0.310007),
    }),
  },
)

/** The model: a list of the times that each emitter's particles have left. */
function stepModel(model, dt) {
  model.left = model.left.map((left) => left - dt)
  if (model.isOn) {
    for (let n = 1; n <= model.owed + model.rate * dt; n++)
      model.left.push(model.lifetime - dt + (n - model.owed) / model.rate)
    model.owed = (model.owed + model.rate * dt) % 1
  }
  model.left = model.left.filter((left) => left > 0)
}

/** What the game does that concerns no live emitter. */
function applyToWorld(world, { models, players, gone, kernel }, { type, x }) {
  const { Position } = particleComponents(world)
  if (type === 'shift') shiftOrigin(world, [x, 0, -x])
  if (type === 'use a stale handle') for (const handle of gone) clearEmitter(world, handle)
  if (type === 'add a player') {
    players.push(addEntity(world, Position))
    Position.x[players.at(-1)] = 42
  }
  if (type === 'reset') {
    resetWorld(world)
    players.length = 0
  }
  if (type === 'dispose') {
    disposeParticles(world)
    initParticles(world, { kernel, Position })
  }
  if (type === 'reset' || type === 'dispose')
    gone.push(...models.splice(0).map(({ handle }) => handle))
}

function apply(world, { models, gone }, { type, which, extra, x, dt, ...settings }) {
  if (type === 'add') {
    const entity = addEmitter(world, { ...settings, speed: 1, spread: 90 })
    const start = { left: [], owed: 0.5, isOn: true, timeScale: 1 }
    models.push({ ...settings, ...start, entity, handle: holdEntity(world, entity) })
  }
  if (type === 'step') {
    stepParticles(world, dt)
    for (const model of models) stepModel(model, dt * model.timeScale)
  }
  const model = models[which % models.length]
  if (!model) return
  if (type === 'retune') {
    updateEmitter(world, model.entity, { ...settings, ...(model.entities ? {} : extra) })
    Object.assign(model, settings)
  }
  const { Position, Scale, TimeScale } = particleComponents(world)
  if (type === 'move') Position.x[model.entity] = x
  if (type === 'scale') Scale.value[model.entity] = x
  if (type === 'time') TimeScale.value[model.entity] = model.timeScale = x
  if (type === 'stop' || type === 'start') {
    model.isOn = type === 'start'
    ;(model.isOn ? startEmitter : stopEmitter)(world, model.entity)
  }
  if (type === 'clear') {
    clearEmitter(world, model.entity)
    model.left = []
  }
  if (type === 'remove') {
    removeEntity(world, model.entity)
    models.splice(models.indexOf(model), 1)
    gone.push(model.handle)
  }
}

test.each(KERNELS)(
  'random sequences lose, double and spoil no row, and leave no stale entity (%s)',
  (kernel) => {
    // A reset and then a new start leave old values in Position, which draws a warning.
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    fc.assert(
      fc.property(fc.array(commands, { minLength: 30, maxLength: 80 }), (sequence) => {
        const world = newWorld({ kernel })
        const game = { models: [], players: [], gone: [], kernel }
        const { models, players } = game
        for (const command of sequence) {
          applyToWorld(world, game, command)
          apply(world, game, command)
        }

        const { Position, Lifetime } = particleComponents(world)
        expect(players.filter((player) => Position.x[player] !== 42)).toEqual([])
        const batches = queryParticles(world, [])
        expect(batches.map(({ emitter }) => emitter)).toEqual(models.map(({ entity }) => entity))
        for (const [i, batch] of batches.entries()) {
          const { age, span } = batch.get(Lifetime)
          const left = Array.from({ length: batch.count }, (_, row) => span[row] - age[row]).sort(
            (a, b) => a - b,
          )
          const expected = models[i].left.sort((a, b) => a - b)
          expect(countParticles(world, batch.emitter)).toBe(expected.length)
          expect(
            Math.max(0, ...left.map((value, row) => Math.abs(value - expected[row]))),
          ).toBeLessThan(1e-5)
          expect(
            Object.values(batch.get(Position)).every((axis) =>
              axis.subarray(0, batch.count).every(Number.isFinite),
            ),
          ).toBe(true)
          expect(
            batch.entities
              ?.subarray(0, batch.count)
              .every((entity) => entityExists(world, entity)) ?? true,
          ).toBe(true)
        }
        expect(getAllEntities(world).length - players.length).toBe(
          models.reduce((sum, { entities, left }) => sum + 1 + (entities ? left.length : 0), 0),
        )
      }),
      { seed: 11, numRuns: 150 },
    )
  },
)

const features = fc.record(
  {
    space: fc.constant('local'),
    look: fc.constant({ type: 'ribbon' }),
    collision: fc.record({ response: fc.constantFrom('die', 'bounce', 'stick', 'hide') }),
    capacity: fc.constantFrom(3, 40),
    spin: fc.constant(9),
    cull: fc.constant({ distance: 1.7 }),
  },
  { requiredKeys: [] },
)
const SYSTEMS = [spawnSystem, integrateSystem, cullSystem, recycleSystem]
const RUBBLE = soup(1, 12, 0.4)
const MEDDLING = {
  nothing() {},
  clear: (world, emitter) => clearEmitter(world, emitter),
  prewarm: (world, emitter) => prewarmEmitter(world, emitter, 0.1),
  grow: (world, emitter, n) => updateEmitter(world, emitter, { rate: 97 + 211 * n }),
  move: (world, emitter, n) => {
    particleComponents(world).Position.x[emitter] = n * n * 400
  },
  emit: (world, _, n) => emitParticles(queryParticles(world, [])[n % 2], 9 * n),
  build: (world, _, n) =>
    addCollider(world, {
      type: 'mesh',
      positions: RUBBLE,
      center: [0, 0.1 * n, 0],
      scale: n - 1.5,
    }),
  shake: (world) => {
    for (const { entity } of queryColliders(world).slice(1))
      particleComponents(world).Position.y[entity] += 0.03
  },
  demolish: (world, _, n) => {
    const collider = queryColliders(world)[1 + n]
    if (collider) removeEntity(world, collider.entity)
  },
  kill: (world, _, n) => {
    const batch = queryParticles(world, [])[n % 2]
    if (batch.count > n) batch.kill(n)
  },
  fling: (world, _, n) => teleport(world, queryColliders(world).at(-1).entity, [n / 9, 0, 0]),
  restart: (world, emitter) => {
    stopEmitter(world, emitter)
    startEmitter(world, emitter)
  },
  scale: (world, emitter, n) => {
    particleComponents(world).Scale.value[emitter] = 0.5 + n / 2
  },
  time: (world, emitter, n) => {
    particleComponents(world).TimeScale.value[emitter] = n / 2
  },
  shift: (world, _, n) => shiftOrigin(world, [16 * n, 0, -8]),
  skip: 'skip',
}

/** Runs the four systems over and over, with something done before each. */
function meddle(parent, child, on, moves, entities) {
  const start = { velocity: [[-1, 1], -3, 0], lifetime: [0.05, 0.4] }
  const { world, emitter } = scene(
    {
      ...start,
      ...parent,
      entities,
      rate: 97,
      subEmitters: [{ on: on === 'contact' && !parent.collision ? 'death' : on, layer: 'child' }],
      layers: { child: { ...start, ...child, entities } },
    },
    { position: [0, 0.4, 0] },
  )
  addCollider(world, { type: 'plane' })
  for (const [i, { what, n, dt }] of moves.entries()) {
    if (what === 'skip') continue
    MEDDLING[what](world, emitter, n)
    SYSTEMS[i % 4](world, dt)
  }
  stepParticles(world, 0.0167)
  expect(getAllEntities(world).length).toBe(
    1 + queryColliders(world).length + (entities ? countParticles(world) : 0),
  )
  return particles(world)
}

test('entities live as rows do, whatever is combined and whatever is done in mid-frame', () => {
  const move = fc.record({
    what: fc.oneof(
      { weight: 2, arbitrary: fc.constant('nothing') },
      fc.constantFrom(...Object.keys(MEDDLING)),
    ),
    n: fc.nat(3),
    dt: fc.constantFrom(0.0167, 0.0167, 0.0713, 0, 1e-7),
  })
  const moves = fc.array(move, { minLength: 60, maxLength: 90 })
  const events = fc.constantFrom('birth', 'death', 'contact')
  fc.assert(
    fc.property(features, features, events, moves, (...script) => {
      const rows = meddle(...script, false)
      const entities = meddle(...script, true)
      expect(entities.map(({ id }) => id)).toEqual(rows.map(({ id }) => id))
      const errors = rows.map((p, i) =>
        Math.hypot(p.x - entities[i].x, p.y - entities[i].y, p.age - entities[i].age),
      )
      expect(Math.max(0, ...errors)).toBeLessThan(0.01)
    }),
    { seed: 5, numRuns: 300, endOnFailure: true },
  )
})
