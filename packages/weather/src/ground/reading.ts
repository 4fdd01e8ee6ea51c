import type { Crossing } from '../colliders/vertical-probe'
import type { Level } from './level'
import { Tangent } from './links'
import { PATCH_STRIDE, writeTexel } from './patch'
import { NONE, type Surfaces, TILE } from './surfaces'

/** Corners that together weigh less than this say too little about a point. */
const LEAST_WEIGHT = 1e-3
/** Metres of rise in a metre by which the slopes of a structure's two faces may differ, and be blended. */
const SHARPEST_BEND = 0.75

/** A cell inside a wall, or on the face of a kerb, says nothing about the open ground beside it. */
function isComparable(surfaces: Surfaces, surface: number, crossing: Crossing): boolean {
  if (crossing.isTop && surfaces.exposure[surface] === 0 && surfaces.isRoofed(surface)) return false
  if (!crossing.structure) return true
  const steepness = Math.sqrt(
    surfaces.slopes[2 * surface] ** 2 + surfaces.slopes[2 * surface + 1] ** 2,
  )
  return (
    Math.abs(steepness - Math.sqrt(crossing.slopeX ** 2 + crossing.slopeZ ** 2)) <= SHARPEST_BEND
  )
}

/**
 * The state of one level at a point, interpolated bilinearly between the four nearest cells on the
 * same storey.
 */
export class Reading {
  /** Wetness, then metres of standing water, snow and ice. */
  readonly lying = new Float64Array(PATCH_STRIDE)
  exposure = 0.5
  private readonly texel = new Float64Array(PATCH_STRIDE)
  private readonly tangent = new Tangent()

  /** Reads the surface of `crossing`, which is at `point`. Returns false if the level lacks it. */
  read({ map, layout }: Level, point: Float64Array, crossing: Crossing): boolean {
    const { lying, texel, tangent } = this
    if (!map.findAt(point)?.surfaces) return false
    const u = (point[0] - layout.minX) / layout.cellX
    const v = (point[2] - layout.minZ) / layout.cellZ
    tangent.y = crossing.y
    tangent.slopeX = crossing.slopeX
    tangent.slopeZ = crossing.slopeZ
    lying.fill(0)
    let exposure = 0
    let total = 0
    for (let corner = 0; corner < 4; corner++) {
      const i = Math.floor(u) + (corner & 1)
      const j = Math.floor(v) + (corner >> 1)
      const tile = map.find(Math.floor(i / TILE), Math.floor(j / TILE))
      const surfaces = tile?.surfaces
      if (!surfaces) continue
      const cell = (j - tile.z * TILE) * TILE + i - tile.x * TILE
      tangent.toX = (i - u) * layout.cellX
      tangent.toZ = (j - v) * layout.cellZ
      const isOnBase = !crossing.structure && surfaces.hasBase
      const surface = isOnBase ? surfaces.ground[cell] : tangent.findIn(surfaces, cell)
      if (surface === NONE || !isComparable(surfaces, surface, crossing)) continue
      const weight = (1 - Math.abs(u - i)) * (1 - Math.abs(v - j))
      writeTexel(surfaces.store, surface * PATCH_STRIDE, texel, 0)
      for (let k = 0; k < PATCH_STRIDE; k++) lying[k] += texel[k] * weight
      exposure += surfaces.exposure[surface] * weight
      total += weight
    }
    if (total < LEAST_WEIGHT) return false
    for (let k = 0; k < PATCH_STRIDE; k++) lying[k] /= total
    this.exposure = exposure / total
    return true
  }
}
