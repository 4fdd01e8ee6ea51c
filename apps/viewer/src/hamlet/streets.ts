import { MathUtils, Vector3 } from 'three'
import { BRIDGE, buildBridge, deckAt } from './bridge'
import type { Builder, Outline } from './builder'
import { RIVER } from './land'
import { PAINT } from './palette'

/** The road is a rectangle with round corners, whose south and north sides are the bridges. */
const LOOP = { west: -23, east: 14.5, north: -44, south: 0, radius: 3.5 }
const QUAY = { x: RIVER.halfWidth + 0.6, from: -50, to: 32 }
const CORNER = (Math.PI / 2) * LOOP.radius
const STRAIGHTS = [LOOP.east - LOOP.west, LOOP.south - LOOP.north].map(
  (side) => side - 2 * LOOP.radius,
)
export const ROAD_LENGTH = 2 * (STRAIGHTS[0] + STRAIGHTS[1]) + 4 * CORNER

/** The point of the road's middle at a distance along it, going west from its south-east corner. */
export function onRoad(distance: number): Vector3 {
  const { radius } = LOOP
  let left = MathUtils.euclideanModulo(distance, ROAD_LENGTH)
  let [x, z, heading] = [LOOP.east - radius, LOOP.south, Math.PI]
  for (let side = 0; left > 0; side++) {
    const straight = Math.min(left, STRAIGHTS[side % 2])
    const turned = heading + Math.min(left - straight, CORNER) / radius
    x += straight * Math.cos(heading) + radius * (Math.sin(turned) - Math.sin(heading))
    z += straight * Math.sin(heading) - radius * (Math.cos(turned) - Math.cos(heading))
    heading = turned
    left -= STRAIGHTS[side % 2] + CORNER
  }
  return new Vector3(x, deckAt(x), z)
}

/** A paved area whose outline is given as X and Z. */
function pave(b: Builder, outline: Outline): void {
  b.at([0, 0, 0], [Math.PI / 2, 0, 0], () => b.prism([PAINT.white, 'paving'], outline, 0.4, 0.2, 0))
}

function buildQuay(b: Builder): void {
  const { x, from, to } = QUAY
  const height = -RIVER.bed
  b.at([x, RIVER.bed, (from + to) / 2], -Math.PI / 2, () => {
    b.box(PAINT.mortar, [to - from, height - 0.05, 3], [0, 0, -1.5])
    b.courses(PAINT.stone, [to - from, height - 0.05], [0.9, 0.42])
  })
  for (let z = from + 0.5; z < to; z++) {
    const isAtBridge = [LOOP.north, LOOP.south].some(
      (at) => Math.abs(z - at) < BRIDGE.width / 2 + 0.4,
    )
    if (isAtBridge) continue
    b.box(PAINT.paleStone, [0.6, 0.3, 1], [x + 0.2, -0.1, z], 0.15)
    b.box(PAINT.iron, [0.07, 0.95, 0.07], [x + 0.2, 0.2, z])
    for (const y of [0.6, 1.05]) b.box(PAINT.iron, [0.05, 0.05, 1], [x + 0.2, y, z])
  }
}

/** The bridges, the quay with its square, and the lane on the west bank. */
export function buildStreets(b: Builder): void {
  const { west, north, south } = LOOP
  const [end, half] = [-BRIDGE.halfLength, BRIDGE.width / 2]
  for (const z of [south, north]) b.at([0, 0, z], 0, () => buildBridge(b))
  buildQuay(b)
  pave(b, [
    [QUAY.x, QUAY.from],
    [20, QUAY.from],
    [20, -20],
    [32, -20],
    [32, 4],
    [27, 8],
    [27, 26],
    [18, QUAY.to],
    [QUAY.x, QUAY.to],
  ])
  pave(b, [
    [end, south + half],
    [west, south + half],
    [west - half, south],
    [west - half, north],
    [west, north - half],
    [end, north - half],
    [end, north + half],
    [west + 4, north + half],
    [west + half, north + 4],
    [west + half, south - 4],
    [west + 4, south - half],
    [end, south - half],
  ])
}
