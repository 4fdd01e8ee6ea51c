import * as s from '../base/schema'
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

function region(
  kind: RegionKind,
  centre: readonly number[] | undefined,
  extent: readonly number[],
  sign: number,
): CullRegion {
  return {
    kind,
    centre: centre && Float64Array.from(centre),
    extent: Float64Array.from(extent),
    sign,
  }
}

function volumeRegion(volume: s.Output<typeof volumeSchema>, sign: number): CullRegion {
  if (volume.type === 'sphere')
    return region(RegionKind.Sphere, volume.center, [volume.radius, 0, 0], sign)
  return region(
    RegionKind.Box,
    volume.center,
    volume.size.map((side) => side / 2),
    sign,
  )
}

export function regionsOf(cull: s.Output<typeof cullSchema> | undefined): CullRegion[] {
  const regions: CullRegion[] = []
  if (cull?.distance !== undefined)
    regions.push(region(RegionKind.Sphere, undefined, [cull.distance, 0, 0], -1))
  if (cull?.plane) regions.push(region(RegionKind.Plane, cull.plane.center, cull.plane.normal, 1))
  if (cull?.inside) regions.push(volumeRegion(cull.inside, 1))
  if (cull?.outside) regions.push(volumeRegion(cull.outside, -1))
  return regions
}
