import { DEGREE } from '../measures'
import type { Point, Spot } from './layout'

/** The yaw, in degrees, of a direction on the ground. */
export function yawOf(dx: number, dz: number): number {
  return Math.atan2(-dx, -dz) / DEGREE
}

/** The point so many metres to the right of a spot, ahead of it and above it. */
export function beside(spot: Spot, right: number, ahead = 0, up = 0): Point {
  const sin = Math.sin(spot.yaw * DEGREE)
  const cos = Math.cos(spot.yaw * DEGREE)
  const [x, y, z] = spot.position
  return [x + right * cos - ahead * sin, y + up, z - right * sin - ahead * cos]
}

/** Metres between two points, seen from above. */
export function apart(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[2] - b[2])
}

/** Metres from a point to a rectangle centred on a spot, seen from above; 0 inside it. */
export function gapTo(point: Point, spot: Spot, width: number, depth: number): number {
  const sin = Math.sin(spot.yaw * DEGREE)
  const cos = Math.cos(spot.yaw * DEGREE)
  const dx = point[0] - spot.position[0]
  const dz = point[2] - spot.position[2]
  const across = Math.abs(dx * cos - dz * sin) - width / 2
  const along = Math.abs(dx * sin + dz * cos) - depth / 2
  return Math.hypot(Math.max(across, 0), Math.max(along, 0))
}
