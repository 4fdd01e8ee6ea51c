import { mix } from '../measures'
import type { Box, Bridge, Building, Canopy, Layout, Point, Spot } from './layout'
import { FESTOON_END, FESTOONS } from './plan'
import { apart, beside, yawOf } from './spots'

type Scenery = Omit<Layout, 'obstacles'>

/** Metres by which a roof overhangs its walls. */
export const OVERHANG_M = 0.35
/** Metres of solid abutment beyond the viaduct's last arch. */
export const ABUTMENT_M = 18
/** Height of a dry-stone wall, in metres. */
export const WALL_HEIGHT_M = 1.05
/** The church's tower, in metres. It stands against the front of the nave. */
export const TOWER = { side: 5.4, height: 15, spire: 13 } as const

/** A box that stands on a spot, and reaches a metre into the ground in case that slopes. */
function standing({ position: [x, y, z], yaw }: Spot, [width, height, depth]: Point): Box {
  return {
    center: [x, y + (height - 1) / 2, z],
    size: [width, height + 1, depth],
    rotation: [0, yaw, 0],
  }
}

/** Where the church's tower stands. */
export function towerOf(church: Building): Spot {
  return { position: beside(church, 0, church.depth / 2 + 1), yaw: church.yaw }
}

/** The feet of the canopy's posts. */
export function postsOf(canopy: Canopy): Point[] {
  return [-1, 1].flatMap((side) =>
    [-1, 1].map((end) =>
      beside(canopy, side * (canopy.width / 2 - 1.5), end * (canopy.depth / 2 - 1)),
    ),
  )
}

/** The filling station's pumps, along the back of the canopy. */
export function pumpsOf(canopy: Canopy): Point[] {
  return [-2.4, 2.4].map((right) => beside(canopy, right, 1 - canopy.depth / 2))
}

function piersOf({ position: [x, y, z], arches, span, pier, width, height }: Bridge): Box[] {
  return Array.from({ length: arches + 1 }, (_, i) => {
    const offset = (i - arches / 2) * (span + pier)
    const extra = i === 0 || i === arches ? ABUTMENT_M : 0
    const position: Point = [x, y, z + offset + (Math.sign(offset) * extra) / 2]
    return standing({ position, yaw: 0 }, [width, height, pier + extra])
  })
}

/** What cannot be driven or walked through. */
export function obstaclesOf(scenery: Scenery): Box[] {
  const { buildings, canopy, fountain } = scenery
  const post = (position: Point, side: number, height: number): Box =>
    standing({ position, yaw: 0 }, [side, height, side])
  const wall = (a: Point, b: Point): Box => {
    const position: Point = [mix(a[0], b[0], 0.5), mix(a[1], b[1], 0.5), mix(a[2], b[2], 0.5)]
    const yaw = yawOf(b[0] - a[0], b[2] - a[2])
    return standing({ position, yaw }, [0.6, WALL_HEIGHT_M, apart(a, b)])
  }
  // Four slabs across one another fill the eight-sided basin exactly.
  const across = 2 * fountain.radius
  const basin = [0, 45, 90, 135].map((yaw) =>
    standing({ position: fountain.position, yaw }, [across, 0.7, across * Math.tan(Math.PI / 8)]),
  )
  return [
    ...buildings.map((each) => standing(each, [each.width, each.eaves, each.depth])),
    ...buildings
      .filter(({ kind }) => kind === 'church')
      .map((church) => standing(towerOf(church), [TOWER.side, TOWER.height, TOWER.side])),
    ...piersOf(scenery.bridge),
    ...basin,
    ...FESTOONS.flatMap((x) =>
      [-1, 1].map((end) => post([x - end * FESTOON_END[1], 0, end * FESTOON_END[0]], 0.15, 3)),
    ),
    ...scenery.benches.map((bench) => standing(bench, [1.8, 0.5, 0.5])),
    standing(scenery.phoneBox, [1, 2.5, 1]),
    ...postsOf(canopy).map((foot) => post(foot, 0.35, canopy.height)),
    ...pumpsOf(canopy).map((foot) => post(foot, 0.8, 1.8)),
    ...[...scenery.lamps, ...scenery.stopSigns, ...scenery.trafficLights].map(({ position }) =>
      post(position, 0.2, 3),
    ),
    ...scenery.walls.flatMap((run) => run.slice(1).map((point, i) => wall(run[i], point))),
    ...scenery.trees
      .filter(({ kind }) => kind !== 'bush')
      .map(({ position }) => post(position, 0.6, 4)),
  ]
}
