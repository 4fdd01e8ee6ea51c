import type { Terrain } from '../../world'
import { createGeometry, gridIndices } from '../render/geometry'
import { boundsOf, type Part, type Placement } from '../render/part'

const LAYOUT = { aPosition: 3, aNormal: 3 } as const
const STRIDE = 6
/** The most chunks along a side, and the most cells along a side of one at its finest. */
const CHUNKS = 6
const FINEST_CELLS = 64
const LEVELS = 5

/** What is laid over the terrain. */
export interface Paving {
  /** Metres by which the drawn ground is lowered, where its cells are `cell` metres wide. */
  sink(x: number, z: number, cell: number): number
  /** Whether the ground is hidden at a point. */
  covers(x: number, z: number): boolean
}

/** Metres: a triangle no larger than this is hidden if its corners are. */
const LARGEST_HIDDEN_M = 4

/** The triangles that can be seen. Software WebGL shades even those that lose the depth test. */
function unpaved(
  indices: number[],
  vertices: Float32Array,
  cell: number,
  paving?: Paving,
): number[] {
  if (!paving || cell > LARGEST_HIDDEN_M) return indices
  const isHidden = (at: number): boolean =>
    paving.covers(vertices[indices[at] * STRIDE], vertices[indices[at] * STRIDE + 2])
  const kept: number[] = []
  for (let i = 0; i < indices.length; i += 3) {
    if (isHidden(i) && isHidden(i + 1) && isHidden(i + 2)) continue
    kept.push(indices[i], indices[i + 1], indices[i + 2])
  }
  return kept
}

function vertexOf(
  { size, columns, rows, heights }: Terrain,
  i: number,
  j: number,
  step: number,
): number[] {
  const [cellX, cellZ] = [size[0] / (columns - 1), size[1] / (rows - 1)]
  const at = (column: number, row: number): number =>
    heights[
      Math.min(rows - 1, Math.max(0, row)) * columns + Math.min(columns - 1, Math.max(0, column))
    ]
  const slopeX = (at(i - step, j) - at(i + step, j)) / (2 * step * cellX)
  const slopeZ = (at(i, j - step) - at(i, j + step)) / (2 * step * cellZ)
  const length = Math.hypot(slopeX, 1, slopeZ)
  const position = [i * cellX - size[0] / 2, at(i, j), j * cellZ - size[1] / 2]
  return [...position, slopeX / length, 1 / length, slopeZ / length]
}

/** Every `step`th point from `first` to `last`, with each end twice: the outer one is the skirt. */
function samples(first: number, last: number, step: number): number[] {
  const inner = Array.from({ length: Math.ceil((last - first) / step) }, (_, i) => first + i * step)
  return [first, ...inner, last, last]
}

/** A heightfield in chunks, each at several levels of detail, with skirts to hide the cracks. */
export function buildTerrain(terrain: Terrain, placement: Placement, paving?: Paving): Part[] {
  const { size, columns, rows } = terrain
  const span = Math.ceil((Math.max(columns, rows) - 1) / CHUNKS)
  const finest = Math.ceil(span / FINEST_CELLS)
  const parts: Part[] = []
  for (let top = 0; top < rows - 1; top += span) {
    for (let left = 0; left < columns - 1; left += span) {
      const grids = Array.from({ length: LEVELS }, (_, level) => {
        const step = finest << level
        const cell = (step * size[0]) / (columns - 1)
        const across = samples(left, Math.min(left + span, columns - 1), step)
        const down = samples(top, Math.min(top + span, rows - 1), step)
        const vertices = new Float32Array(across.length * down.length * STRIDE)
        down.forEach((j, row) => {
          across.forEach((i, column) => {
            const vertex = vertexOf(terrain, i, j, step)
            const isSkirt = row % (down.length - 1) === 0 || column % (across.length - 1) === 0
            vertex[1] -= (isSkirt ? cell : 0) + (paving?.sink(vertex[0], vertex[2], cell) ?? 0)
            vertices.set(vertex, (row * across.length + column) * STRIDE)
          })
        })
        return {
          vertices,
          indices: unpaved(gridIndices(across.length, down.length), vertices, cell, paving),
        }
      })
      const levels = grids.map(({ vertices, indices }) => createGeometry(LAYOUT, vertices, indices))
      const bounds = boundsOf(grids[0].vertices, STRIDE)
      parts.push({ material: 'terrain', levels, bounds, passes: ['main', 'rear'], placement })
    }
  }
  return parts
}

/** How far out the land goes, as multiples of the terrain's own half-size. */
const RINGS = [1, 1.06, 1.16, 1.3, 1.48, 1.7, 2, 2.35, 2.75, 3.2, 3.7, 4.3, 5]
/** Cells along a side, and rings to a cell, in the fine level and the coarse one. */
const SURROUND_LEVELS = [
  { steps: 40, stride: 1 },
  { steps: 14, stride: 2 },
]

/** Coarse land from the terrain's edge to the horizon, one part a side. */
export function buildSurroundings(
  { size }: Terrain,
  height: (x: number, z: number) => number,
  placement: Placement,
): Part[] {
  return [0, 1, 2, 3].map((side) => {
    const [cos, sin] = [Math.cos((side * Math.PI) / 2), Math.sin((side * Math.PI) / 2)]
    const vertexAt = (ring: number, along: number): number[] => {
      const x = ((along * cos + sin) * ring * size[0]) / 2
      const z = ((cos - along * sin) * ring * size[1]) / 2
      const step = size[0] * 0.02 * ring
      const slopeX = (height(x - step, z) - height(x + step, z)) / (2 * step)
      const slopeZ = (height(x, z - step) - height(x, z + step)) / (2 * step)
      const length = Math.hypot(slopeX, 1, slopeZ)
      const y = height(x, z) - (ring < 1 ? size[0] * 0.01 : 0)
      return [x, y, z, slopeX / length, 1 / length, slopeZ / length]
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
