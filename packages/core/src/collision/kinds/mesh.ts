import * as s from '../../base/schema'
import { MeshStore } from '../mesh/mesh-store'
import { MeshSurface } from '../mesh/mesh-surface'
import type { Surface } from '../surface'
import { center, rotation } from './placed'

const SMALLEST_SCALE = 1e-9
const SCALES = `a number or [x, y, z], each of a size from ${SMALLEST_SCALE} to 1000000000`

const numbers = () => s.anything() as s.Schema<Readonly<ArrayLike<number>>>

/** Any triangles. Both sides of each stop particles. */
export const schema = s.object({
  type: s.choice(['mesh']),
  center: center(),
  /** x, y, z of each vertex. They are copied, once for all the colliders given the same array. */
  positions: numbers(),
  /** Three vertices for each triangle. Left out, the vertices are taken in threes. */
  indices: s.optional(numbers()),
  /** Degrees: yaw about Y, then pitch about X, then roll about Z. */
  rotation: rotation(),
  /** Applied before the rotation. A negative scale mirrors. */
  scale: s.optional(
    s.check(
      s.either([s.number(), s.vec3()], SCALES),
      (scale) => [scale].flat().every((factor) => Math.abs(factor) >= SMALLEST_SCALE),
      SCALES,
    ),
    1,
  ),
})

export function surface(
  { positions, indices, scale }: s.Output<typeof schema>,
  state: { meshes: MeshStore | undefined },
): Surface {
  state.meshes ??= new MeshStore()
  const geometry = state.meshes.acquire(positions, indices)
  return new MeshSurface(
    state.meshes,
    geometry,
    typeof scale === 'number' ? [scale, scale, scale] : scale,
  )
}
