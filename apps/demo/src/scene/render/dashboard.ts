import { mat4, type ReadonlyMat4, vec3 } from 'gl-matrix'
import { DOOR_TOP } from '../../world'
import type { Lens } from './lens'

/** The share of a picture's height between two rows that are tried. */
const ROW_STEP = 1 / 100

/** Finds how much of a driver's picture the dashboard and the doors fill from side to side. */
export class DashboardBand {
  private readonly toCar = mat4.create()
  private readonly eye = vec3.create()
  private readonly point = vec3.create()

  /** The share of the picture, from the bottom, in which nothing outside the car can be seen. */
  measure(lens: Lens, worldToCar: ReadonlyMat4): number {
    mat4.multiply(this.toCar, worldToCar, mat4.transpose(this.toCar, lens.view))
    this.toCar[12] = this.toCar[13] = this.toCar[14] = 0
    vec3.transformMat4(this.eye, lens.position, worldToCar)
    // The rectangle is convex, so a row is hidden if both of its ends are.
    let share = 0
    while (share <= 1 && this.isHidden(lens, -1, share) && this.isHidden(lens, 1, share)) {
      share += ROW_STEP
    }
    return Math.max(0, share - ROW_STEP)
  }

  private isHidden({ projection }: Lens, side: number, share: number): boolean {
    const { eye, point } = this
    vec3.set(point, side / projection[0], (2 * share - 1) / projection[5], -1)
    vec3.transformMat4(point, point, this.toCar)
    if (point[1] >= 0) return false
    vec3.scaleAndAdd(point, eye, point, (DOOR_TOP.y - eye[1]) / point[1])
    return (
      Math.abs(point[0]) < DOOR_TOP.side && point[2] > DOOR_TOP.front && point[2] < DOOR_TOP.back
    )
  }
}
