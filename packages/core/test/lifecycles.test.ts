import {
  addComponent,
  addEntity,
  createEntityIndex,
  createWorld,
  deleteWorld,
  entityExists,
  getAllEntities,
  observe,
  onRemove,
  removeEntity,
  resetWorld,
  withVersioning,
} from 'bitecs'
import {
  addCollider,
  addEmitter,
  addForceField,
  addViewer,
  clearEmitter,
  countParticles,
  disposeParticles,
  emitterStats,
  holdEntity,
  initParticles,
  particleComponents,
  prewarmEmitter,
  queryColliders,
  queryParticles,
  queryViewers,
  setEmitterRateScale,
  startEmitter,
  stepParticles,
  stopEmitter,
  updateEmitter,
} from 'mizzle'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { burst, errorOf, newWorld, particles, run, scene } from './scene'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

const STREAM = { rate: 100, lifetime: 1 }
const gamePosition = () => ({
  x: new Float32Array(999),
  y: new Float32Array(999),
  z: new Float32Array(999),
})

/** Each kind of entity that Mizzle makes. */
const ADD = {
  stream: (world, options) => addEmitter(world, STREAM, options),
  'one-shot': (world, options) => addEmitter(world, burst(5, { lifetime: 0.5 }), options),
  'emitter of entities': (world, options) =>
    addEmitter(world, { ...STREAM, speed: 1, entities: true }, options),
  collider: (world, options) => addCollider(world, { type: 'sphere', radius: 1 }, options),
  field: (world, options) => addForceField(world, { type: 'attractor', strength: 1 }, options),
  viewer: (world, options) => addViewer(world, options),
}

function addPlayers(world, Position, count = 30) {
  return Array.from({ length: count }, () => {
    const entity = addEntity(world, Position)
    Position.x[entity] = 100
    Position.y[entity] = Position.z[entity] = 0
    return entity
  })
}

function expectUntouched(world, Position, players) {
  expect(players.filter((entity) => !entityExists(world, entity))).toEqual([])
  expect(players.filter((entity) => Position.x[entity] !== 100)).toEqual([])
}

describe.each(Object.keys(ADD))('with a %s', (kind) => {
  test.each([
    ['steps on', (world) => run(world, 2)],
    ['disposes', disposeParticles],
    ['initialises again', (world, Position) => initParticles(world, { Position })],
  ])("a game that resets its world and %s keeps the next level's entities", (_, next) => {
    const Position = gamePosition()
    const world = newWorld({ Position })
    ADD[kind](world, { attachTo: addEntity(world, Position) })
    run(world, 0.2)
    resetWorld(world)
    const players = addPlayers(world, Position)
    next(world, Position)
    expectUntouched(world, Position, players)
    expect(getAllEntities(world)).toHaveLength(players.length)
  })

  test('a reset world starts empty, and notices removals again', () => {
    const world = newWorld()
    ADD[kind](world, {})
    run(world, 0.2)
    resetWorld(world)
    const counts = () =>
      [queryParticles(world, []), queryColliders(world), queryViewers(world)].map((l) => l.length)
    expect(counts()).toEqual([0, 0, 1])
    const entity = ADD[kind](world, {})
    run(world, 0.2)
    removeEntity(world, entity)
    expect(counts()).toEqual([0, 0, 1])
    expect(getAllEntities(world)).toEqual([])
  })

  test("an attachment made as its anchor is removed does not follow the id's next owner", () => {
    const world = newWorld()
    const { Position } = particleComponents(world)
    const Enemy = {}
    observe(world, onRemove(Enemy), (dying) => ADD[kind](world, { attachTo: dying }))
    const [enemy] = addPlayers(world, Position, 1)
    Position.x[enemy] = 7
    addComponent(world, enemy, Enemy)
    removeEntity(world, enemy)
    const players = addPlayers(world, Position, 1)
    expect(players).toEqual([enemy])
    run(world, 0.1)
    // A blast plays where the enemy died.
    expect(particles(world).map(({ x }) => x)).toEqual(kind === 'one-shot' ? [7, 7, 7, 7, 7] : [])
    run(world, 2)
    expect(getAllEntities(world)).toEqual(players)
  })

  test("a second world that is given the game's Position leaves its values alone", () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const Position = gamePosition()
    const game = createWorld(createEntityIndex(withVersioning(8)))
    const players = addPlayers(game, Position)
    const effects = newWorld({ Position })
    ADD[kind](effects, {})
    run(effects, 0.5)
    expectUntouched(game, Position, players)
    expect(warn.mock.calls).toEqual([[expect.stringContaining('attachTo')]])
  })
})

