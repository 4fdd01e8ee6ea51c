import { MizzleError, schema as s, type Vec3 } from 'mizzle'

/** A heightfield. Beyond its edges, the edge heights continue for ever. */
export interface Terrain {
  /** Extent along X and Z, in metres. */
  size: readonly [number, number]
  /** The middle of the field, in metres. Heights are measured from its y. */
  center?: Vec3
  /** Points along X. */
  columns: number
  /** Points along Z. */
  rows: number
  /** Metres, row by row with X fastest and Z increasing, or a function of world x and z. */
  heights: ArrayLike<number> | ((x: number, z: number) => number)
}

/** The most points along one side of a terrain. */
export const LONGEST_SIDE = 4097
/** Heights lie within this many metres of zero. */
export const HIGHEST = 1e6

const extent = s.number({ min: 0.01, max: 1e6, unit: 'm' })
export const sideSchema = s.integer({ min: 2, max: LONGEST_SIDE })
export const placeEntries = {
  size: s.tuple([extent, extent], '[x, z], each from 0.01 to 1000000 (m)'),
  center: s.optional(s.vec3(), [0, 0, 0]),
}

const layoutSchema = s.object({
  ...placeEntries,
  columns: sideSchema,
  rows: sideSchema,
  // Named so that a misspelling finds it. The heights themselves are checked as they are copied.
  heights: s.optional(s.boolean()),
})

/** A checked terrain, with its own copy of the heights. */
export interface Heightfield extends Required<Terrain> {
  readonly heights: Float32Array
  minX: number
  minZ: number
  /** Cells in a metre. */
  readonly scaleX: number
  readonly scaleZ: number
  /** The least and the greatest world y. */
  lowest: number
  highest: number
}

/** Checks a terrain and copies its heights. Errors name a path that starts at `field`. */
export function readTerrain(terrain: Terrain, field: string): Heightfield {
  if (typeof terrain !== 'object' || Array.isArray(terrain)) {
    throw new MizzleError(field, terrain, 'null, or an object with size, columns, rows and heights')
  }
  const { heights: source, ...layout } = terrain
  const { size, center, columns, rows } = s.parse(layoutSchema, layout, field)
  const count = columns * rows
  if (typeof source !== 'function' && (typeof source !== 'object' || source?.length !== count)) {
    const allowed = `a function of x and z, or ${count} numbers (${columns} columns × ${rows} rows)`
    throw new MizzleError(`${field}.heights`, source, allowed)
  }
  const minX = center[0] - size[0] / 2
  const minZ = center[2] - size[1] / 2
  const scaleX = (columns - 1) / size[0]
  const scaleZ = (rows - 1) / size[1]
  const heights = new Float32Array(count)
  let lowest = Infinity
  let highest = -Infinity
  for (let i = 0; i < count; i++) {
    const x = minX + (i % columns) / scaleX
    const z = minZ + Math.floor(i / columns) / scaleZ
    const height = typeof source === 'function' ? source(x, z) : source[i]
    if (typeof height !== 'number' || !(Math.abs(height) <= HIGHEST)) {
      const place = typeof source === 'function' ? `(${x}, ${z})` : `[${i}]`
      const allowed = `a number from ${-HIGHEST} to ${HIGHEST} (m)`
      throw new MizzleError(`${field}.heights${place}`, height, allowed)
    }
    heights[i] = height
    lowest = Math.min(lowest, center[1] + heights[i])
    highest = Math.max(highest, center[1] + heights[i])
  }
  return { size, center, columns, rows, heights, minX, minZ, scaleX, scaleZ, lowest, highest }
}

export function shiftTerrain(field: Heightfield, [x, y, z]: Float64Array): void {
  field.center = [field.center[0] + x, field.center[1] + y, field.center[2] + z]
  field.minX += x
  field.minZ += z
  field.lowest += y
  field.highest += y
}

/**
 * Sets `point[1]` to the height of the ground at `point`'s x and z, on the triangles of core's
 * heightfield collider. It works in place because a returned number would be boxed in hot loops.
 */
export function dropToGround(field: Heightfield, point: Float64Array): void {
  const { columns, rows, heights } = field
  const u = Math.min(Math.max((point[0] - field.minX) * field.scaleX, 0), columns - 1)
  const v = Math.min(Math.max((point[2] - field.minZ) * field.scaleZ, 0), rows - 1)
  const column = Math.min(u | 0, columns - 2)
  const row = Math.min(v | 0, rows - 2)
  const at = row * columns + column
  const east = heights[at + 1]
  const south = heights[at + columns]
  const du = u - column
  const dv = v - row
  const height =
    du + dv <= 1
      ? heights[at] * (1 - du - dv) + east * du + south * dv
      : heights[at + columns + 1] * (du + dv - 1) + east * (1 - dv) + south * (1 - du)
  point[1] = field.center[1] + height
}
