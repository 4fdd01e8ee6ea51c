import type { ColliderInfo } from 'mizzle'
import { type ExposureProbe, HIGHEST_COVER } from '../colliders/exposure'
import type { SolidSet } from '../colliders/solids'
import type { Layout } from './layout'
import { CELLS, TILE } from './surfaces'
import { locateCell, type Tile } from './tile-map'

type Corner = Readonly<ArrayLike<number>>

/**
 * The bounding rectangle of the area that a solid can keep dry. Rays are cast, and tiles surveyed
 * again, only inside it.
 */
export class ShadowBounds {
  /** The y of the lowest surface that it may fall on. */
  groundY = 0.5
  /** The result of `project`: the least x and z, then the greatest. */
  readonly area = new Float64Array(4)
  /** Metres by which it grows on each of those sides, for each metre down. */
  private readonly growth = new Float64Array(4)
  private readonly margin: number

  constructor(private readonly layout: Layout) {
    this.margin = Math.min(layout.cellX, layout.cellZ) / 2
  }

  /** Takes the slant of a probe's rays. */
  setSlant(probe: ExposureProbe): void {
    this.growth.set([
      probe.maxDrift(0, 1),
      probe.maxDrift(1, 1),
      probe.maxDrift(0, -1),
      probe.maxDrift(1, -1),
    ])
  }

  project(min: Corner, max: Corner): void {
    const { area, growth, margin } = this
    const drop = max[1] > this.groundY ? Math.min(max[1] - this.groundY, HIGHEST_COVER) : 0
    area[0] = min[0] - growth[0] * drop - margin
    area[1] = min[2] - growth[1] * drop - margin
    area[2] = max[0] + growth[2] * drop + margin
    area[3] = max[2] + growth[3] * drop + margin
  }

  /** Lists the solids that stand in a tile, or whose shadow may fall on it. */
  findCasters({ x, z }: Tile, { members, bounds }: SolidSet): ColliderInfo[] {
    const { growth, margin, groundY } = this
    const { minX, minZ, cellX, cellZ } = this.layout
    const west = minX + x * TILE * cellX - margin
    const north = minZ + z * TILE * cellZ - margin
    const east = west + (TILE - 1) * cellX + 2 * margin
    const south = north + (TILE - 1) * cellZ + 2 * margin
    const [westward, northward, eastward, southward] = growth
    const found: ColliderInfo[] = []
    for (let i = 0, at = 0; i < members.length; i++, at += 6) {
      const top = bounds[at + 4]
      const drop = top > groundY ? Math.min(top - groundY, HIGHEST_COVER) : 0
      if (bounds[at] - westward * drop > east || bounds[at + 3] + eastward * drop < west) continue
      if (bounds[at + 2] - northward * drop > south) continue
      if (bounds[at + 5] + southward * drop >= north) found.push(members[i])
    }
    return found
  }

  /** Sets the x and z of a box so that it holds all the rays from a tile, up to the box's top. */
  boundRays(tile: Tile, min: Float64Array, max: Float64Array): void {
    const { growth, margin, layout } = this
    const rise = Math.min(max[1] - tile.lowest, HIGHEST_COVER)
    locateCell(layout, tile, 0, min)
    locateCell(layout, tile, CELLS - 1, max)
    // A shadow grows away from the side that the rays lean to.
    min[0] -= growth[2] * rise + margin
    min[2] -= growth[3] * rise + margin
    max[0] += growth[0] * rise + margin
    max[2] += growth[1] * rise + margin
  }

  contains(point: Float64Array): boolean {
    const { area } = this
    return point[0] >= area[0] && point[2] >= area[1] && point[0] <= area[2] && point[2] <= area[3]
  }

  /** Whether it may hold the middle of any cell of a tile. */
  overlapsTile({ x, z }: Tile): boolean {
    const { area } = this
    const { minX, minZ, cellX, cellZ } = this.layout
    const west = minX + x * TILE * cellX
    const north = minZ + z * TILE * cellZ
    return (
      area[2] >= west &&
      area[3] >= north &&
      area[0] <= west + (TILE - 1) * cellX &&
      area[1] <= north + (TILE - 1) * cellZ
    )
  }
}
