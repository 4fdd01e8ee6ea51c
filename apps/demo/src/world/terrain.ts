import { createNoise2D } from 'simplex-noise'
import { ease, mix } from '../measures'
import type { Point, Road, Terrain } from './layout'
import { BRIDGE, JUNCTIONS } from './plan'
import { createRandom } from './random'
import { apart } from './spots'

const SIZE_M = 768
const POINTS = 385
const CELL_M = SIZE_M / (POINTS - 1)
/** The ground is as high as the road out to the first distance, and its own from the second. */
const VERGE_M = 9
const EMBANKMENT_M = 30
const GRADING_PASSES = 220
const LEVEL_JUNCTION_M = 14

/** Metres above the village of the land before roads were cut. It goes on beyond the terrain. */
export type Relief = (x: number, z: number) => number

/** A dale that runs east to west, level at the village, with fells all round. */
export function createRelief(): Relief {
  const noise = createNoise2D(createRandom(11))
  return (x, z) => {
    const rolling = 7 * noise(x / 210, z / 210) + 2.2 * noise(x / 75 + 9, z / 75)
    const dale = 13 * ease(40, 210, Math.abs(z))
    const far = Math.hypot(x * 0.85, z)
    const ridges = 0.62 + 0.3 * noise(x / 620 + 4, z / 620) + 0.12 * noise(x / 230, z / 230 + 7)
    const fells = (44 * ease(215, 470, far) + 190 * ease(430, 1500, far)) * ridges
    const outside = Math.hypot(Math.max(Math.abs(x + 5) - 135, 0), Math.max(Math.abs(z) - 58, 0))
    const open = (rolling + 2 + dale + fells) * ease(0, 85, outside)
    // A spur at each end of the viaduct takes its track into the hill.
    const spur = ease(62, 8, Math.abs(x - BRIDGE.position[0])) * ease(165, 100, Math.abs(z))
    return mix(open, (BRIDGE.height + 3) * ease(22, 76, Math.abs(z)), spur)
  }
}

/** Heights of a road's stations: the relief, smoothed until it is pleasant to drive. */
function grade(road: Road, relief: Relief): number[] {
  const pins = road.stations.map(({ position }) => {
    const junction = JUNCTIONS.find((each) => apart(each.position, position) < LEVEL_JUNCTION_M)
    if (junction) return relief(junction.position[0], junction.position[2])
    return relief(position[0], position[2]) === 0 ? 0 : undefined
  })
  let heights = road.stations.map(({ position }) => relief(position[0], position[2]))
  const count = heights.length
  for (let pass = 0; pass < GRADING_PASSES; pass++) {
    heights = heights.map(
      (own, i, all) => pins[i] ?? (all[(i + count - 1) % count] + own + all[(i + 1) % count]) / 3,
    )
  }
  return heights
}

/** The relief with the roads cut and banked into it. */
export function createTerrain(relief: Relief, roads: readonly Road[]): Terrain {
  const weights = new Float64Array(POINTS * POINTS)
  const sums = new Float64Array(POINTS * POINTS)
  const gaps = new Float32Array(POINTS * POINTS).fill(EMBANKMENT_M)
  const reach = EMBANKMENT_M / CELL_M
  for (const road of roads) {
    grade(road, relief).forEach((height, station) => {
      const [x, , z] = road.stations[station].position
      const column = (x + SIZE_M / 2) / CELL_M
      const row = (z + SIZE_M / 2) / CELL_M
      for (let j = Math.ceil(row - reach); j < row + reach; j++) {
        for (let i = Math.ceil(column - reach); i < column + reach; i++) {
          const squared = ((i - column) ** 2 + (j - row) ** 2) * CELL_M ** 2
          const weight = 1 / (squared + 40) ** 4
          const index = j * POINTS + i
          weights[index] += weight
          sums[index] += weight * height
          gaps[index] = Math.min(gaps[index], Math.sqrt(squared))
        }
      }
    })
  }
  const heights = gaps.map((gap, index) => {
    const x = (index % POINTS) * CELL_M - SIZE_M / 2
    const z = Math.floor(index / POINTS) * CELL_M - SIZE_M / 2
    if (gap >= EMBANKMENT_M) return relief(x, z)
    return mix(sums[index] / weights[index], relief(x, z), ease(VERGE_M, EMBANKMENT_M, gap))
  })
  return { size: [SIZE_M, SIZE_M], columns: POINTS, rows: POINTS, heights }
}

/** Height of the ground in metres, on the triangles of a heightfield collider. Edges go on. */
export function heightAt({ size, columns, rows, heights }: Terrain, x: number, z: number): number {
  const column = Math.min(1, Math.max(0, x / size[0] + 0.5)) * (columns - 1)
  const row = Math.min(1, Math.max(0, z / size[1] + 0.5)) * (rows - 1)
  const i = Math.min(columns - 2, Math.floor(column))
  const j = Math.min(rows - 2, Math.floor(row))
  const u = column - i
  const v = row - j
  const first = j * columns + i
  const east = heights[first + 1]
  const south = heights[first + columns]
  if (u + v <= 1) return heights[first] * (1 - u - v) + east * u + south * v
  return heights[first + columns + 1] * (u + v - 1) + east * (1 - v) + south * (1 - u)
}

/** The point of the ground above or below another. */
export function onGround(terrain: Terrain, [x, , z]: Point): Point {
  return [x, heightAt(terrain, x, z), z]
}

/** A road with its stations lifted onto the ground. */
export function drape(terrain: Terrain, road: Road): Road {
  const stations = road.stations.map((station) => ({
    ...station,
    position: onGround(terrain, station.position),
  }))
  return { ...road, stations }
}

/** The unit normal of a surface at a point, from its heights `step` metres to each side. */
export function normalAt(height: Relief, x: number, z: number, step: number): Point {
  const slopeX = (height(x - step, z) - height(x + step, z)) / (2 * step)
  const slopeZ = (height(x, z - step) - height(x, z + step)) / (2 * step)
  const length = Math.hypot(slopeX, 1, slopeZ)
  return [slopeX / length, 1 / length, slopeZ / length]
}
