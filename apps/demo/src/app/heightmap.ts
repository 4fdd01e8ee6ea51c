import { terrainFromRaw } from 'mizzle/weather'
import { heightAt, type Point, type Terrain } from '../world'

/** Metres that a heightmap is spread over, and that its highest possible sample stands for. */
const SIDE = 768
const RELIEF = 110
/** Points along a side. A finer map is resampled, so that any file draws as fast as the village. */
const MOST_POINTS = 513

/** Reads a square 8- or 16-bit RAW heightmap, or throws a `MizzleError` with the sizes that fit. */
export function readHeightmap(bytes: ArrayBuffer | ArrayBufferView): Terrain {
  const raw = terrainFromRaw(bytes, { size: [SIDE, SIDE], heightRange: [0, RELIEF] })
  const terrain = { size: raw.size, columns: raw.columns, rows: raw.rows, heights: raw.heights }
  if (terrain.columns <= MOST_POINTS) return terrain
  const along = (index: number): number => (index / (MOST_POINTS - 1) - 0.5) * SIDE
  const heights = Float32Array.from({ length: MOST_POINTS ** 2 }, (_, i) =>
    heightAt(terrain, along(i % MOST_POINTS), along(Math.floor(i / MOST_POINTS))),
  )
  return { size: terrain.size, columns: MOST_POINTS, rows: MOST_POINTS, heights }
}

/** A place to see a terrain from, clear of its highest peak, and the point to look at. */
export function overlook({ heights, size }: Terrain): [position: Point, target: Point] {
  let highest = Number.NEGATIVE_INFINITY
  for (let i = 0; i < heights.length; i++) highest = Math.max(highest, heights[i])
  return [
    [0, highest + 25, 0.3 * size[1]],
    [0, highest - 50, 0],
  ]
}
