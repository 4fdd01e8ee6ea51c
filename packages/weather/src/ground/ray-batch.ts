import { HIGHEST_COVER } from '../colliders/exposure'
import { CELLS, MAX_STOREYS, NONE } from './surfaces'
import type { TriangleList } from './triangle-list'

/** Bins along the side of the grid that the rays are sorted into. */
const BINS = 24
const MAX_RAYS = CELLS * MAX_STOREYS
/** A ray that misses a triangle by this share of its size still meets it, so seams have no gaps. */
const SEAM = 1e-7
/** Metres of room round the rays, so that the grid has a size even if they are all in a line. */
const MARGIN = 1e-3

/**
 * Casts many parallel rays at once, as an irregular Z-buffer. Seen along their direction the rays
 * are points. These are sorted into a grid, and each triangle is tested against those under it.
 */
export class RayBatch {
  /** The x, y and z at which each ray starts. */
  readonly starts = new Float64Array(3 * MAX_RAYS)
  /** The result: 1 for each ray that meets a triangle. */
  readonly isHit = new Uint8Array(MAX_RAYS)
  /** Each ray's place in the grid, in bins. */
  private readonly places = new Float64Array(2 * MAX_RAYS)
  /** The first ray of each bin, and the one after each ray. A ray leaves its list when it is hit. */
  private readonly first = new Int16Array(BINS * BINS)
  private readonly next = new Int16Array(MAX_RAYS)
  /** Metres from the origin to the grid's corner, and bins in a metre, along X and along Z. */
  private readonly corner = new Float64Array(2)
  private readonly scale = new Float64Array(2)

  /** Starts a batch of `count` rays, which go `direction` metres along X and Z for each metre up. */
  begin(count: number, direction: Float64Array): void {
    const { starts, places, first, next, corner, scale } = this
    for (let axis = 0; axis < 2; axis++) {
      let least = Infinity
      let greatest = -Infinity
      for (let ray = 0; ray < count; ray++) {
        const place = starts[3 * ray + 2 * axis] - direction[axis] * starts[3 * ray + 1]
        places[2 * ray + axis] = place
        if (place < least) least = place
        if (place > greatest) greatest = place
      }
      corner[axis] = least - MARGIN
      scale[axis] = BINS / (greatest - least + 2 * MARGIN)
    }
    first.fill(NONE)
    this.isHit.fill(0, 0, count)
    for (let ray = 0; ray < count; ray++) {
      places[2 * ray] = (places[2 * ray] - corner[0]) * scale[0]
      places[2 * ray + 1] = (places[2 * ray + 1] - corner[1]) * scale[1]
      const bin = (places[2 * ray + 1] | 0) * BINS + (places[2 * ray] | 0)
      next[ray] = first[bin]
      first[bin] = ray
    }
  }

  /** Tests the triangles from `start` up to `end`. Returns how many bins they covered in all. */
  cast({ corners }: TriangleList, start: number, end: number, direction: Float64Array): number {
    const { starts, places, first, next, isHit, corner, scale } = this
    let covered = 0
    for (let at = 9 * start; at < 9 * end; at += 9) {
      const y0 = corners[at + 1]
      const y1 = corners[at + 4]
      const y2 = corners[at + 7]
      const u0 = (corners[at] - direction[0] * y0 - corner[0]) * scale[0]
      const u1 = (corners[at + 3] - direction[0] * y1 - corner[0]) * scale[0]
      const u2 = (corners[at + 6] - direction[0] * y2 - corner[0]) * scale[0]
      if ((u0 < 0 && u1 < 0 && u2 < 0) || (u0 > BINS && u1 > BINS && u2 > BINS)) continue
      const v0 = (corners[at + 2] - direction[1] * y0 - corner[1]) * scale[1]
      const v1 = (corners[at + 5] - direction[1] * y1 - corner[1]) * scale[1]
      const v2 = (corners[at + 8] - direction[1] * y2 - corner[1]) * scale[1]
      if ((v0 < 0 && v1 < 0 && v2 < 0) || (v0 > BINS && v1 > BINS && v2 > BINS)) continue
      const perArea = 1 / ((u1 - u0) * (v2 - v0) - (u2 - u0) * (v1 - v0))
      if (!Number.isFinite(perArea)) continue
      const left = Math.max(Math.min(u0, u1, u2), 0) | 0
      const right = Math.min(Math.max(u0, u1, u2), BINS - 1) | 0
      const top = Math.max(Math.min(v0, v1, v2), 0) | 0
      const bottom = Math.min(Math.max(v0, v1, v2), BINS - 1) | 0
      covered += (right - left + 1) * (bottom - top + 1)
      for (let row = top; row <= bottom; row++) {
        for (let bin = row * BINS + left; bin <= row * BINS + right; bin++) {
          for (let ray = first[bin], before = NONE; ray !== NONE; ray = next[ray]) {
            const u = places[2 * ray] - u0
            const v = places[2 * ray + 1] - v0
            // The barycentric weights of the second and third corners.
            const b = (u * (v2 - v0) - v * (u2 - u0)) * perArea
            const c = (v * (u1 - u0) - u * (v1 - v0)) * perArea
            const rise = y0 + b * (y1 - y0) + c * (y2 - y0) - starts[3 * ray + 1]
            if (rise < 0 || b < -SEAM || c < -SEAM || b + c > 1 + SEAM || rise > HIGHEST_COVER) {
              before = ray
              continue
            }
            isHit[ray] = 1
            if (before === NONE) first[bin] = next[ray]
            else next[before] = next[ray]
          }
        }
      }
    }
    return covered
  }
}
