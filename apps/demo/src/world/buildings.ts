import type { Building, Point, Road, Spot, Terrain } from './layout'
import { nearestStation } from './path'
import { between, createRandom, type Random } from './random'
import { beside } from './spots'
import { onGround } from './terrain'

type Kind = Building['kind']
type Range = readonly [number, number]

const SHAPES: Record<Kind, { width: Range; depth: number; eaves: Range; pitch: number }> = {
  house: { width: [7.2, 9.6], depth: 7.5, eaves: [5.3, 6], pitch: 0.8 },
  cottage: { width: [7.6, 9.4], depth: 6.5, eaves: [3, 3.3], pitch: 0.95 },
  shop: { width: [6.4, 7.8], depth: 8, eaves: [5.9, 8.6], pitch: 0.85 },
  inn: { width: [13, 13], depth: 9, eaves: [6.2, 6.2], pitch: 0.85 },
  church: { width: [10, 10], depth: 22, eaves: [6.5, 6.5], pitch: 1.05 },
  barn: { width: [10, 13], depth: 7, eaves: [3.6, 4.2], pitch: 0.7 },
}

/** Metres from a centre line to the front of a building on the pavement. */
const FRONTAGE_M = 6.2
/** Metres that a chimney stands above its ridge. */
const CHIMNEY_M = 1.25

function design(kind: Kind, random: Random): Omit<Building, keyof Spot> {
  const { depth, pitch, ...ranges } = SHAPES[kind]
  const width = between(random, ...ranges.width)
  const gabled = kind === 'church' || ((kind === 'shop' || kind === 'house') && random() < 0.42)
  const rise = ((gabled ? width : depth) / 2) * pitch * (gabled ? 1.15 : 1)
  const eaves = between(random, ...ranges.eaves)
  return { kind, width, depth, eaves, rise, gabled, variety: random() }
}

/** Buildings shoulder to shoulder along one side of a road: −1 is its left and 1 its right. */
function terrace(road: Road, from: Point, side: number, kinds: Kind[], random: Random): Building[] {
  let distance = nearestStation(road, from[0], from[2]).distance
  const spacing = road.stations[1].distance
  return kinds.map((kind) => {
    const shape = design(kind, random)
    // A cottage has a garden on both sides, which also leaves room on the inside of a bend.
    if (kind === 'cottage') distance += 1.6
    const middle = distance + shape.width / 2
    const station = road.stations[Math.round(middle / spacing)]
    const garden = kind === 'cottage' ? 3 : between(random, 0, 0.7)
    const back = FRONTAGE_M + garden + shape.depth / 2
    distance += shape.width + (kind === 'cottage' || random() < 0.3 ? 2.6 : 0.3)
    const position = beside(station, side * back, middle - station.distance)
    return { ...shape, position, yaw: station.yaw + side * 90 }
  })
}

/** The village, and a few farms along the way. */
export function createBuildings(terrain: Terrain, ring: Road, lane: Road): Building[] {
  const random = createRandom(8)
  const row = (road: Road, x: number, z: number, side: number, kinds: Kind[]): Building[] =>
    terrace(road, [x, 0, z], side, kinds, random)
  const single = (kind: Kind, x: number, z: number, yaw: number): Building => ({
    ...design(kind, random),
    position: [x, 0, z],
    yaw,
  })
  return [
    ...row(ring, 121, 0, -1, ['cottage', 'cottage', 'house', 'house', 'cottage']),
    ...row(ring, 58, 0, -1, ['house', 'shop', 'shop', 'house', 'shop']),
    ...row(ring, 119, 0, 1, ['cottage', 'house', 'cottage', 'house', 'house']),
    ...row(ring, 60, 0, 1, ['shop', 'house', 'shop', 'shop', 'shop']),
    ...row(ring, -10, 0, -1, ['inn', 'shop', 'house']),
    ...row(ring, -38, 0, 1, ['shop', 'shop', 'house', 'cottage']),
    ...row(lane, 0, -63, -1, ['cottage', 'house', 'house', 'shop']),
    ...row(lane, 0, 20, -1, ['house', 'house', 'cottage', 'cottage']),
    ...row(lane, 0, 20, 1, ['house', 'cottage', 'house', 'cottage']),
    single('church', -22, -47, 180),
    single('inn', -41.5, -24.5, -90),
    single('shop', -62, 26.5, 0),
    single('cottage', -84, 13, 0),
    single('house', -186, 14, -20),
    single('barn', -203, 8, -35),
    single('house', 52, -174, 5),
    single('barn', 68, -176, 10),
    single('cottage', 88, 152, 0),
    single('barn', 104, 150, 15),
    single('barn', -62, -205, 185),
  ].map((building) => ({ ...building, position: onGround(terrain, building.position) }))
}

/** The top of a building's chimney, if it has one. */
export function chimneyOf(building: Building): Point | undefined {
  const { kind, width, depth, eaves, rise, gabled, variety } = building
  if (kind === 'church' || kind === 'barn') return undefined
  const up = eaves + rise + CHIMNEY_M
  if (gabled) return beside(building, 0, -depth / 4, up)
  return beside(building, (variety < 0.5 ? -1 : 1) * (width / 2 - 0.7), 0, up)
}
