import { chimneyOf, createBuildings } from './buildings'
import { placeLamps, placeStopSigns, placeTrafficLights, placeWalls } from './furniture'
import type { Layout, Spot } from './layout'
import { nearestStation, spline, survey } from './path'
import { BRIDGE, CANOPY, FOUNTAIN, JUNCTIONS, LANE, RING } from './plan'
import { obstaclesOf } from './solids'
import { beside } from './spots'
import { createRelief, createTerrain, drape, onGround } from './terrain'
import { createTour } from './tour'
import { plantTrees } from './trees'

/** Builds the dale and its village, the same every time. */
export function createLayout(): Layout {
  const lines = [
    survey('High Street', spline(RING, true), true),
    survey('Church Lane', spline(LANE, false), false),
  ]
  const terrain = createTerrain(createRelief(), lines)
  const roads = lines.map((road) => drape(terrain, road))
  const [ring, lane] = roads
  const tour = createTour(terrain, ring, lane)
  const buildings = createBuildings(terrain, ring, lane)
  const onTour = (x: number, z: number): Spot => {
    const { position, yaw } = nearestStation(tour, x, z)
    return { position, yaw }
  }
  const scenery: Omit<Layout, 'obstacles'> = {
    terrain,
    roads,
    junctions: JUNCTIONS.map((each) => ({ ...each, position: onGround(terrain, each.position) })),
    tour,
    buildings,
    bridge: BRIDGE,
    canopy: CANOPY,
    lamps: placeLamps(terrain, roads),
    stopSigns: placeStopSigns(terrain),
    trafficLights: placeTrafficLights(terrain),
    benches: [180, 230, 280].map((yaw) => ({
      position: beside({ position: FOUNTAIN, yaw }, 0, -7.5),
      yaw,
    })),
    phoneBox: { position: [9, 0, -8.6], yaw: 0 },
    walls: placeWalls(terrain, roads, buildings),
    trees: plantTrees(terrain, roads, buildings),
    fountain: {
      position: FOUNTAIN,
      radius: 3.2,
      spout: [FOUNTAIN[0], 2.6, FOUNTAIN[2]],
      waterLevel: 0.5,
    },
    chimneys: buildings
      .filter((_, index) => index % 3 === 0)
      .map(chimneyOf)
      .filter((top) => top !== undefined),
    places: {
      start: onTour(56, 2),
      square: { position: [-14, 0, -9], yaw: 70 },
      bridge: onTour(BRIDGE.position[0], 2),
      canopy: { position: CANOPY.position, yaw: 90 },
      hilltop: onTour(-60, -190),
      lane: onTour(0, -100),
    },
  }
  return { ...scenery, obstacles: obstaclesOf(scenery) }
}
