// The map. Everything else in this folder is worked out from it.

import { ease } from '../measures'
import type { Bridge, Canopy, Junction, Point } from './layout'
import type { MapPoint } from './path'

/** Metres from a centre line to the kerb. */
export const ROAD_HALF_WIDTH = 3.5

/** Metres from the middle of a junction to the line at which traffic waits for the lights. */
export const LIGHTS_LINE = 11.5

/** Metres from the middle of a junction to the line at a stop sign. */
export const STOP_LINE = 4.6

/** West along the High Street, under the viaduct, up over the moor and down again. */
// biome-ignore format: a route reads best as a run of pairs
export const RING: readonly MapPoint[] = [
  [195, 0], [160, 0], [132, 0], [100, 4], [62, 1], [30, 0], [0, 0], [-30, 0], [-75, 0], [-120, 0],
  [-160, 0], [-205, -18], [-232, -65], [-215, -120], [-160, -150], [-100, -182], [-40, -190],
  [0, -190], [40, -190], [95, -200], [165, -175], [225, -125], [248, -62], [232, -16],
]

/** Down from the moor, over the crossroads and round the south pastures. */
// biome-ignore format: a route reads best as a run of pairs
export const LANE: readonly MapPoint[] = [
  [0, -190], [0, -176], [0, -162], [-14, -125], [4, -82], [0, -50], [0, -24], [0, 0], [0, 24],
  [0, 52], [14, 100], [60, 135], [120, 125], [155, 78], [160, 36], [160, 18], [160, 0],
]

/** The crossroads, the top of the lane and its foot. Their heights come from the terrain. */
export const JUNCTIONS: readonly Junction[] = [
  { position: [0, 0, 0], control: 'lights', side: 0 },
  { position: [0, 0, -190], control: 'stop', side: 1 },
  { position: [160, 0, 0], control: 'stop', side: 1 },
]

/** The viaduct at the west end of the High Street. */
export const BRIDGE: Bridge = {
  position: [-120, 0, 0],
  arches: 7,
  span: 13,
  pier: 2.6,
  width: 13,
  clearance: 11,
  height: 13.5,
}

/** The filling station's roof. */
export const CANOPY: Canopy = { position: [-62, 0, 14], yaw: 0, width: 15, depth: 10, height: 4.4 }

/** The middle of the fountain. */
export const FOUNTAIN: Point = [-19, 0, -17]

/** Trees that stand in planters on the square. */
export const SQUARE_TREES: readonly Point[] = [
  [-32, 0, -11],
  [-9.5, 0, -24],
]

/** Where strings of bulbs cross the High Street, as x. */
export const FESTOONS = [36, 22, -17, -44]

/** Metres from the middle of a string to a post: across the street, and along it. */
export const FESTOON_END = [6.9, 1.2] as const

/** Paved ground beside the roads, as x and z from and to: the square and the forecourt. */
export const YARDS = [
  { minX: -36, maxX: -3.5, minZ: -32, maxZ: -3.5 },
  { minX: -76, maxX: -48, minZ: 3.5, maxZ: 22 },
] as const

/** 1 where roads have pavements and lamps, falling to 0 in the country. */
export function inVillage(x: number, z: number): number {
  return ease(-140, -134, x) * ease(124, 118, x) * ease(68, 62, Math.abs(z))
}
