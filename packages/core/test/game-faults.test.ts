import {
  addEmitter,
  cullSystem,
  emitterStats,
  integrateSystem,
  queryParticles,
  recycleSystem,
  registerParticleComponent,
  spawnSystem,
} from 'mizzle'
import { describe, expect, test } from 'vitest'
import { byId, errorOf, GRAVITY, newWorld, particles } from './scene'

const DT = 1 / 60

describe.each([false, true])('a system that throws (entities: %s)', (entities) => {
  /** A second in which the game's system, run after `after` of ours, throws in every third frame. */
  function play(after: number, throws: boolean) {
    const world = newWorld()
    const Heat = { kelvin: [] }
    registerParticleComponent(world, 'Heat', Heat)
    const flow = { rate: 300, lifetime: [0.1, 0.4], speed: 2, gravity: GRAVITY, entities }
    const hot = { ...flow, components: { Heat: { kelvin: 900 } } }
    const emitter = addEmitter(world, { layers: { hot, plain: flow } })
    const ours = [spawnSystem, integrateSystem, cullSystem, recycleSystem]
    const coolSystem = (frame) => {
      for (const batch of queryParticles(world, [Heat])) {
        batch.get(Heat).kelvin[0] = 0
        if (throws && frame % 3 === 1) throw new Error('a fault of the game')
      }
    }
    let thrown = 0
    for (let frame = 0; frame < 60; frame++) {
      try {
        for (const [i, system] of ours.entries()) {
          system(world, DT)
          if (i + 1 === after) coolSystem(frame)
        }
      } catch {
        thrown++
      }
    }
    expect(thrown).toBe(throws ? 20 : 0)
    const rows = byId(particles(world, 'plain'))
    return { rows, born: emitterStats(world, emitter).born }
  }

  test.each([2, 3, 4])('after %i of the four leaves the other particles as they were', (after) => {
    const [harmed, clean] = [play(after, true), play(after, false)]
    expect(harmed.born).toBe(clean.born)
    // A row that lies elsewhere in its pool may be rounded differently.
    const close = (value) => expect.closeTo(value, 5)
    expect(harmed.rows).toMatchObject(
      clean.rows.map(({ id, age, y }) => ({ id, age: close(age), y: close(y) })),
    )
  })

  test('before they have moved costs them that frame, and no row is doubled or stuck', () => {
    const { rows } = play(1, true)
    expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length)
    // They age in two frames of three, so they stay half as long again as their mean of 0.25 s.
    expect(Math.abs(rows.length - 300 * 0.25 * 1.5)).toBeLessThan(15)
    for (const { age, span } of rows) expect(age).toBeLessThan(span)
  })
})

test.each([0, -1, Number.NaN])(
  'a burst that repeats at an interval of %d is refused',
  (interval) => {
    const effect = { bursts: [{ count: 1, repeat: 5, interval }] }
    expect(errorOf(() => addEmitter(newWorld(), effect)).field).toBe('effect.bursts[0].interval')
  },
)
