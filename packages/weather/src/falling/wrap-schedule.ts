import type { Columns } from './columns'
import type { Extent } from './kinds'
import type { Stage } from './stage'

/** The share of a box's size by which rows may stray from it. They have all but faded out there. */
const MAX_STRAY = 0.05
/** Rows whose velocity is read to judge how fast they stray. */
const SAMPLES = 8

/**
 * Decides how many rows a box has to check for wrapping in each frame, so that none strays farther
 * than `MAX_STRAY` from it.
 */
export class WrapSchedule {
  /** Where the box was in the last frame, and the seconds that the rows have moved for since. */
  private readonly lastMin = new Float64Array(3)
  private lastStep = 0.5

  constructor(
    private readonly stage: Stage,
    private readonly columns: Columns,
    private readonly extent: Extent,
  ) {}

  /** Call once a frame, with the box's least corner. Gives how many of the `live` rows are due. */
  countDue(min: Float64Array, live: number): number {
    const { lastMin, lastStep, columns } = this
    const { radius, height } = this.extent
    let strayed = 0
    for (let row = 0; row < live; row += Math.ceil(live / SAMPLES)) {
      const x = Math.abs(min[0] - lastMin[0] - columns.velocityX[row] * lastStep) / (2 * radius)
      const y = Math.abs(min[1] - lastMin[1] - columns.velocityY[row] * lastStep) / height
      const z = Math.abs(min[2] - lastMin[2] - columns.velocityZ[row] * lastStep) / (2 * radius)
      strayed = Math.max(strayed, x, y, z)
    }
    lastMin.set(min)
    this.lastStep = this.stage.dt
    return strayed < MAX_STRAY ? Math.ceil((live * strayed) / MAX_STRAY) : live
  }
}
