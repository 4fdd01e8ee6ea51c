import { copy, normalise } from '../../base/maths/vector'
import * as s from '../../base/schema'
import type { Surface } from '../surface'
import type { TriangleQuery } from '../triangle-query'
import { center } from './placed'

export const schema = s.object({
  type: s.choice(['sphere']),
  center: center(),
  radius: s.number({ min: 0, unit: 'm' }),
})

/** Bands from pole to pole. With the most, the triangles lie within 0.5% of the radius. */
const MOST_BANDS = 24
const FEWEST_BANDS = 4

/** Writes the corner that is `band` steps down from the top and `sector` steps round. */
function writeCorner(
  { corners }: TriangleQuery,
  at: number,
  band: number,
  sector: number,
  bands: number,
): void {
  const ring = band === bands ? 0 : Math.sin((Math.PI * band) / bands)
  const angle = (Math.PI * (sector % (2 * bands))) / bands
  corners[at] = ring * Math.sin(angle)
  corners[at + 1] = Math.cos((Math.PI * band) / bands)
  corners[at + 2] = ring * Math.cos(angle)
}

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
    triangles(query, { position }) {
      const { corners, detail } = query
      if (radius === 0) return
      const wanted = 2 * Math.ceil((Math.PI * radius) / detail / 2)
      const bands = Math.max(FEWEST_BANDS, Math.min(MOST_BANDS, wanted))
      for (let band = 0; band < bands; band++) {
        for (let i = 0; i < 4 * bands; i++) {
          const sector = i >> 1
          const isLower = (i & 1) === 1
          if (band === (isLower ? bands - 1 : 0)) continue
          writeCorner(query, 0, band + 1, sector, bands)
          writeCorner(query, 3, isLower ? band + 1 : band, sector + 1, bands)
          writeCorner(query, 6, band, isLower ? sector + 1 : sector, bands)
          for (let k = 0; k < 9; k++) corners[k] = position[k % 3] + corners[k] * radius
          query.add()
        }
      }
    },
    bound(out, { position }) {
      for (let k = 0; k < 3; k++) {
        out[k] = position[k] - radius
        out[3 + k] = position[k] + radius
      }
    },
  }
}
