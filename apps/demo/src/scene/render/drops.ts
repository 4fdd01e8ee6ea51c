import type { Geometry } from 'pixi.js'
import { type GlassState, MAX_GLASS_DROPS } from '../frame'
import { createGeometry, quadIndices } from './geometry'

const LAYOUT = { aCorner: 2, aDrop: 4, aFrozen: 1 } as const
const STRIDE = 7

/** One quad for each drop on the windscreen. */
export class Drops {
  private readonly vertices = new Float32Array(MAX_GLASS_DROPS * 4 * STRIDE)
  readonly geometry: Geometry = createGeometry(LAYOUT, this.vertices, quadIndices(MAX_GLASS_DROPS))

  /** Copies the drops in. Returns whether there are any, since Pixi takes a count of 0 as all. */
  update({ count, x, y, radius, tail, frozen }: GlassState): boolean {
    const { vertices, geometry } = this
    const drawn = Math.min(count, MAX_GLASS_DROPS)
    for (let corner = 0, at = 0; corner < drawn * 4; corner++) {
      const drop = corner >> 2
      vertices[at++] = corner & 1 ? 1 : -1
      vertices[at++] = corner & 2 ? -1 : 1
      vertices[at++] = x[drop]
      vertices[at++] = y[drop]
      vertices[at++] = radius[drop]
      vertices[at++] = tail[drop]
      vertices[at++] = frozen[drop]
    }
    if (drawn === 0) return false
    geometry.indexCount = drawn * 6
    geometry.getBuffer('aDrop').update(drawn * 4 * STRIDE * vertices.BYTES_PER_ELEMENT)
    return true
  }
}
