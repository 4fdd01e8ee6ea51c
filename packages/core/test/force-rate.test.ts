import { addCollider, addEmitter, addForceField, stepParticles } from 'mizzle'
import { describe, expect, test } from 'vitest'
import {
  burst,
  errorOf,
  expectNear,
  GRAVITY,
  KERNELS,
  newWorld,
  particles,
  run,
  scene,
} from './scene'

/** Enough rows for several blocks, which take their turns at different times. */
const ROWS = 7001
const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0)

describe.each(KERNELS)('%s', (kernel) => {
  test('velocity changes as often as forceRate says, by a whole period of gravity', () => {
    const { world, batch, Velocity } = scene(burst(ROWS, { gravity: GRAVITY, forceRate: 10 }), {
      kernel,
    })
    const seen = [0, 3000, ROWS - 1].map((row) => ({ row, speeds: new Set([0]), frames: [] }))
    for (let frame = 0; frame < 120; frame++) {
      stepParticles(world, 1 / 60)
      for (const { row, speeds, frames } of seen) {
        const speed = batch.get(Velocity).y[row]
        if (!speeds.has(speed)) frames.push(frame)
        speeds.add(speed)
      }
    }
    for (const { speeds, frames } of seen) {
      expectNear(frames.length, 20, 1)
      for (const [i, speed] of [...speeds].entries()) expectNear(speed, -0.981 * i, 1e-4)
    }
    expect(new Set(seen.map(({ frames }) => frames[0])).size).toBe(3)
  })

  test.each([30, 240])('rows settle on the exact speed of the air at %i Hz', (hertz) => {
    const effect = burst(ROWS, { gravity: GRAVITY, drag: [3, 300], forceRate: 8 })
    const { world, batch, Drag } = scene(effect, { kernel })
    addForceField(world, { type: 'wind', velocity: [6, 0, 0] })
    run(world, 4, hertz)
    const { rate } = batch.get(Drag)
    const rows = particles(world)
    expect(largest(rows.map(({ vx }) => vx - 6))).toBeLessThan(1e-3)
    expect(largest(rows.map(({ vy }, row) => vy + 9.81 / rate[row]))).toBeLessThan(1e-3)
    // The closed form, to within what the wind carries in a period.
    expect(largest(rows.map(({ x }, row) => x - 6 * (4 - 1 / rate[row])))).toBeLessThan(6 / 8)
  })

  test.each([1 / 60, 0.1, 0.5, 1])('no row is pushed before its birth, in steps of %d s', (dt) => {
    const flow = { rate: 200, lifetime: 5, gravity: GRAVITY, forceRate: 20 }
    const children = {
      rate: 50,
      lifetime: 0.1,
      subEmitters: [{ on: 'death', layer: 'child', count: 1 }],
      layers: { child: { ...flow, rate: 0 } },
    }
    for (const [effect, layer] of [
      [flow, 'main'],
      [children, 'child'],
    ]) {
      const { world } = scene(effect, { kernel })
      run(world, 2, 1 / dt)
      const rows = particles(world, layer)
      expect(rows.length).toBeGreaterThan(50)
      // A period of gravity, and the half step by which its turn may be rounded.
      expect(largest(rows.map(({ vy, age }) => vy + 9.81 * age))).toBeLessThan(
        9.81 * (1 / 20 + 1 / 58),
      )
    }
  })

  test('newborn rows move for their part of the frame', () => {
    const { world } = scene(
      { rate: 997, lifetime: 5, velocity: [3, 0, 0], forceRate: 5 },
      { kernel },
    )
    run(world, 1)
    expect(largest(particles(world).map(({ x, age }) => x - 3 * age))).toBeLessThan(1e-4)
  })

  test.each(['hide', 'die', 'stick'])(
    'a thin roof and the ground stop every row: %s',
    (response) => {
      const shape = { type: 'box', size: [20, 2, 20] }
      const effect = { shape, velocity: [0, -30, 0], forceRate: 5, collision: { response } }
      const { world, batch } = scene(burst(ROWS, effect), { kernel, position: [0, 8, 0] })
      addCollider(world, { type: 'plane' })
      addCollider(world, { type: 'box', center: [10, 4, 0], size: [20, 0, 40] })
      let met = 0
      for (let frame = 0; frame < 30; frame++) {
        stepParticles(world, 1 / 60)
        const { count, x, y } = batch.contacts
        expect(
          largest([...y.subarray(0, count)].map((at, i) => at - (x[i] > 0 ? 4 : 0))),
        ).toBeLessThan(1e-3)
        met += count
      }
      expect(met).toBe(ROWS)
    },
  )
})

test('forceRate is refused where particles must come to rest', () => {
  const effect = { rate: 1, forceRate: 10, collision: { response: 'bounce' } }
  expect(errorOf(() => addEmitter(newWorld(), effect)).field).toBe('effect.forceRate')
})
