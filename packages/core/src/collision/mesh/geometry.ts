import { MizzleError } from '../../error'
import { LARGEST } from '../../schema/fields'
import { type Bvh, buildBvh, type Vertices } from './bvh'

const MOST_TRIANGLES = 8_000_000

type Numbers = Readonly<ArrayLike<number>>

/** Our copy of a mesh's triangles, shared by all its placements. */
export interface Geometry {
  readonly vertices: Vertices
  readonly indices: Int32Array
  readonly isIndexed: boolean
  readonly bvh: Bvh
  /** The live geometries that were made from the same `positions` array, this one among them. */
  readonly siblings: Geometry[]
  users: number
}

/** Geometries by the game's `positions` array, which is not kept alive. */
export type GeometryCache = WeakMap<object, Geometry[]>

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

/** Returns whether 32-bit floats hold every position exactly. */
function checkPositions(positions: Numbers): boolean {
  let fitsFloat32 = true
  for (let i = 0; i < positions.length; i++) {
    const value = positions[i]
    if (!(typeof value === 'number' && Math.abs(value) <= LARGEST)) {
      const allowed = `a number from ${-LARGEST} to ${LARGEST}`
      throw new MizzleError(`collider.positions[${i}]`, positions[i], allowed)
    }
    if (Math.fround(value) !== value) fitsFloat32 = false
  }
  return fitsFloat32
}

function checkIndices(indices: Numbers, vertexCount: number): void {
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i]
    if (typeof index === 'number' && (index | 0) === index && index >= 0 && index < vertexCount)
      continue
    const allowed = `a whole number from 0 to ${vertexCount - 1}`
    throw new MizzleError(`collider.indices[${i}]`, indices[i], allowed)
  }
}

function sameNumbers(ours: Numbers, theirs: Numbers): boolean {
  if (ours.length !== theirs.length) return false
  for (let i = 0; i < ours.length; i++) if (ours[i] !== theirs[i]) return false
  return true
}

function countUp(length: number): Int32Array {
  const indices = new Int32Array(length)
  for (let i = 0; i < length; i++) indices[i] = i
  return indices
}

/** Finds or makes the geometry of these arrays. They are compared in full, as a game may refill them. */
export function acquireGeometry(
  cache: GeometryCache,
  positions: Numbers,
  indices: Numbers | undefined,
): Geometry {
  const isIndexed = indices !== undefined
  checkLength('collider.positions', positions, isIndexed ? 3 : 9, 9 * MOST_TRIANGLES)
  if (isIndexed) checkLength('collider.indices', indices, 3, 3 * MOST_TRIANGLES)
  const siblings = cache.get(positions) ?? []
  // Parts of one model often share their vertices, and differ in their indices.
  let vertices = siblings.find((other) => sameNumbers(other.vertices, positions))?.vertices
  let geometry = siblings.find(
    (other) =>
      other.vertices === vertices &&
      (isIndexed ? sameNumbers(other.indices, indices) : !other.isIndexed),
  )
  if (!geometry) {
    if (isIndexed) checkIndices(indices, positions.length / 3)
    vertices ??= checkPositions(positions)
      ? new Float32Array(positions)
      : new Float64Array(positions)
    const copied = isIndexed ? new Int32Array(indices) : countUp(positions.length / 3)
    const bvh = buildBvh(vertices, copied)
    geometry = { vertices, indices: copied, isIndexed, bvh, siblings, users: 0 }
    siblings.push(geometry)
    cache.set(positions, siblings)
  }
  geometry.users++
  return geometry
}

export function releaseGeometry(geometry: Geometry): void {
  if (--geometry.users === 0) geometry.siblings.splice(geometry.siblings.indexOf(geometry), 1)
}
