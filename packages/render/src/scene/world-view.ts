import type { World } from 'bitecs'
import { readOrigin } from 'mizzle'
import type { View } from '../draw/draw'

/** A snapshot of one camera, together with its world, which is passed to the weather's drawing. */
export class WorldView implements View {
  readonly position = new Float64Array(3)
  readonly velocity = new Float64Array(3)
  readonly view = new Float64Array(16)
  readonly projection = new Float64Array(16)
  width = 1
  height = 1
  isYDown = false
  /** Cleared by the weather when what it draws for this camera replaces the falling particles. */
  showsDrops = true

  /** Where it would be if the origin had never been shifted. Patterns that are fixed to the world go by this. */
  readonly unshifted = new Float64Array(3)
  /** Seconds by which the picture is behind the weather's last step. */
  lag = 0

  constructor(readonly world: World) {}

  /**
   * Copies a camera. Its matrices may be getters that recompute them, so they are read only once.
   */
  set(camera: View): this {
    this.position.set(camera.position)
    const origin = readOrigin(this.world)
    for (let axis = 0; axis < 3; axis++) this.unshifted[axis] = this.position[axis] + origin[axis]
    this.velocity.set(camera.velocity)
    this.view.set(camera.view)
    this.projection.set(camera.projection)
    this.width = camera.width
    this.height = camera.height
    this.isYDown = camera.isYDown === true
    this.showsDrops = true
    return this
  }
}
