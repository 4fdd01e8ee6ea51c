import type { World } from 'bitecs'
import { readOrigin } from 'mizzle'

/** Tells something that was built in world metres how far `shiftOrigin` has moved the world since. */
export class OriginWatcher {
  /** The value of `readOrigin` at the last `takeShift`, and the metres by which that found all moved. */
  readonly origin = new Float64Array(3)
  readonly offset = new Float64Array(3)

  constructor(private readonly world: World) {}

  /** Returns whether the world has moved. */
  takeShift(): boolean {
    const { origin, offset } = this
    const latest = readOrigin(this.world)
    for (let axis = 0; axis < 3; axis++) {
      offset[axis] = origin[axis] - latest[axis]
      origin[axis] = latest[axis]
    }
    return offset[0] !== 0 || offset[1] !== 0 || offset[2] !== 0
  }
}
