import { BRIDGE, deckAt } from './bridge'
import type { Builder, Outline } from './builder'
import { buildChurch } from './church'
import { buildHouse, type House } from './house'
import { type Land, RIVER } from './land'
import { PAINT } from './palette'
import * as props from './props'

const { cream, ochre, rose, sage, sky, white, tile, oldTile, slate, teal, red } = PAINT
/** The turn that faces a thing each way. */
const [SOUTH, EAST, WEST] = [0, Math.PI / 2, -Math.PI / 2]

type Spot = readonly [x: number, z: number, turn?: number]
type Size = readonly [width: number, depth: number, storeys: number]
type Colours = readonly [wall: number, roof: number, shutters: number]

// biome-ignore format: one house on each line
const HOUSES: readonly (readonly [Spot, Size, Colours, Partial<House>?])[] = [
  [[23.5, 22, WEST], [6.4, 8, 2], [sky, oldTile, white], { dormers: 2 }],
  [[22, 12, SOUTH], [7, 9, 2], [cream, tile, red], { isTimbered: true, hasArcade: true, dormers: 3 }],
  [[22.5, -17, WEST], [6.6, 9, 3], [ochre, oldTile, teal], { dormers: 2 }],
  [[22, -24.2, WEST], [6.6, 9, 2], [white, tile, red], { isTimbered: true }],
  [[22.5, -31.2, WEST], [6.2, 9, 3], [rose, slate, white]],
  [[22, -40, SOUTH], [7, 9, 2], [sage, tile, teal], { front: 3, dormers: 2 }],
  [[32.5, -22, SOUTH], [7, 8, 3], [rose, tile, teal], { isTimbered: true }],
  [[17, -55, SOUTH], [6.4, 8, 2], [sky, oldTile, white], { dormers: 2 }],
  [[-11.5, -14, SOUTH], [7, 9, 2], [white, oldTile, red], { isTimbered: true, dormers: 2 }],
  [[-31, -13, EAST], [6.4, 8, 2], [rose, slate, teal], { dormers: 2 }],
  [[-31, -36, SOUTH], [6.4, 8, 2], [ochre, tile, red], { front: 1 }],
]

// biome-ignore format: one kind of thing on each line
const FURNITURE: readonly (readonly [(b: Builder) => void, ...Spot[]])[] = [
  [buildChurch, [43, -6, WEST]],
  [props.streetLamp, [9, 7], [9, 20], [9, -12], [9, -29], [-12.4, 3.1], [26, -9.5]],
  [props.glassShelter, [-15.2, -3.9]],
  [(b) => props.stall(b, red), [14, 7.2, -0.3]],
  [(b) => props.stall(b, teal), [14.8, 18.5, WEST]],
  [props.well, [21.5, -5]],
  [props.bench, [9.3, 11, WEST], [9.3, 15, WEST], [9.3, -8, WEST], [9.3, -20, WEST]],
  [props.barrel, [16, 8.2], [14.8, 16.2], [17.2, -20.6], [-8.8, -8.8], [21, 10], [21.8, 10.4]],
  [props.woodpile, [-12.6, 9, 0.5]],
]

// biome-ignore format: one fence on each line
const FENCES: readonly Outline[] = [
  [[-26, 3.6], [-12, 3.8], [-10.3, 9], [-10.2, 20], [-13, 30]],
  [[-19.5, -20], [-19.5, -39], [-11, -40]],
]

/** Strews the west bank with boulders and bushes. */
function strewBank(b: Builder, land: Land): void {
  for (let i = 0; i < 150; i++) {
    const z = 110 * b.random() - 70
    const isRock = i % 4 > 0
    const x = land.riverAt(z) - RIVER.halfWidth + (isRock ? 1.7 : -1.2) - 1.6 * b.random()
    const size = 0.3 + 0.6 * b.random() ** 2
    const isAtBridge = Math.min(Math.abs(z), Math.abs(z + 44)) < BRIDGE.width
    const base = [x, land.heightAt(x, z) + 0.1, z] as const
    if (!isAtBridge) b.at(base, i, () => props.lump(b, isRock ? PAINT.rock : PAINT.fir, size))
  }
}

/** Puts the buildings and the small things in their places. */
export function buildPlan(b: Builder, land: Land): void {
  for (const [[x, z, turn = 0], [width, depth, storeys], [wall, roof, shutters], rest] of HOUSES) {
    const house = { width, depth, storeys, wall, roof, shutters, front: 0, ...rest }
    b.at([x, 0, z], turn, () => buildHouse(b, house))
  }
  for (const [build, ...spots] of FURNITURE)
    for (const [x, z, turn = 0] of spots) b.at([x, 0, z], turn, () => build(b))
  for (const corners of FENCES) props.fence(b, corners, (x, z) => land.heightAt(x, z))
  b.at([0, deckAt(0) + 0.5, BRIDGE.width / 2 + 0.2], 0, () => props.streetLamp(b))
  b.at([5.2, RIVER.level, 11], 0.25, () => props.boat(b))
  b.at([-6.9, -0.3, -14], 0, () => props.millWheel(b))
  strewBank(b, land)
}
