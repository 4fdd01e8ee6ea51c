import { mix } from '../measures'
import type { Halt, Point, Road, Terrain, Tour } from './layout'
import { nearestStation, survey } from './path'
import { JUNCTIONS, LIGHTS_LINE, ROAD_HALF_WIDTH, STOP_LINE } from './plan'
import { apart, beside } from './spots'
import { drape } from './terrain'

const LANE_OFFSET_M = ROAD_HALF_WIDTH / 2
/** A turn starts and ends this far from the middle of its junction. */
const TURN_M = 9
const TURN_STEPS = 10

/** The left lane of a road between two junctions, short of the turn at each. */
function leg(road: Road, from: Point, to: Point): Point[] {
  const start = nearestStation(road, from[0], from[2]).distance
  const end = nearestStation(road, to[0], to[2]).distance
  return road.stations
    .filter(({ distance }) => distance > start + TURN_M && distance < end - TURN_M)
    .map((station) => beside(station, -LANE_OFFSET_M))
}

/** The points of a right-angled turn between two legs, as a quadratic Bézier curve. */
function turn(from: Point, corner: Point, to: Point): Point[] {
  return Array.from({ length: TURN_STEPS - 1 }, (_, step) => {
    const t = (step + 1) / TURN_STEPS
    const along = (axis: number): number =>
      mix(mix(from[axis], corner[axis], t), mix(corner[axis], to[axis], t), t)
    return [along(0), 0, along(2)]
  })
}

/** A figure of eight: out along the ring to the moor, and home down the lane. */
export function createTour(terrain: Terrain, ring: Road, lane: Road): Tour {
  const [, top, foot] = JUNCTIONS.map(({ position }) => position)
  const out = leg(ring, foot, top)
  const home = leg(lane, top, foot)
  const [outEnd, homeEnd] = [out[out.length - 1], home[home.length - 1]]
  const line = [
    ...out,
    ...turn(outEnd, [home[0][0], 0, outEnd[2]], home[0]),
    ...home,
    ...turn(homeEnd, [homeEnd[0], 0, out[0][2]], out[0]),
  ]
  const route = drape(terrain, survey('Tour', line, true))
  const halt = (x: number, z: number, control: Halt['control']): Halt => {
    const station = nearestStation(route, x, z)
    const past = apart(beside(station, 0, 1), [x, 0, z]) > apart(beside(station, 0, -1), [x, 0, z])
    const gap = apart(station.position, [x, 0, z])
    return { distance: station.distance + (past ? -gap : gap), control }
  }
  const halts = [
    halt(LIGHTS_LINE, LANE_OFFSET_M, 'east-west'),
    halt(LANE_OFFSET_M, -LIGHTS_LINE, 'north-south'),
    halt(foot[0] - LANE_OFFSET_M - 0.8, STOP_LINE, 'stop'),
  ]
  return { ...route, halts }
}
