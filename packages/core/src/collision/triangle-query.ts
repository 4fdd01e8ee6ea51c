import type { Pose } from '../base/maths/pose'
import { overlap, type Vector, vector } from '../base/maths/vector'

function ignore(): void {}

/** A request for a collider's triangles in a box of the world. Its surface hands them to `add`. */
export class TriangleQuery {
  /** Least and then greatest corner. */
  readonly box = vector(6)
  /** Metres. Parts smaller than this may be merged. */
  detail = 0.5
  readonly corners = new Float64Array(9)
  /** Four corners in order round a quad, for `addQuad`. */
  readonly quad = vector(12)
  visit: (corners: Float64Array) => void = ignore

  /** Lets go of the caller's function. */
  finish(): void {
    this.visit = ignore
  }

  touches(box: Vector): boolean {
    return overlap(this.box, box)
  }

  /** Passes on the triangle in `corners`, unless its bounds miss the box. */
  add(): void {
    const { corners: c, box } = this
    for (let k = 0; k < 3; k++) {
      if (c[k] < box[k] && c[3 + k] < box[k] && c[6 + k] < box[k]) return
      if (c[k] > box[3 + k] && c[3 + k] > box[3 + k] && c[6 + k] > box[3 + k]) return
    }
    this.visit(c)
  }

  /** The same for corners in a collider's own frame. */
  addLocal({ matrix: m, position }: Pose): void {
    const { corners: c } = this
    for (let at = 0; at < 9; at += 3) {
      const x = c[at]
      const y = c[at + 1]
      const z = c[at + 2]
      c[at] = position[0] + m[0] * x + m[1] * y + m[2] * z
      c[at + 1] = position[1] + m[3] * x + m[4] * y + m[5] * z
      c[at + 2] = position[2] + m[6] * x + m[7] * y + m[8] * z
    }
    this.add()
  }

  /** Splits `quad` from its second corner to its fourth. With no pose it is in the world's frame. */
  addQuad(pose?: Pose): void {
    const { corners, quad } = this
    for (let first = 0; first <= 6; first += 6) {
      for (let k = 0; k < 3; k++) {
        corners[k] = quad[first + k]
        corners[3 + k] = quad[first + 3 + k]
        corners[6 + k] = quad[9 - first + k]
      }
      if (pose) this.addLocal(pose)
      else this.add()
    }
  }

  /** Stands in for all that lies within some bounds, by their level top. */
  addMerged(bounds: Vector): void {
    const { quad } = this
    quad[0] = quad[3] = bounds[0]
    quad[6] = quad[9] = bounds[3]
    quad[2] = quad[11] = bounds[2]
    quad[5] = quad[8] = bounds[5]
    quad[1] = quad[4] = quad[7] = quad[10] = Math.min(bounds[4], this.box[4])
    this.addQuad()
  }
}
