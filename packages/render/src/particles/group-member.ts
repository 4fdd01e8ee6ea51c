import type { ParticleBatch } from 'mizzle'

/**
 * The fraction by which a cloud's ellipsoid moves towards the batch's true bounds in each frame.
 */
const CLOUD_EASING = 0.1
const SMALLEST_RADIUS_METRES = 1e-3

/**
 * The renderer's state for one batch of a `LayerGroup`: its bounds, and whether it is visible and
 * uploaded.
 */
export class GroupMember {
  readonly batch: ParticleBatch
  /**
   * The centre and radii of the ellipsoid for cloud shading. They are smoothed, so that shading
   * does not jump when an outlying particle dies.
   */
  readonly cloud = new Float64Array(6)
  /** Rows in use when the frame began. */
  count = 0
  /** Whether the camera being drawn can see it. */
  isVisible = false
  /** Whether its rows are among this frame's uploads. */
  isLoaded = false
  readonly #bounds = new Float64Array(7)
  #isMeasured = false

  constructor(batch: ParticleBatch) {
    this.batch = batch
  }

  /** Forgets the last frame. Only a look that is shaded as a cloud needs `cloud` kept. */
  beginFrame(isCloud: boolean): void {
    const easing = this.count === 0 ? 1 : CLOUD_EASING
    this.count = this.batch.count
    this.isLoaded = false
    this.#isMeasured = false
    if (isCloud && this.count > 0) this.#easeCloud(easing)
  }

  /**
   * The minimum x, y, z, the maximum x, y, z, and the largest size, relative to the batch's origin.
   * The first call in a frame reads every row, and later ones are cached.
   */
  measure(): Float64Array {
    if (!this.#isMeasured) this.batch.measure(this.#bounds)
    this.#isMeasured = true
    return this.#bounds
  }

  #easeCloud(easing: number): void {
    const { batch, cloud } = this
    const bounds = this.measure()
    for (let axis = 0; axis < 3; axis++) {
      const centre = batch.origin[axis] + (bounds[axis] + bounds[axis + 3]) / 2
      const radius = (bounds[axis + 3] - bounds[axis] + bounds[6]) / 2 + SMALLEST_RADIUS_METRES
      if (!Number.isFinite(centre + radius)) continue
      // A cloud that has left its old place has been moved, and does not ease there.
      const step = Math.abs(centre - cloud[axis]) > radius ? 1 : easing
      cloud[axis] += (centre - cloud[axis]) * step
      cloud[axis + 3] += (radius - cloud[axis + 3]) * step
    }
  }
}