test('a deleted world is refused by name', () => {
  const { world } = scene(STREAM)
  deleteWorld(world)
  expect(errorOf(() => stepParticles(world, 0.1)).message).toMatch(/deleteWorld/)
})

describe('a handle', () => {
  test.each([
    ['ended', (world) => run(world, 1)],
    ['been removed', (world, emitter) => removeEntity(world, emitter)],
    ['gone with resetWorld', resetWorld],
  ])('to a one-shot that has %s never reaches the next emitter', (_, end) => {
    const { world, emitter } = scene(burst(5, { lifetime: 0.5 }))
    const handle = holdEntity(world, emitter)
    run(world, 0.1)
    expect([handle.entity, countParticles(world, handle)]).toEqual([emitter, 5])
    end(world, emitter)
    expect(addEmitter(world, { rate: 100, lifetime: 9 })).toBe(emitter)
    run(world, 0.5)
    for (const call of [stopEmitter, clearEmitter, prewarmEmitter]) call(world, handle)
    setEmitterRateScale(world, handle, 0)
    updateEmitter(world, handle, { rate: 1 })
    run(world, 0.5)
    expect(countParticles(world)).toBe(100)
    expect([handle.entity, countParticles(world, handle)]).toEqual([0, 0])
    expect(emitterStats(world, handle).emitting).toBe(false)
  })

  test('of another world, or to no entity, is refused', () => {
    const [a, b] = [scene(STREAM), scene(STREAM)]
    expect(errorOf(() => stopEmitter(a.world, holdEntity(b.world, b.emitter))).field).toBe(
      'emitter',
    )
    expect(errorOf(() => countParticles(a.world, holdEntity(b.world, b.emitter))).field).toBe(
      'emitter',
    )
    expect(errorOf(() => holdEntity(a.world, 99)).field).toBe('entity')
  })
})

describe('onEnd', () => {
  test('is called once for each play, when the last particle of the last layer has gone', () => {
    const ends = []
    let now = 0
    const effect = {
      ...burst(1, { lifetime: 0.25, subEmitters: [{ on: 'death', layer: 'smoke' }] }),
      layers: { smoke: { lifetime: 0.5 } },
    }
    const { world, emitter } = scene(effect, { keep: true, onEnd: (e) => ends.push([e, now]) })
    for (const _ of [0, 1]) {
      run(world, 2, 10, (time) => {
        now = time
      })
      startEmitter(world, emitter)
    }
    expect(ends).toEqual([
      [emitter, 0.8],
      [emitter, 0.8],
    ])
  })

  test.each([
    ['start it again', (world, emitter) => startEmitter(world, emitter), 1],
    ['remove it', (world, emitter) => removeEntity(world, emitter), 0],
    [
      'give its id to another',
      (world, emitter) => {
        removeEntity(world, emitter)
        addEmitter(world, STREAM)
      },
      1,
    ],
    ['dispose of everything', disposeParticles, 0],
  ])('may %s', (_, onEnd, left) => {
    const { world } = scene(burst(1, { lifetime: 0.05 }), { onEnd: (e) => onEnd(world, e) })
    stepParticles(world, 0.1)
    expect(getAllEntities(world)).toHaveLength(left)
  })
})

test('where a large WebAssembly memory is refused, a small emitter gets a smaller one', () => {
  const { Memory } = WebAssembly
  const world = newWorld()
  addEmitter(world, { capacity: 1_500_000 })
  const refused = []
  vi.spyOn(WebAssembly, 'Memory').mockImplementation(function (this: unknown, pages) {
    if (pages.initial <= 256) return new Memory(pages)
    refused.push(pages.initial)
    throw new RangeError('Out of memory')
  })
  for (let i = 0; i < 60; i++) addEmitter(world, { rate: 60, capacity: 100_000 })
  stepParticles(world, 0.5)
  expect(refused.length).toBeGreaterThan(0)
  expect(countParticles(world)).toBe(60 * 30)
  expect(errorOf(() => addEmitter(world, { capacity: 9_000_000 })).message).toMatch(/memory/)
})
