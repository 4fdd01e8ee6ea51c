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
