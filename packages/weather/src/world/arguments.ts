import { MizzleError } from 'mizzle'

// Argument checks for functions that are called in each frame, where a schema would allocate.

/** World metres, as `[x, y, z]` or `{ x, y, z }`. */
export type Point =
  Readonly<ArrayLike<number>> | { readonly x: number; readonly y: number; readonly z: number }

const LARGEST = 1e9

export function checkNumber(field: string, value: number, min = -LARGEST, max = LARGEST): void {
  if (typeof value === 'number' && value >= min && value <= max) return
  throw new MizzleError(field, value, `a number from ${min} to ${max}`)
}

export function checkOut(out: object): void {
  if (typeof out === 'object' && out !== null) return
  throw new MizzleError('out', out, 'an object to write into, or left out')
}

/** Checks a point and copies it into `out`. */
export function readPoint(point: Point, out: Float64Array): void {
  if (typeof point === 'object' && point !== null) {
    const isList = 'length' in point && !('x' in point)
    const x = isList ? point[0] : point.x
    const y = isList ? point[1] : point.y
    const z = isList ? point[2] : point.z
    const isNumbers = Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z)
    if (isNumbers && (!isList || point.length === 3)) {
      out[0] = x
      out[1] = y
      out[2] = z
      return
    }
  }
  throw new MizzleError('point', point, '[x, y, z] or { x, y, z }, in finite metres')
}
