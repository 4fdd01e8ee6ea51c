import { isObject } from '../hosts'
import { Pose } from '../maths/pose'
import { plainList } from './point'

/**
 * A turn. Three numbers, in a list or as `{ x, y, z }`, are degrees: yaw about Y, then pitch about
 * X, then roll about Z. With a `w`, they are a quaternion. A three.js `Euler` is in radians, in
 * its own order.
 */
export type RotationLike =
  | Readonly<ArrayLike<number>>
  | { readonly x: number; readonly y: number; readonly z: number; readonly w?: number }

export const EULER_ORDERS = ['YXZ', 'XYZ', 'XZY', 'YZX', 'ZXY', 'ZYX'] as const

/** A `RotationLike` as our three angles. Anything else is returned as it is. */
export function plainTurn(value: unknown): unknown {
  const given = plainList(value)
  if (!isObject(given)) return value
  const { x, y, z, w, isEuler, order } = given
  const parts = Array.isArray(given) ? given : 'w' in given ? [x, y, z, w] : [x, y, z]
  if (parts.length === 3 && !isEuler) return parts[2] === undefined ? value : parts
  if (!parts.every(Number.isFinite)) return value
  const pose = new Pose()
  if (isEuler && EULER_ORDERS.includes(order as never)) pose.setEuler(parts, order as string)
  else if (parts.length === 4) pose.setQuaternion(parts)
  else return value
  return pose.angles.every(Number.isFinite) ? pose.angles.map((angle) => angle + 0) : value
}
