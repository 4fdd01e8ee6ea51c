import {
  mat4,
  type ReadonlyQuat,
  type ReadonlyVec3,
  type ReadonlyVec4,
  vec3,
  vec4,
} from 'gl-matrix'
import type { CameraLike } from 'mizzle/pixi'
import { DEGREE } from '../../measures'
import type { Globals } from './globals'
import type { Bounds } from './part'

const NEAR_M = 0.12
const FAR_M = 6000

/** A camera for one pass. It is also the `CameraLike` that Mizzle draws its particles from. */
export class Lens implements CameraLike {
  readonly position = vec3.create()
  readonly velocity = vec3.create()
  readonly view = mat4.create()
  readonly projection = mat4.create()
  readonly viewProjection = mat4.create()
  width = 1
  height = 1
  private readonly scratch = mat4.create()
  private readonly plane = vec4.create()
  private readonly corner = vec4.create()

  /** A perspective view; `fieldOfView` is vertical, in degrees. Set the size first. */
  look(position: ReadonlyVec3, orientation: ReadonlyQuat, fieldOfView: number): void {
    vec3.copy(this.position, position)
    mat4.transpose(this.view, mat4.fromQuat(this.view, orientation))
    mat4.perspective(this.projection, fieldOfView * DEGREE, this.width / this.height, NEAR_M, FAR_M)
    this.combine()
  }

  /** A parallel view of a box round `centre`, from the direction `from`. Sizes are in metres. */
  lookAlong(centre: ReadonlyVec3, from: ReadonlyVec3, side: number, depth: number): void {
    vec3.copy(this.position, centre)
    mat4.lookAt(this.view, from, [0, 0, 0], [0, 1, 0])
    this.view[12] = this.view[13] = this.view[14] = 0
    mat4.ortho(this.projection, -side / 2, side / 2, -side / 2, side / 2, -depth / 2, depth / 2)
    this.combine()
  }

  /** What another lens sees in a mirror that lies in a plane: a unit normal and an offset. */
  reflect(source: Lens, mirror: ReadonlyVec4): void {
    const { scratch, plane, corner, projection, view } = this
    const height = vec3.dot(mirror as ReadonlyVec3, source.position) + mirror[3]
    vec3.scaleAndAdd(this.position, source.position, mirror as ReadonlyVec3, -2 * height)
    mat4.identity(scratch)
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) scratch[i * 4 + j] -= 2 * mirror[i] * mirror[j]
    }
    mat4.multiply(view, source.view, scratch)
    // Mirrored left to right as well, so that triangles keep their winding.
    for (let i = 0; i < 3; i++) view[i * 4] *= -1
    // The near plane is tilted to lie in the mirror, which clips all that is under it.
    mat4.copy(projection, source.projection)
    vec4.transformMat4(plane, vec4.set(plane, mirror[0], mirror[1], mirror[2], 0), view)
    plane[3] = -height
    const [x, y] = [Math.sign(plane[0]) / projection[0], Math.sign(plane[1]) / projection[5]]
    const scale = 2 / vec4.dot(plane, vec4.set(corner, x, y, -1, 1 / FAR_M))
    for (let i = 0; i < 4; i++) projection[i * 4 + 2] = plane[i] * scale - projection[i * 4 + 3]
    this.combine()
  }

  /** False if all of a box lies beyond one of the four sides of the view. */
  sees({ centre, halfSize }: Pick<Bounds, 'centre' | 'halfSize'>): boolean {
    const m = this.viewProjection
    for (let side = 0; side < 4; side++) {
      const row = side >> 1
      const sign = side & 1 ? 1 : -1
      const x = m[3] + sign * m[row]
      const y = m[7] + sign * m[4 + row]
      const z = m[11] + sign * m[8 + row]
      const inside = x * centre[0] + y * centre[1] + z * centre[2] + m[15] + sign * m[12 + row]
      const reach =
        Math.abs(x) * halfSize[0] + Math.abs(y) * halfSize[1] + Math.abs(z) * halfSize[2]
      if (inside < -reach) return false
    }
    return true
  }

  /** Makes it the camera of the shared uniforms. */
  writeTo(globals: Globals): void {
    const { view } = this
    globals.uViewProjection.set(this.viewProjection)
    globals.uEye.set(this.position)
    vec3.set(globals.uRight, view[0], view[4], view[8])
    vec3.set(globals.uUp, view[1], view[5], view[9])
    globals.uPass[0] = 2 / (this.projection[5] * this.height)
  }

  private combine(): void {
    const { scratch, position } = this
    mat4.identity(scratch)
    for (let axis = 0; axis < 3; axis++) scratch[12 + axis] = -position[axis]
    mat4.multiply(scratch, this.view, scratch)
    mat4.multiply(this.viewProjection, this.projection, scratch)
  }
}
