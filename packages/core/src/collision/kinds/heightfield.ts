import { MizzleError } from '../../base/error'
import * as s from '../../base/schema'
import type { Surface } from '../surface'
import { HeightGrid } from './height-grid'
import { center } from './placed'

const MOST_SAMPLES = 4097
const side = (): s.Schema<number> => s.number({ min: 0.001, unit: 'm' })

/** Terrain, solid below. Each cell is two triangles, split from (x + 1, z) to (x, z + 1). */
export const schema = s.object({
  type: s.choice(['heightfield']),
  center: center(),
  /** Metres along x and z. */
  size: s.tuple([side(), side()], '[x, z] in metres'),
  /** Samples along x. */
  columns: s.integer({ min: 2, max: MOST_SAMPLES }),
  /** Samples along z. */
  rows: s.integer({ min: 2, max: MOST_SAMPLES }),
  /** Metres above the centre, row by row with x fastest. They are copied. */
  heights: s.anything() as s.Schema<ArrayLike<number>>,
  /** Continues the edge heights outwards without end. */
  extend: s.optional(s.boolean(), false),
})

export function surface(field: s.Output<typeof schema>): Surface {
  const { columns, rows, heights } = field
  if (heights?.length !== columns * rows) {
    throw new MizzleError(
      'collider.heights.length',
      heights?.length,
      `columns × rows, ${columns * rows}`,
    )
  }
  for (let i = 0; i < heights.length; i++) {
    if (typeof heights[i] === 'number' && Math.abs(heights[i]) <= 1e9) continue
    throw new MizzleError(
      `collider.heights[${i}]`,
      heights[i],
      'a number from -1000000000 to 1000000000 (m)',
    )
  }
  return new HeightGrid(Float32Array.from(heights), columns, rows, field.size, field.extend)
}
