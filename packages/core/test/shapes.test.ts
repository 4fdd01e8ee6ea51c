import { addEmitter, registerShape, schema, stepParticles } from 'mizzle'
import { describe, expect, test } from 'vitest'
import {
  burst,
  distance,
  errorOf,
  expectNear,
  expectUniform,
  mean,
  newborn,
  newWorld,
  particles,
  speedOf,
} from './scene'

const COUNT = 4000
const points = (shape, effect = {}) => newborn(COUNT, { shape, ...effect })
const level = (p) => Math.hypot(p.x, p.z)
const bearing = (p) => Math.atan2(p.z, p.x) / (2 * Math.PI) + 0.5
const share = (list, holds) => list.filter(holds).length / list.length

// Each shape with the functions of a point that are uniform on [0, 1], and those that are 0.
test.each([
  [{ type: 'point' }, [], [distance]],
  [{ type: 'line', length: 4 }, [(p) => p.x / 4 + 0.5], [(p) => p.y, (p) => p.z]],
  [{ type: 'rectangle', size: [2, 6] }, [(p) => p.x / 2 + 0.5, (p) => p.z / 6 + 0.5], [(p) => p.y]],
  [
    { type: 'box', size: [2, 4, 6] },
    [(p) => p.x / 2 + 0.5, (p) => p.y / 4 + 0.5, (p) => p.z / 6 + 0.5],
    [],
  ],
  [{ type: 'disc', radius: 2 }, [bearing, (p) => level(p) ** 2 / 4], [(p) => p.y]],
  [{ type: 'disc', radius: 2, from: 'surface' }, [bearing], [(p) => level(p) - 2]],
  [
    { type: 'ring', radius: 3, innerRadius: 1 },
    [bearing, (p) => (level(p) ** 2 - 1) / 8],
    [(p) => p.y],
  ],
  [{ type: 'ring', radius: 3 }, [bearing], [(p) => level(p) - 3]],
  [
    { type: 'sphere', radius: 2 },
    [bearing, (p) => distance(p) ** 3 / 8, (p) => p.y / distance(p) / 2 + 0.5],
    [],
  ],
  [
    { type: 'sphere', radius: 2, from: 'surface' },
    [bearing, (p) => p.x / 4 + 0.5],
    [(p) => distance(p) - 2],
  ],
  [
    { type: 'hemisphere', radius: 2 },
    [bearing, (p) => distance(p) ** 3 / 8, (p) => p.y / distance(p)],
    [],
  ],
  [
    { type: 'hemisphere', radius: 2, upsideDown: true },
    [bearing, (p) => distance(p) ** 3 / 8, (p) => -p.y / distance(p)],
    [],
  ],
  [
    { type: 'cone', radius: 2, height: 6, from: 'surface', upsideDown: true },
    [bearing, (p) => p.y ** 2 / 36],
    [(p) => level(p) + p.y / 3],
  ],
  [
    { type: 'cylinder', radius: 2, height: 6 },
    [bearing, (p) => level(p) ** 2 / 4, (p) => p.y / 6 + 0.5],
    [],
  ],
  [
    { type: 'cylinder', radius: 2, height: 6, from: 'surface' },
    [bearing, (p) => p.y / 6 + 0.5],
    [(p) => level(p) - 2],
  ],
  [
    { type: 'cone', radius: 1, height: 2 },
    [bearing, (p) => p.y ** 3 / 8, (p) => ((2 * level(p)) / p.y) ** 2],
    [],
  ],
  [
    { type: 'cone', radius: 1, height: 2, from: 'surface' },
    [bearing, (p) => p.y ** 2 / 4],
    [(p) => level(p) - p.y / 2],
  ],
])('%o is filled evenly', (shape, uniforms, zeros) => {
  const all = points(shape)
  expect(all).toHaveLength(COUNT)
  for (const of of uniforms) expectUniform(all.map(of))
  for (const of of zeros) expect(Math.max(...all.map((p) => Math.abs(of(p))))).toBeLessThan(1e-5)
})

