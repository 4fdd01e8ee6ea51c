import { mat4, type ReadonlyMat4 } from 'gl-matrix'
import type { View } from '../draw/draw'

/** A camera's six clipping planes, for frustum culling. */
export class Frustum {
  readonly #matrix = new Float64Array(16)
  /** Inward unit normals and offsets, relative to the camera. */
  readonly #planes = new Float64Array(24)
  readonly #eye = new Float64Array(3)

  set(view: View): void {
    const matrix = this.#matrix
    const planes = this.#planes
    mat4.multiply(matrix, view.projection as ReadonlyMat4, view.view as ReadonlyMat4)
    this.#eye.set(view.position)
    for (let plane = 0; plane < 6; plane++) {
      const at = plane * 4
      const sign = plane & 1 ? -1 : 1
      for (let i = 0; i < 4; i++) {
        planes[at + i] = matrix[i * 4 + 3] + sign * matrix[i * 4 + (plane >> 1)]
      }
      const length = Math.sqrt(planes[at] ** 2 + planes[at + 1] ** 2 + planes[at + 2] ** 2)
      for (let i = 0; i < 4; i++) planes[at + i] /= length
    }
  }

  /**
   * Whether a box, grown by `margin` metres, may be in the frustum. The test is conservative, and
   * NaN gives true.
   */
  intersectsBox(origin: ArrayLike<number>, box: Float64Array, margin: number): boolean {
    const planes = this.#planes
    for (let at = 0; at < 24; at += 4) {
      let inside = planes[at + 3] + margin
      for (let axis = 0; axis < 3; axis++) {
        const normal = planes[at + axis]
        inside += normal * (origin[axis] - this.#eye[axis] + box[normal > 0 ? axis + 3 : axis])
      }
      if (inside < 0) return false
    }
    return true
  }
}
