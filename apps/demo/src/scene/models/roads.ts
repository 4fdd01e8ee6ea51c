import { heightAt, type Layout, nearestStation, type Road, type Station } from '../../world'
import { roadGap } from '../../world/path'
import { inVillage, YARDS } from '../../world/plan'
import { apart, beside } from '../../world/spots'
import { normalAt } from '../../world/terrain'
import { createGeometry, gridIndices } from '../render/geometry'
import { boundsOf, type Part, type Placement } from '../render/part'
import type { Paving } from './terrain'

const LAYOUT = { aPosition: 3, aNormal: 3, aRoad: 4, aJunction: 4 } as const
const STRIDE = 14
/** Metres from the centre line to the far side of the pavement or verge. */
const EDGE_M = 7.6
const ACROSS_M = [-EDGE_M, -3.5, 0, 3.5, EDGE_M]
const STATIONS_A_PART = 32
/** Metres above the terrain: the side road lies over the main one, and yards under both. */
const LIFT_M = { yard: 0.005, main: 0.015, side: 0.028 }
const YARD_CELL_M = 3

/** The ground's point and normal. */
function groundAt({ terrain }: Layout, x: number, z: number, lift: number): number[] {
  const height = (atX: number, atZ: number): number => heightAt(terrain, atX, atZ)
  return [x, height(x, z) + lift, z, ...normalAt(height, x, z, 1)]
}

/** The two rows of vertices of one length of road, which both measure from the same junction. */
function lengthOf(layout: Layout, road: Road, from: Station, to: Station): number[] {
  const [junction] = [...layout.junctions].sort(
    (a, b) => apart(a.position, from.position) - apart(b.position, from.position),
  )
  const [x, , z] = junction.position
  const meeting = nearestStation(road, x, z)
  const ahead = beside(meeting, 0, 1).map((value, axis) => value - meeting.position[axis])
  const past = (meeting.position[0] - x) * ahead[0] + (meeting.position[2] - z) * ahead[2]
  const pastJunction = (distance: number): number => distance - meeting.distance + past
  const end = from.distance + road.stations[1].distance
  // The side road starts a little way out, to leave the main road's markings showing.
  if (!road.closed && pastJunction(from.distance) < 2 && pastJunction(end) > -2) return []

  const hasArm = (side: number): number =>
    Number(!road.closed || junction.side * (beside(meeting, side)[2] - meeting.position[2]) >= 0)
  const hasLights = junction.control === 'lights'
  const flags = [hasArm(-1), hasArm(1), Number(hasLights), Number(!hasLights && !road.closed)]
  const row = (station: Station, distance: number): number[] =>
    ACROSS_M.flatMap((right) => {
      const [pointX, , pointZ] = beside(station, right)
      const ground = groundAt(layout, pointX, pointZ, road.closed ? LIFT_M.main : LIFT_M.side)
      const village = inVillage(station.position[0], station.position[2])
      return [...ground, right, distance, pastJunction(distance), village, ...flags]
    })
  return [...row(to, end), ...row(from, from.distance)]
}

/** Ribbons along the roads, and the paved yards beside them. */
export function buildRoads(layout: Layout, placement: Placement): Part[] {
  const partOf = (vertices: number[], indices: number[]): Part => ({
    material: 'road',
    levels: [createGeometry(LAYOUT, vertices, indices)],
    bounds: boundsOf(vertices, STRIDE),
    passes: ['main', 'rear'],
    range: 5,
    placement,
  })
  const parts: Part[] = []
  for (const road of layout.roads) {
    const { stations, closed } = road
    const lengths = stations
      .slice(0, closed ? undefined : -1)
      .map((station, i) => lengthOf(layout, road, station, stations[(i + 1) % stations.length]))
      .filter((vertices) => vertices.length > 0)
    for (let first = 0; first < lengths.length; first += STATIONS_A_PART) {
      const run = lengths.slice(first, first + STATIONS_A_PART)
      const indices = run.flatMap((_, i) =>
        gridIndices(ACROSS_M.length, 2, i * 2 * ACROSS_M.length),
      )
      parts.push(partOf(run.flat(), indices))
    }
  }
  for (const { minX, maxX, minZ, maxZ } of YARDS) {
    const [columns, rows] = [maxX - minX, maxZ - minZ].map(
      (side) => Math.ceil(side / YARD_CELL_M) + 1,
    )
    const vertices = Array.from({ length: columns * rows }, (_, index) => {
      const x = minX + ((maxX - minX) * (index % columns)) / (columns - 1)
      const z = minZ + ((maxZ - minZ) * Math.floor(index / columns)) / (rows - 1)
      return [...groundAt(layout, x, z, LIFT_M.yard), EDGE_M, 0, 99, 1, 0, 0, 0, 0]
    })
    parts.push(partOf(vertices.flat(), gridIndices(columns, rows)))
  }
  return parts
}

/** Where the roads and yards hide the terrain, which is lowered there so as not to show through. */
export function pavingOf({ roads }: Layout): Paving {
  const key = (x: number, z: number): number => Math.round(x / 2) * 4096 + Math.round(z / 2)
  const covered = new Set<number>()
  for (const station of roads.flatMap((road) => road.stations)) {
    for (let right = -5.5; right <= 5.5; right++) {
      for (const ahead of [0, 1]) {
        const [x, , z] = beside(station, right, ahead)
        covered.add(key(x, z))
      }
    }
  }
  const covers = (x: number, z: number): boolean =>
    covered.has(key(x, z)) ||
    YARDS.some((y) => x > y.minX && x < y.maxX && z > y.minZ && z < y.maxZ)
  return {
    covers,
    sink(x, z, cell) {
      if (cell <= 4) return covers(x, z) ? 0.04 * cell : 0
      // A large cell that spans a cutting would roof it over. The level village has none.
      const spans = inVillage(x, z) < 1 && roadGap(roads, [x, 0, z]) < cell + 4
      return spans ? 0.003 * cell * cell : 0.1
    },
  }
}
