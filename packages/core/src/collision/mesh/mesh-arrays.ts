import { MizzleError } from '../../base/error'
import { LARGEST } from '../../base/schema/fields'
import type { Vertices } from './bvh'

const MOST_TRIANGLES = 8_000_000

export type Numbers = Readonly<ArrayLike<number>>

function checkLength(field: string, list: Numbers, multiple: number, most: number): void {
  if (typeof list !== 'object' || typeof list?.length !== 'number')
    throw new MizzleError(field, list, 'an array or a typed array of numbers')
  if (list.length > 0 && list.length <= most && list.length % multiple === 0) return
  throw new MizzleError(
    `${field}.length`,
    list.length,
    `a multiple of ${multiple} from ${multiple} to ${most} (a mesh has at most ${MOST_TRIANGLES} triangles)`,
  )
}

export function checkLengths(positions: Numbers, indices: Numbers | undefined): void {
  checkLength('collider.positions', positions, indices === undefined ? 9 : 3, 9 * MOST_TRIANGLES)
  if (indices !== undefined) checkLength('collider.indices', indices, 3, 3 * MOST_TRIANGLES)
}

/** A list of any kind as doubles, with NaN for each item that is not a number. */
function toDoubles(list: Numbers): Float64Array {
  const doubles = new Float64Array(list.length)
  for (let i = 0; i < list.length; i++) doubles[i] = typeof list[i] === 'number' ? list[i] : NaN
  return doubles
}

function firstBadPosition(vertices: Vertices): number {
  for (let i = 0; i < vertices.length; i++) if (!(Math.abs(vertices[i]) <= LARGEST)) return i
  return -1
}

function firstBadIndex(indices: Int32Array, vertexCount: number): number {
  for (let i = 0; i < indices.length; i++) if (indices[i] >>> 0 >= vertexCount) return i
  return -1
}

/** Copies are checked rather than what was given, as a loop over one kind of array is much quicker. */
export function copyPositions(positions: Numbers): Vertices {
  const vertices =
    positions instanceof Float32Array ? new Float32Array(positions) : toDoubles(positions)
  const bad = firstBadPosition(vertices)
  if (bad < 0) return vertices
  const allowed = `a number from ${-LARGEST} to ${LARGEST}`
  throw new MizzleError(`collider.positions[${bad}]`, positions[bad], allowed)
}

/** With no indices given, the vertices are taken in order. */
export function copyIndices(indices: Numbers | undefined, vertexCount: number): Int32Array {
  const copy = new Int32Array(indices?.length ?? vertexCount)
  if (indices instanceof Uint16Array || indices instanceof Uint32Array) copy.set(indices)
  else {
    for (let i = 0; i < copy.length; i++) {
      const index = indices ? indices[i] : i
      copy[i] = typeof index === 'number' && (index | 0) === index ? index : -1
    }
  }
  const bad = firstBadIndex(copy, vertexCount)
  if (bad < 0) return copy
  const allowed = `a whole number from 0 to ${vertexCount - 1}`
  throw new MizzleError(`collider.indices[${bad}]`, indices?.[bad], allowed)
}

// These two are apart so that each meets few kinds of array, which V8 needs to keep them quick.
export function samePositions(ours: Vertices, theirs: Numbers): boolean {
  if (ours.length !== theirs.length) return false
  for (let i = 0; i < ours.length; i++) if (ours[i] !== theirs[i]) return false
  return true
}

export function sameIndices(ours: Int32Array, theirs: Numbers): boolean {
  if (ours.length !== theirs.length) return false
  for (let i = 0; i < ours.length; i++) if (ours[i] !== theirs[i]) return false
  return true
}
