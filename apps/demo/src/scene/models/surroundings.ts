import type { Terrain } from '../../world'
import { normalAt, type Relief } from '../../world/terrain'
import { createGeometry, gridIndices } from '../render/geometry'
import { boundsOf, type Part, type Placement } from '../render/part'

const LAYOUT = { aPosition: 3, aNormal: 3 } as const
const STRIDE = 6

/** How far out the land goes, as multiples of the terrain's own half-size. */
const RINGS = [1, 1.06, 1.16, 1.3, 1.48, 1.7, 2, 2.35, 2.75, 3.2, 3.7, 4.3, 5]
/** Cells along a side, and rings to a cell, in the fine level and the coarse one. */
const SURROUND_LEVELS = [
  { steps: 40, stride: 1 },
  { steps: 14, stride: 2 },
]

/** Coarse land from the terrain's edge to the horizon, one part a side. */
export function buildSurroundings({ size }: Terrain, height: Relief, placement: Placement): Part[] {
  return [0, 1, 2, 3].map((side) => {
    const [cos, sin] = [Math.cos((side * Math.PI) / 2), Math.sin((side * Math.PI) / 2)]
    const vertexAt = (ring: number, along: number): number[] => {
      const x = ((along * cos + sin) * ring * size[0]) / 2
      const z = ((cos - along * sin) * ring * size[1]) / 2
      const y = height(x, z) - (ring < 1 ? size[0] * 0.01 : 0)
      return [x, y, z, ...normalAt(height, x, z, size[0] * 0.02 * ring)]
    }
    const [fine, coarse] = SURROUND_LEVELS.map(({ steps, stride }) => {
      // The first ring tucks under the terrain.
      const rings = [0.97, ...RINGS.filter((_, i) => i % stride === 0)]
      const vertices = rings.flatMap((ring) =>
        Array.from({ length: steps + 1 }, (_, i) => vertexAt(ring, (2 * i) / steps - 1)).flat(),
      )
      const geometry = createGeometry(LAYOUT, vertices, gridIndices(steps + 1, rings.length))
      return { geometry, bounds: boundsOf(vertices, STRIDE) }
    })
    const levels = [fine.geometry, coarse.geometry]
    return { material: 'terrain', levels, bounds: fine.bounds, passes: ['main', 'rear'], placement }
  })
}
