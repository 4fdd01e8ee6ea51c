import type { World } from 'bitecs'
import { glMatrix, mat3, vec3 } from 'gl-matrix'
import { type ColliderInfo, particleComponents, raycast } from 'mizzle'

/** The upward part of the normal of the steepest face that holds snow, at 50°. */
const STEEPEST = 0.643
/** Metres across the narrowest face that is given snow. */
const NARROWEST = 0.01
const LEAST_DETERMINANT = 1e-4
const RAY_STARTS = 16
const ORIGIN = [0, 0, 0] as const

/** A rectangle in the world, in metres. `along` × `across` points out of it. */
export interface Face {
  readonly middle: vec3
  /** From the middle to two of its sides. */
  readonly across: vec3
  readonly along: vec3
}

/** A box's size from its bounds, or by rays when a turn of 45° makes two sizes look alike. */
function measure(world: World, box: ColliderInfo, centre: vec3, axes: vec3[]): number[] {
  const bounds = vec3.subtract([0, 0, 0], box.max as vec3, box.min as vec3)
  const spans = axes.flatMap((axis) => Array.from(axis, Math.abs))
  if (Math.abs(mat3.determinant(spans)) > LEAST_DETERMINANT) {
    return Array.from(vec3.transformMat3(bounds, bounds, mat3.invert(spans, spans) as mat3))
  }
  const reach = vec3.length(bounds) / 2
  const hit = { distance: 0, point: [0, 0, 0], normal: [0, 0, 0], collider: 0 }
  return axes.map((axis) => {
    for (let step = 0; step < 2 * RAY_STARTS; step++) {
      // From either side, and from ever nearer, to get past whatever stands beside it.
      const start = reach * (1 - (step >> 1) / RAY_STARTS)
      const from = vec3.scaleAndAdd([0, 0, 0], centre, axis, step % 2 ? -start : start)
      const isMet = raycast(world, from, centre, hit) && hit.collider === box.entity
      if (isMet && hit.distance > 0) return 2 * (start - hit.distance)
    }
    return 0
  })
}

/** The faces of a box collider on which snow can lie. */
export function upwardFaces(world: World, box: ColliderInfo): Face[] {
  const { entity, type, min, max } = box
  if (type !== 'box') return []
  const { Rotation } = particleComponents(world)
  const [pitch, yaw, roll] = [Rotation.x, Rotation.y, Rotation.z].map((degrees) =>
    glMatrix.toRadian(degrees[entity]),
  )
  const axes = [0, 1, 2].map((axis) => {
    const unit: vec3 = [0, 0, 0]
    unit[axis] = 1
    vec3.rotateZ(unit, unit, ORIGIN, roll)
    vec3.rotateX(unit, unit, ORIGIN, pitch)
    return vec3.rotateY(unit, unit, ORIGIN, yaw)
  })
  const centre = vec3.lerp([0, 0, 0], min as vec3, max as vec3, 0.5)
  const size = measure(world, box, centre, axes)
  return axes.flatMap((normal, axis) => {
    const next = (axis + 1) % 3
    const last = (axis + 2) % 3
    if (Math.abs(normal[1]) < STEEPEST || Math.min(size[next], size[last]) < NARROWEST) return []
    const half = Math.sign(normal[1]) / 2
    return {
      middle: vec3.scaleAndAdd([0, 0, 0], centre, normal, half * size[axis]),
      across: vec3.scale([0, 0, 0], axes[last], half * size[last]),
      along: vec3.scale([0, 0, 0], axes[next], size[next] / 2),
    }
  })
}
