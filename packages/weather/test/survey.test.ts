import { addCollider } from 'mizzle'
import { advanceGround, sampleExposure, sampleSurface, weatherScene } from 'mizzle/weather'
import { describe, expect, it } from 'vitest'
import { deck, merged, sheet, slab } from './meshes'
import { makeWorld } from './rig'

const HOUR = 3600
const SNOWING = { snow: 2, temperature: -5 }

function afterAnHour(colliders, conditions) {
  const world = makeWorld(conditions, { budget: 0 })
  for (const collider of colliders) addCollider(world, collider)
  advanceGround(world, HOUR)
  return world
}

describe('the survey', () => {
  it.each([0, 1, 6])('agrees with single rays in every cell, in a wind of %d m/s', (speed) => {
    const colliders = [
      sheet(40, (x, z) => 0.3 * Math.sin(x / 3) * Math.cos(z / 4), 20),
      { ...merged([slab([0.1, 3, 9], [0, 1.4, 0]), deck(3, 6, 4, 1)]), rotation: [5, 20, 0] },
      { type: 'box', size: [2, 40, 3], center: [-9, 19, -7], rotation: [0, 35, 0] },
    ]
    const world = afterAnHour(colliders, { ...SNOWING, wind: { speed, from: 290 } })
    const { cover, columns, minX, minZ, cellX, cellZ } = weatherScene(world).ground
    const seen = new Set()
    for (let row = 96; row < 160; row++) {
      for (let column = 96; column < 160; column++) {
        const [y, , exposure] = cover.data.subarray(4 * (row * columns + column))
        const point = [minX + column * cellX, y, minZ + row * cellZ] as const
        expect(exposure).toBe(sampleExposure(world, point))
        seen.add(exposure)
      }
    }
    expect(seen.size).toBeGreaterThan(6)
  })

  it('finds the same snow on and under a roof of very many triangles as with two', () => {
    const [plain, dense] = [1, 100].map((cells) => {
      const world = afterAnHour([deck(20, 0), sheet(6, () => 3, cells, [4, 0, 4])], SNOWING)
      const points = [
        [4, 3, 4],
        [4, 0, 4],
        [-2, 0, 4],
      ] as const
      return points.map((point) => sampleSurface(world, point).snowDepth)
    })
    expect(plain.map(Math.sign)).toEqual([1, 0, 1])
    expect(dense).toEqual(plain)
  })
})
