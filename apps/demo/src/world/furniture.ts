import type { Building, Layout, Point, Road, Spot, Terrain } from './layout'
import { BRIDGE, inVillage, JUNCTIONS, LIGHTS_LINE, STOP_LINE, YARDS } from './plan'
import { apart, beside, gapTo } from './spots'
import { onGround } from './terrain'

/** Metres from a centre line to a post on the pavement, and to a wall in the country. */
const POST_M = 4.4
const WALL_M = 7
/** Stations between two lamps, which stand on alternate sides. */
const LAMP_STATIONS = 8
const WALL_STATIONS = 2
/** Of every so many lengths of wall, three are left out for a gateway. */
const GATE_EVERY = 34

function nearJunction(point: Point, metres: number): boolean {
  return JUNCTIONS.some(({ position }) => apart(position, point) < metres)
}

/** Lamps along the village streets, round the square and at the two country junctions. */
export function placeLamps(terrain: Terrain, roads: readonly Road[]): Spot[] {
  const forecourt = YARDS[1]
  const lamps: Spot[] = [
    { position: [-32, 0, -29], yaw: -135 },
    { position: [-11, 0, -30], yaw: 160 },
    { position: [0, 0, -195], yaw: 180 },
    { position: [160, 0, -5], yaw: 180 },
  ]
  for (const { stations } of roads) {
    for (let i = 0; i < stations.length; i += LAMP_STATIONS) {
      const side = (i / LAMP_STATIONS) % 2 ? 1 : -1
      const position = beside(stations[i], side * POST_M)
      const [x, , z] = position
      const onForecourt = x > forecourt.minX && x < forecourt.maxX && z > 0
      const underBridge = Math.abs(x - BRIDGE.position[0]) < BRIDGE.width / 2 + 1
      if (inVillage(x, z) < 0.5 || nearJunction(position, 9) || onForecourt || underBridge) continue
      lamps.push({ position, yaw: stations[i].yaw + side * 90 })
    }
  }
  return lamps.map((lamp) => ({ ...lamp, position: onGround(terrain, lamp.position) }))
}

/** A post on the left of traffic that comes to a junction from the direction `yaw`, facing it. */
function facingTraffic(terrain: Terrain, junction: Point, yaw: number, metres: number): Spot {
  return { position: onGround(terrain, beside({ position: junction, yaw }, POST_M, metres)), yaw }
}

/** A sign at each end of the lane. */
export function placeStopSigns(terrain: Terrain): Spot[] {
  return JUNCTIONS.filter(({ control }) => control === 'stop').map(({ position }) =>
    facingTraffic(terrain, position, 180, STOP_LINE + 3.4),
  )
}

/** A signal on each side of each arm of the crossroads. */
export function placeTrafficLights(terrain: Terrain): Layout['trafficLights'] {
  return [0, 90, 180, 270].flatMap((yaw) => {
    const near = facingTraffic(terrain, JUNCTIONS[0].position, yaw, LIGHTS_LINE - 1)
    const axis = yaw % 180 ? ('east-west' as const) : ('north-south' as const)
    return [near.position, beside(near, -2 * POST_M)].map((position) => ({ position, yaw, axis }))
  })
}

/** Dry-stone walls along the country roads, broken at gateways, junctions and farms. */
export function placeWalls(
  terrain: Terrain,
  roads: readonly Road[],
  buildings: readonly Building[],
): Point[][] {
  const runs: Point[][] = []
  for (const { stations } of roads) {
    for (const side of [-1, 1]) {
      runs.push([])
      for (let i = 0; i < stations.length; i += WALL_STATIONS) {
        const point = onGround(terrain, beside(stations[i], side * WALL_M))
        const isGap =
          (i / WALL_STATIONS + (side + 1) * 8) % GATE_EVERY < 3 ||
          inVillage(point[0], point[2]) > 0 ||
          nearJunction(point, 15) ||
          buildings.some((each) => gapTo(point, each, each.width, each.depth) < 7)
        if (isGap) runs.push([])
        else runs[runs.length - 1].push(point)
      }
    }
  }
  return runs.filter((run) => run.length > 2)
}
