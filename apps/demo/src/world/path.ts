import { mix } from '../measures'
import type { Point, Road, Station } from './layout'
import { apart, yawOf } from './spots'

/** A point on the map: x and z, in metres. */
export type MapPoint = readonly [number, number]

const STATION_SPACING_M = 2
const STEPS_PER_SPAN = 24

/** A smooth curve through the points, at height 0. */
export function spline(points: readonly MapPoint[], closed: boolean): Point[] {
  const count = points.length
  const at = (i: number): MapPoint =>
    points[closed ? (i + count) % count : Math.min(count - 1, Math.max(0, i))]
  // Unit tangents, scaled by each span's own length, keep uneven spacing from overshooting.
  const tangent = (i: number, axis: number): number =>
    (at(i + 1)[axis] - at(i - 1)[axis]) /
    Math.hypot(at(i + 1)[0] - at(i - 1)[0], at(i + 1)[1] - at(i - 1)[1])
  const curve: Point[] = []
  for (let i = 0; i < (closed ? count : count - 1); i++) {
    const length = Math.hypot(at(i + 1)[0] - at(i)[0], at(i + 1)[1] - at(i)[1])
    for (let step = 0; step < STEPS_PER_SPAN; step++) {
      const t = step / STEPS_PER_SPAN
      const [x, z] = [0, 1].map(
        (axis) =>
          mix(at(i)[axis], at(i + 1)[axis], t * t * (3 - 2 * t)) +
          length * t * (1 - t) * ((1 - t) * tangent(i, axis) - t * tangent(i + 1, axis)),
      )
      curve.push([x, 0, z])
    }
  }
  if (!closed) curve.push([at(count - 1)[0], 0, at(count - 1)[1]])
  return curve
}

/** A road with evenly spaced stations along a line of points. */
export function survey(name: string, line: readonly Point[], closed: boolean): Road {
  const points = closed ? [...line, line[0]] : line
  const distances = [0]
  for (let i = 1; i < points.length; i++) {
    distances.push(distances[i - 1] + apart(points[i - 1], points[i]))
  }
  const length = distances[points.length - 1]
  const spans = Math.round(length / STATION_SPACING_M)
  const positions: Point[] = []
  for (let i = 0, from = 0; i < (closed ? spans : spans + 1); i++) {
    const distance = (length * i) / spans
    while (from < points.length - 2 && distances[from + 1] < distance) from++
    const t = (distance - distances[from]) / (distances[from + 1] - distances[from])
    const [a, b] = [points[from], points[from + 1]]
    positions.push([mix(a[0], b[0], t), mix(a[1], b[1], t), mix(a[2], b[2], t)])
  }
  const at = (i: number): Point =>
    positions[closed ? (i + spans) % spans : Math.min(spans, Math.max(0, i))]
  const stations = positions.map((position, i) => ({
    position,
    yaw: yawOf(at(i + 1)[0] - at(i - 1)[0], at(i + 1)[2] - at(i - 1)[2]),
    distance: (length * i) / spans,
  }))
  return { name, closed, stations, length }
}

/** The station of a road or of the tour that is nearest to a point on the map. */
export function nearestStation(road: Road, x: number, z: number): Station {
  let nearest = road.stations[0]
  let least = Number.POSITIVE_INFINITY
  for (const station of road.stations) {
    const squared = (station.position[0] - x) ** 2 + (station.position[2] - z) ** 2
    if (squared < least) {
      least = squared
      nearest = station
    }
  }
  return nearest
}

/** Metres from a point to the nearest centre line, to within half the spacing of stations. */
export function roadGap(roads: readonly Road[], point: Point): number {
  return Math.min(
    ...roads.map((road) => apart(nearestStation(road, point[0], point[2]).position, point)),
  )
}
