import { createWorld } from 'bitecs'
import { addCollider, initParticles, queryColliders, raycast } from 'mizzle'
import { expect, test } from 'vitest'
import { upwardFaces } from '../src/weather/roof-faces'

test('snow lies on the face that rays meet, on a box turned about all three axes', () => {
  const world = createWorld()
  initParticles(world)
  addCollider(world, { type: 'box', center: [1, 5, 2], size: [6, 1, 3], rotation: [20, 35, -15] })
  const faces = upwardFaces(world, queryColliders(world)[0])
  expect(faces).toHaveLength(1)
  const [{ middle, across, along }] = faces
  expect([Math.hypot(...across), Math.hypot(...along)].map((side) => side.toFixed(3))).toEqual([
    '3.000',
    '1.500',
  ])
  for (const side of [-0.9, 0.9]) {
    const [x, y, z] = middle.map((at, axis) => at + side * across[axis] + 0.9 * along[axis])
    const hit = { distance: 0, point: [0, 0, 0], normal: [0, 0, 0], collider: 0 }
    expect(raycast(world, [x, 20, z], [x, 0, z], hit)).toBe(true)
    expect(hit.point[1]).toBeCloseTo(y, 3)
  }
})
