import { query } from 'bitecs'
import {
  countParticles,
  emitParticles,
  emitterStats,
  forEachNeighbour,
  stepParticles,
  wrapParticles,
} from 'mizzle'
import { expect, test } from 'vitest'
import { burst, expectNear, run, scene } from './scene'

/** Entities at rest, which the game has put along the X axis through their stores. */
function entitiesAt(xs) {
  const made = scene(burst(xs.length, { entities: true }))
  stepParticles(made.world, 1 / 60)
  const entities = [...made.batch.entities.subarray(0, xs.length)]
  for (const [row, entity] of entities.entries()) made.Position.x[entity] = xs[row]
  return { ...made, entities }
}

test('wrapParticles moves the entities, from where the game put them', () => {
  const { world, batch, entities, Position } = entitiesAt([0.5, 1.25, -3.5])
  wrapParticles(batch, [-1, -1, -1], [1, 1, 1])
  expect(entities.map((entity) => Position.x[entity])).toEqual([0.5, -0.75, 0.5])
  stepParticles(world, 1 / 60)
  expect(entities.map((entity) => Position.x[entity])).toEqual([0.5, -0.75, 0.5])
})

test('forEachNeighbour finds entities where the game put them', () => {
  const few = entitiesAt([0, 10, 20])
  const pairsOf = (a, b) => {
    const pairs = []
    forEachNeighbour(a, b, 1, (rowA, rowB) => pairs.push([rowA, rowB]))
    return pairs
  }
  expect(pairsOf(few.batch, few.batch)).toEqual([])
  const [small, large] = [entitiesAt([0, 10, 20]), entitiesAt([5, 15, 25, 10.5])]
  expect(pairsOf(small.batch, large.batch)).toEqual([[1, 3]])
})

test.each([false, true])('a trail stays put when the origin shifts (entities: %s)', (entities) => {
  const look = { type: 'ribbon', points: 3, duration: 1 }
  const { world, emitter, batch, Position } = scene(
    burst(1, { velocity: [2, 0, 0], look, entities }),
  )
  run(world, 1.25)
  Position.x[emitter] = 5000
  // A stopped emitter is not followed, so the origin moves only when it spawns again.
  emitParticles(batch, 0)
  expect(batch.origin[0]).toBe(5120)
  const xs = batch.trail.x.map((slot) => batch.origin[0] + slot[0]).sort((a, b) => a - b)
  for (const [i, x] of [0, 1, 2].entries()) expectNear(xs[i], x, 0.001)
})

test('an entity that is born of a death and dies within the same frame is gone after it', () => {
  const child = { lifetime: 0.01, entities: true }
  const subEmitters = [{ on: 'death', layer: 'child', count: 8 }]
  const look = { type: 'strand' }
  const effect = burst(1, { lifetime: 0.05, subEmitters, layers: { child: { ...child, look } } })
  const { world, emitter, Lifetime } = scene(effect, { keep: true })
  stepParticles(world, 0.1)
  expect(emitterStats(world, emitter).born).toBe(9)
  expect(countParticles(world)).toBe(0)
  expect([...query(world, [Lifetime])]).toEqual([])
})
