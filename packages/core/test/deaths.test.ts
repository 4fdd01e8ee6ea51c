// A pool skips the search for its dead while none can be. These are the ways a life can still end.
import { countParticles, cullSystem, emitParticles, stepParticles, updateEmitter } from 'mizzle'
import { expect, test } from 'vitest'
import { burst, run, scene } from './scene'

const endless = () => {
  const made = scene(burst(9, { lifetime: 'forever', capacity: 20 }))
  run(made.world, 1)
  return made
}

test('kill ends a life that had no end', () => {
  const { world, batch } = endless()
  batch.kill(3)
  run(world, 0.1)
  batch.kill(0)
  stepParticles(world, 0)
  expect(countParticles(world)).toBe(7)
})

test('a cull that no recycling follows loses nothing', () => {
  const { world, batch } = endless()
  batch.kill(3)
  cullSystem(world)
  stepParticles(world, 1 / 60)
  expect(countParticles(world)).toBe(8)
})

test('a span can be cut through columns that were fetched long before', () => {
  const { world, batch, Lifetime } = endless()
  const { span } = batch.get(Lifetime)
  run(world, 1)
  span[4] = 0
  stepParticles(world, 1 / 60)
  expect(countParticles(world)).toBe(8)
})

test('short lives born among endless ones end on time, also after a change back', () => {
  const { world, batch, emitter } = endless()
  updateEmitter(world, emitter, { lifetime: 0.105 })
  emitParticles(batch, 5)
  updateEmitter(world, emitter, { lifetime: 'forever' })
  emitParticles(batch, 1)
  run(world, 0.1)
  expect(countParticles(world)).toBe(15)
  stepParticles(world, 1 / 60)
  expect(countParticles(world)).toBe(10)
})

test('a region added later takes those inside it', () => {
  const { world, emitter } = endless()
  updateEmitter(world, emitter, { cull: { inside: { type: 'sphere', radius: 1 } } })
  stepParticles(world, 1 / 60)
  expect(countParticles(world)).toBe(0)
})
