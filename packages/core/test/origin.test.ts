import { addEntity, query } from 'bitecs'
import {
  addCollider,
  addEmitter,
  addForceField,
  addViewer,
  particleComponents,
  queryViewers,
  raycast,
  readOrigin,
  shiftOrigin,
} from 'mizzle'
import { describe, expect, test } from 'vitest'
import { byId, distance, errorOf, GRAVITY, newWorld, particles, run } from './scene'

const SHIFT = [1000, -64, 5000]
const HOME = [1010, -60, 4990]
const near = (x, y, z) => [HOME[0] + x, HOME[1] + y, HOME[2] + z]
const SPRAY = { rate: 50, lifetime: 3, speed: 2, spread: 70, inheritVelocity: 0.5 }

const CASES = {
  'a trail': [{ rateOverDistance: 5, gravity: GRAVITY }],
  'local space': [{ space: 'local' }],
  entities: [{ entities: true }],
  turbulence: [{ turbulence: { strength: 2 } }],
  'a region that culls': [{ cull: { plane: { center: near(0, 0.8, 0), normal: [0, -1, 0] } } }],
  'gusts near the ground': [
    { drag: 2 },
    (world) =>
      addForceField(
        world,
        { type: 'wind', velocity: [9, 0, 3], gust: 6, gustLength: 10, roughness: 0.1 },
        { position: near(0, -5, 0) },
      ),
  ],
  'an attractor': [
    {},
    (world) =>
      addForceField(world, { type: 'attractor', strength: 3 }, { position: near(9, 0, 0) }),
  ],
  'a floor to stick to': [
    { gravity: GRAVITY, collision: { response: 'stick' } },
    (world) => addCollider(world, { type: 'box', size: [99, 1, 99], center: near(0, -1, 0) }),
  ],
  'a mesh to slide on': [
    { gravity: GRAVITY, collision: { response: 'slide' } },
    (world) => {
      const positions = [-50, 0, -50, 99, 0, -50, -50, 0, 99]
      addCollider(world, { type: 'mesh', positions, center: near(0, -0.5, 0) })
    },
  ],
}

/** Two seconds behind a moving car, in the first origin's metres. */
function drive([effect, furnish], shift = undefined) {
  const world = newWorld()
  const { Position } = particleComponents(world)
  const origin = readOrigin(world)
  const car = addEntity(world, Position)
  const place = (time) => {
    for (const [k, axis] of ['x', 'y', 'z'].entries())
      Position[axis][car] = near(3 * time, 0, 0)[k] - origin[k]
  }
  place(0)
  furnish?.(world)
  addEmitter(world, { ...SPRAY, ...effect }, { attachTo: car })
  run(world, 2, 60, (time) => {
    if (time === 1) shift?.(world)
    place(time)
  })
  return byId(particles(world)).map(({ x, y, z, id }) => ({
    x: x + origin[0],
    y: y + origin[1],
    z: z + origin[2],
    id,
  }))
}

describe.each([
  ['Mizzle moves its entities', (world) => shiftOrigin(world, SHIFT)],
  [
    'the game moves every entity',
    (world) => {
      const { Position } = particleComponents(world)
      for (const entity of query(world, [Position]))
        for (const [k, axis] of ['x', 'y', 'z'].entries()) Position[axis][entity] -= SHIFT[k]
      shiftOrigin(world, SHIFT, { movesEntities: false })
    },
  ],
])('when the origin shifts and %s', (_, shift) => {
  test.each(Object.keys(CASES))('nothing moves, with %s', (name) => {
    const [shifted, still] = [drive(CASES[name], shift), drive(CASES[name])]
    expect(still.length).toBeGreaterThan(10)
    expect(shifted.map(({ id }) => id)).toEqual(still.map(({ id }) => id))
    expect(Math.max(...shifted.map((p, i) => distance(p, still[i])))).toBeLessThan(0.02)
  })
})

test("rays and viewers are shifted at once, and the game's entities are not", () => {
  const world = newWorld()
  const { Position } = particleComponents(world)
  const player = addEntity(world, Position)
  Position.x[player] = 42
  addCollider(world, { type: 'sphere', radius: 1, center: SHIFT })
  addViewer(world, { position: HOME })
  shiftOrigin(world, SHIFT)
  expect(raycast(world, [0, 5, 0], [0, 0, 0])).toBe(true)
  expect([...queryViewers(world)[1].position]).toEqual([10, 4, -10])
  expect(Position.x[player]).toBe(42)
  expect(errorOf(() => shiftOrigin(world, [Number.NaN, 0, 0])).field).toBe('point')
  expect([...readOrigin(world)]).toEqual(SHIFT)
})
