import { copy, copyList, vector } from '../../base/maths/vector'
import * as s from '../../base/schema'
import { LARGEST } from '../../base/schema/fields'
import { boundEverything, type Surface } from '../surface'
import { center } from './placed'

/** Endless, and solid behind. */
export const schema = s.object({
  type: s.choice(['plane']),
  center: center(),
  normal: s.optional(s.direction(), [0, 1, 0]),
})

export function surface(plane: s.Output<typeof schema>): Surface {
  const n = vector()
  const turned = vector()
  copyList(n, plane.normal)
  return {
    hit(ray) {
      const { from, to, radius } = ray
      const before = from[0] * n[0] + from[1] * n[1] + from[2] * n[2] - radius
      const after = to[0] * n[0] + to[1] * n[1] + to[2] * n[2] - radius
      if (!(before < 0 || after < 0)) return false
      ray.t = before < 0 ? 0 : before / (before - after)
      ray.depth = Math.max(0, -before)
      copy(ray.normal, n)
      return true
    },
    bound(out, pose) {
      boundEverything(out)
      copy(turned, n)
      pose.turn(turned)
      for (let k = 0; k < 3; k++) {
        if (turned[(k + 1) % 3] === 0 && turned[(k + 2) % 3] === 0)
          out[turned[k] > 0 ? 3 + k : k] = pose.position[k]
      }
    },
    triangles(query, pose) {
      const { box, quad } = query
      const { position } = pose
      copy(turned, n)
      pose.turn(turned)
      // The plane is solved for one axis, over the box's extent in the other two.
      const isWall = Math.abs(turned[1]) < 1e-6
      const axis = !isWall ? 1 : Math.abs(turned[0]) > Math.abs(turned[2]) ? 0 : 2
      const u = (axis + 1) % 3
      const v = (axis + 2) % 3
      for (let corner = 0; corner < 4; corner++) {
        const at = 3 * (turned[axis] > 0 ? corner : 3 - corner)
        const a = box[corner === 1 || corner === 2 ? 3 + u : u]
        const b = box[corner < 2 ? v : 3 + v]
        quad[at + u] = Math.max(-LARGEST, Math.min(LARGEST, a))
        quad[at + v] = Math.max(-LARGEST, Math.min(LARGEST, b))
        const off =
          (quad[at + u] - position[u]) * turned[u] + (quad[at + v] - position[v]) * turned[v]
        quad[at + axis] = position[axis] - off / turned[axis]
      }
      query.addQuad()
    },
    span(span, pose) {
      copy(turned, n)
      pose.turn(turned)
      const x = (turned[0] > 0 ? span.minX : span.maxX) - pose.position[0]
      const z = (turned[2] > 0 ? span.minZ : span.maxZ) - pose.position[2]
      const deepest = x * turned[0] + z * turned[2]
      const isWall = turned[1] === 0
      const height = isWall
        ? deepest <= 0
          ? Infinity
          : -Infinity
        : pose.position[1] - deepest / turned[1]
      span.bottom = turned[1] < 0 ? height : -Infinity
      span.top = turned[1] < 0 ? Infinity : height
    },
  }
}
