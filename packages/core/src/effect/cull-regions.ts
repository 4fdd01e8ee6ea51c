import * as s from '../base/schema'
import type { Vec3 } from '../base/schema/fields'
import { RegionKind } from '../kernels/layout'

const point = (): ReturnType<typeof s.vec3> => s.vec3({ unit: 'm' })

const volumeSchema = s.variant([
  s.object({
    type: s.choice(['box']),
    center: s.optional(point(), [0, 0, 0]),
    size: s.vec3({ min: 0, unit: 'm' }),
  }),
  s.object({
    type: s.choice(['sphere']),
    center: s.optional(point(), [0, 0, 0]),
    radius: s.number({ min: 0, unit: 'm' }),
  }),
])

/** Where particles die, in world coordinates. They are tested where each frame leaves them. */
export const cullSchema = s.object({
  /** Farther than this from the emitter. */
  distance: s.optional(s.number({ min: 0, unit: 'm' })),
  /** Behind this plane. */
  plane: s.optional(
    s.object({
      center: s.optional(point(), [0, 0, 0]),
      normal: s.optional(s.direction(), [0, 1, 0]),
    }),
  ),
  inside: s.optional(volumeSchema),
  outside: s.optional(volumeSchema),
})

export interface CullRegion {
  readonly kind: RegionKind
  /** Left out, it is the emitter's position. */
  readonly centre: Float64Array | undefined
  readonly extent: Float64Array
  readonly sign: number
}

export function regionsOf(cull: s.Output<typeof cullSchema> | undefined): CullRegion[] {
  const regions: CullRegion[] = []
  const add = (kind: RegionKind, at: Vec3 | undefined, size: readonly number[], sign: number) =>
    regions.push({
      kind,
      centre: at && Float64Array.from(at),
      extent: Float64Array.from(size),
      sign,
    })
  const addVolume = (volume: s.Output<typeof volumeSchema>, sign: number): void => {
    const isBox = volume.type === 'box'
    const extent = isBox ? volume.size.map((side) => side / 2) : [volume.radius, 0, 0]
    add(isBox ? RegionKind.Box : RegionKind.Sphere, volume.center, extent, sign)
  }
  if (cull?.distance !== undefined) add(RegionKind.Sphere, undefined, [cull.distance, 0, 0], -1)
  if (cull?.plane) add(RegionKind.Plane, cull.plane.center, cull.plane.normal, 1)
  if (cull?.inside) addVolume(cull.inside, 1)
  if (cull?.outside) addVolume(cull.outside, -1)
  return regions
}
