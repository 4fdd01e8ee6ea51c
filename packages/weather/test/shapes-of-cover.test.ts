import { addCollider } from 'mizzle'
import { expect, it } from 'vitest'
import { falling, makeWorld, run } from './rig'

const square = (x, z) => Math.max(Math.abs(x), Math.abs(z)) / 4
/** Each cover, and how far out a place is: 1 at the edge of what it keeps dry. */
const COVERS = [
  ['a roof', { type: 'box', size: [8, 0.1, 8] }, square],
  [
    'a turned roof',
    { type: 'box', size: [8, 0.1, 8], rotation: [0, 45, 0] },
    (x, z) => (Math.abs(x) + Math.abs(z)) / (4 * Math.SQRT2),
  ],
  ['a ball', { type: 'sphere', radius: 4 }, (x, z) => Math.hypot(x, z) / 4],
]

it.each(COVERS)(
  '%s keeps its own outline dry and no more, for a passing viewer',
  (_, cover, out) => {
    const world = makeWorld({ rain: 50 }, { budget: 40_000 })
    addCollider(world, { ...cover, center: [0, 8, 0] })
    run(world, 1, { hz: 30, path: (t) => [30 * t - 30, 1.5, 0] })
    const low = (from, to) =>
      falling(world, (x, y, z) => y < 4 && out(x, z) > from && out(x, z) < to)
    expect(low(0, 0.99)).toEqual([])
    // These are within the bounds of the turned roof and of the ball.
    const corners = low(1.01, 1.3).filter(({ x, z }) =>
      cover.size && !cover.rotation ? true : square(x, z) < 1,
    )
    expect(corners.length).toBeGreaterThan(100)
  },
)
