import type { Geometry } from 'pixi.js'
import { clamp } from '../../measures'
import type { Terrain } from '../../world'
import { heightAt, normalAt } from '../../world/terrain'
import { createGeometry, gridIndices } from '../render/geometry'
import { type Bounds, boundsOf, type Part, type Placement } from '../render/part'

const LAYOUT = { aPosition: 3, aNormal: 3 } as const
const STRIDE = 6
/** The most chunks along a side, and the most cells along a side of one at its finest. */
const CHUNKS = 6
const FINEST_CELLS = 64
/** At each level of a part, how many times its cells have been doubled. */
const QUARTER_LEVELS = [0, 1, 2]
const WHOLE_LEVELS = [2, 2, 3, 4]
const PASSES = ['main', 'rear'] as const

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

/** The height at a column and a row, or at the nearest that there is. */
function sampleOf({ columns, rows, heights }: Terrain, column: number, row: number): number {
  return heights[clamp(row, 0, rows - 1) * columns + clamp(column, 0, columns - 1)]
}

function vertexOf(terrain: Terrain, i: number, j: number, step: number): number[] {
  const { size, columns, rows } = terrain
  const cell = size[0] / (columns - 1)
  const [x, z] = [i * cell - size[0] / 2, (j / (rows - 1) - 0.5) * size[1]]
  const normal = normalAt((atX, atZ) => heightAt(terrain, atX, atZ), x, z, step * cell)
  return [x, sampleOf(terrain, i, j), z, ...normal]
}

/** Every `step`th point from `first` to `last`, with each end twice: the outer one is the skirt. */
function samples(first: number, last: number, step: number): number[] {
  const inner = Array.from({ length: Math.ceil((last - first) / step) }, (_, i) => first + i * step)
  return [first, ...inner, last, last]
}

/** Metres of skirt on level ground, where paving sinks one level of detail more than another. */
const LEAST_SKIRT_M = 0.4

/** Metres by which two levels of detail can part along a chunk's edges, from how those bend. */
function widestCrack(terrain: Terrain, [left, top, span]: readonly number[]): number {
  const height = (i: number, j: number): number => sampleOf(terrain, i, j)
  let bend = 0
  for (let along = 0; along <= span; along++) {
    for (let step = 1; step <= span / 4 + 1; step *= 2) {
      for (const edge of [0, span]) {
        const [i, j] = [left + along, top + edge]
        const [k, l] = [left + edge, top + along]
        bend = Math.max(
          bend,
          Math.abs(height(i - step, j) + height(i + step, j) - 2 * height(i, j)),
          Math.abs(height(k, l - step) + height(k, l + step) - 2 * height(k, l)),
        )
      }
    }
  }
  return LEAST_SKIRT_M + bend
}

/** A square of `span` cells from column `left` and row `top`, taking every `step`th point. */
function buildChunk(
  terrain: Terrain,
  [left, top, span]: readonly number[],
  step: number,
  paving?: Paving,
): { geometry: Geometry; bounds: Bounds } {
  const { size, columns, rows } = terrain
  const cell = (step * size[0]) / (columns - 1)
  // Software WebGL shades what lies underground too, so a skirt is no deeper than it needs to be.
  const skirt = Math.min(cell, widestCrack(terrain, [left, top, span]))
  const across = samples(left, Math.min(left + span, columns - 1), step)
  const down = samples(top, Math.min(top + span, rows - 1), step)
  const vertices = new Float32Array(across.length * down.length * STRIDE)
  down.forEach((j, row) => {
    across.forEach((i, column) => {
      const vertex = vertexOf(terrain, i, j, step)
      const isSkirt = row % (down.length - 1) === 0 || column % (across.length - 1) === 0
      vertex[1] -= (isSkirt ? skirt : 0) + (paving?.sink(vertex[0], vertex[2], cell) ?? 0)
      vertices.set(vertex, (row * across.length + column) * STRIDE)
    })
  })
  const indices = unpaved(gridIndices(across.length, down.length), vertices, cell, paving)
  return { geometry: createGeometry(LAYOUT, vertices, indices), bounds: boundsOf(vertices, STRIDE) }
}

/**
 * A heightfield in chunks, each at several levels of detail, with skirts to hide the cracks. A
 * chunk close by is drawn as four quarters, so that those out of view cost nothing.
 */
export function buildTerrain(terrain: Terrain, placement: Placement, paving?: Paving): Part[] {
  const { columns, rows } = terrain
  const half = Math.ceil((Math.max(columns, rows) - 1) / CHUNKS / 2)
  const finest = Math.ceil((2 * half) / FINEST_CELLS)
  const partOf = (square: number[], levels: readonly number[]): Part & { bounds: Bounds } => {
    const built = new Map(
      [...new Set(levels)].map((level) => [
        level,
        buildChunk(terrain, square, finest << level, paving),
      ]),
    )
    const chunks = levels.flatMap((level) => built.get(level) ?? [])
    const geometries = chunks.map(({ geometry }) => geometry)
    return {
      material: 'terrain',
      levels: geometries,
      bounds: chunks[0].bounds,
      passes: PASSES,
      placement,
    }
  }
  const parts: Part[] = []
  for (let top = 0; top < rows - 1; top += 2 * half) {
    for (let left = 0; left < columns - 1; left += 2 * half) {
      const whole = partOf([left, top, 2 * half], WHOLE_LEVELS)
      const { bounds } = whole
      parts.push({ ...whole, when: { bounds, isNear: false } })
      for (const j of [top, top + half].filter((row) => row < rows - 1)) {
        for (const i of [left, left + half].filter((column) => column < columns - 1)) {
          parts.push({ ...partOf([i, j, half], QUARTER_LEVELS), when: { bounds, isNear: true } })
        }
      }
    }
  }
  return parts
}
