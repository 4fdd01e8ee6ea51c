import { copy, normalise } from '../../maths/vector'
import * as s from '../../schema'
import type { Surface } from '../surface'
import { center } from './placed'

export const schema = s.object({
  type: s.choice(['sphere']),
  center: center(),
  radius: s.number({ min: 0, unit: 'm' }),
})

export function surface({ radius }: s.Output<typeof schema>): Surface {
  return {
    hit(ray) {
      const { from, to, normal } = ray
      const reach = radius + ray.radius
      let lengthSquared = 0
      let along = 0
      let distanceSquared = 0
      for (let k = 0; k < 3; k++) {
        lengthSquared += (to[k] - from[k]) ** 2
        along += from[k] * (to[k] - from[k])
        distanceSquared += from[k] * from[k]
      }
      const outside = distanceSquared - reach * reach
      if (outside < 0) {
        ray.t = 0
        ray.depth = reach - Math.sqrt(distanceSquared)
        copy(normal, from)
      } else {
        const discriminant = along * along - lengthSquared * outside
        if (!(along < 0 && discriminant > 0)) return false
        ray.t = outside / (Math.sqrt(discriminant) - along)
        if (ray.t > 1) return false
        ray.depth = 0
        for (let k = 0; k < 3; k++) normal[k] = from[k] + (to[k] - from[k]) * ray.t
      }
      normalise(normal)
      return true
    },
    bound(out, { position }) {
      for (let k = 0; k < 3; k++) {
        out[k] = position[k] - radius
        out[3 + k] = position[k] + radius
      }
    },
  }
}
