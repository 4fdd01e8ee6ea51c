import type { Vector } from '../base/maths/vector'
import { overlap, shiftBox } from '../base/maths/vector'

const MOST_CHANGES = 2048

/** The bounds of the latest changes to the fixed colliders, so that a map redraws only those places. */
export class ChangeLog {
  /** How many changes there have been. */
  version = 0
  /** The version after the last change to anything but a mesh. */
  solidVersion = 0
  private readonly boxes: Vector[] = []

  add(box: Vector, isMesh: boolean): void {
    const index = this.version++ % MOST_CHANGES
    if (!isMesh) this.solidVersion = this.version
    if (index === this.boxes.length) this.boxes.push(box.slice())
    else for (let k = 0; k < 6; k++) this.boxes[index][k] = box[k]
  }

  shift(offset: Vector): void {
    for (const box of this.boxes) shiftBox(box, offset)
  }

  /** Writes a box round the changes after version `since` that touch `area`. Returns false if none do. */
  bound(out: Vector, area: Vector, since: number): boolean {
    if (this.version - since > MOST_CHANGES) {
      for (let k = 0; k < 6; k++) out[k] = area[k]
      return true
    }
    let isFound = false
    for (let change = since; change < this.version; change++) {
      const box = this.boxes[change % MOST_CHANGES]
      if (!overlap(box, area)) continue
      for (let k = 0; k < 3; k++) {
        out[k] = isFound ? Math.min(out[k], box[k]) : box[k]
        out[3 + k] = isFound ? Math.max(out[3 + k], box[3 + k]) : box[3 + k]
      }
      isFound = true
    }
    return isFound
  }
}