test('the faces of a box and the sides of a rectangle are picked by their size', () => {
  const box = points(
    { type: 'box', size: [2, 4, 6], from: 'surface' },
    { speed: 1e-3, direction: 'normal' },
  )
  expectNear(
    share(box, (p) => p.vx > 0 && p.x > 0.999),
    24 / 88,
    0.02,
  )
  expectNear(
    share(box, (p) => p.vy < 0 && p.y < -1.999),
    12 / 88,
    0.02,
  )
  expectNear(
    share(box, (p) => p.vz !== 0 && Math.abs(p.z) > 2.999),
    16 / 88,
    0.02,
  )
  const outline = points({ type: 'rectangle', size: [2, 6], from: 'surface' })
  expectNear(
    share(outline, (p) => Math.abs(p.x) === 1),
    0.75,
    0.02,
  )
  expectNear(
    share(outline, (p) => Math.abs(p.z) === 3),
    0.25,
    0.02,
  )
})

test('a mesh is sampled by area, along its normals', () => {
  const positions = [0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 2, 0, 2, 0, 0]
  const all = points(
    { type: 'mesh', positions, indices: [0, 1, 2, 0, 4, 3] },
    { speed: 2, direction: 'normal' },
  )
  const wall = all.filter((p) => p.vz === 2)
  expectNear(wall.length / COUNT, 0.8, 0.02)
  expect(all.filter((p) => p.vy === 2)).toHaveLength(COUNT - wall.length)
  expectUniform(wall.map((p) => (1 - p.x / 2) ** 2))
  expectUniform(wall.map((p) => (1 - p.y / 2) ** 2))
})

test('shape, offset and velocity turn with the emitter: yaw, then pitch, then roll', () => {
  const turned = (rotation) => {
    const [p] = newborn(1, { offset: [1, 0, 0], velocity: [0, 1, 0] }, { rotation })
    return [p.x, p.y, p.z, p.vx, p.vy, p.vz].map((value) => Math.round(value) + 0)
  }
  expect(turned([0, 90, 0])).toEqual([0, 0, -1, 0, 1, 0])
  expect(turned([0, 0, 90])).toEqual([0, 1, 0, -1, 0, 0])
  expect(turned([90, 90, 0])).toEqual([0, 0, -1, 1, 0, 0])
})

describe('aim', () => {
  test('spread fills its cone evenly, at the speed given', () => {
    const all = newborn(COUNT, { speed: [2, 4], direction: [3, 0, 0], spread: 60 })
    expectUniform(all.map((p) => 2 * (1 - p.vx / speedOf(p))))
    expectUniform(all.map((p) => Math.atan2(p.vy, p.vz) / (2 * Math.PI) + 0.5))
    expectUniform(all.map((p) => speedOf(p) / 2 - 1))
  })

  test('outward is away from the centre, and every way from a point', () => {
    for (const p of points({ type: 'ring', radius: 2 }, { speed: 2, direction: 'outward' })) {
      expectNear(Math.hypot(p.vx - p.x, p.vy, p.vz - p.z), 0, 1e-4)
    }
    expectUniform(newborn(COUNT, { speed: 1, direction: 'outward' }).map((p) => p.vy / 2 + 0.5))
  })

  test('a target shape is hit evenly', () => {
    const target = { position: [0, 10, 0], shape: { type: 'disc', radius: 3 } }
    const all = points({ type: 'line', length: 8 }, { speed: 5, target })
    expectUniform(
      all.map((p) => level({ x: p.x + (p.vx * 10) / p.vy, z: (p.vz * 10) / p.vy }) ** 2 / 9),
    )
    expectNear(mean(all.map(speedOf)), 5, 1e-5)
  })
})

test('a shape of the user’s own is sampled, with checked parameters, in its world alone', () => {
  const world = newWorld()
  registerShape(world, 'helix', {
    params: schema.object({ turns: schema.number({ min: 1 }) }),
    sample(out, [along], { turns }) {
      out[0] = Math.cos(2 * Math.PI * turns * along)
      out[1] = along
    },
  })
  const effect = (params) => burst(500, { shape: { type: 'custom', name: 'helix', params } })
  addEmitter(world, effect({ turns: 3 }))
  stepParticles(world, 0.01)
  expectUniform(particles(world).map(({ y }) => y))
  for (const { x, y } of particles(world)) expectNear(x, Math.cos(6 * Math.PI * y), 1e-5)
  expect(errorOf(() => addEmitter(world, effect({ turn: 3 }))).message).toMatch(
    /shape.params.turn .*"turns"/,
  )
  expect(errorOf(() => addEmitter(newWorld(), effect({}))).field).toBe('effect.shape.name')
})
