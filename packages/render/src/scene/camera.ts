import { mat4, type ReadonlyVec3, vec3 } from 'gl-matrix'
import { type Loose, type PointLike, schema as s, type Vec3 } from 'mizzle'
import type { CameraLike } from '../draw/draw'

/** What a camera is made with. */
export interface CameraOptions {
  /** The size of the picture, in the host's units. */
  width: number
  height: number
  /** Degrees from the bottom of the picture to the top. 60 by default. */
  fov?: number
  /** The nearest and farthest that is drawn, in metres. 0.1 and 2,000 by default. */
  near?: number
  far?: number
  position?: Vec3
  /** A point to look at. */
  target?: Vec3
}

const cameraSchema = s.check(
  s.object({
    width: s.number({ min: 1 }),
    height: s.number({ min: 1 }),
    fov: s.optional(s.number({ min: 0.01, max: 179, unit: 'degrees' }), 60),
    near: s.optional(s.number({ min: 1e-6, unit: 'm' }), 0.1),
    far: s.optional(s.number({ min: 1e-6, unit: 'm' }), 2000),
    position: s.optional(s.vec3(), [0, 0, 0]),
    target: s.optional(s.vec3()),
  }),
  ({ near, far }) => near < far,
  'a camera whose near is less than its far',
)

const UP: Vec3 = [0, 1, 0]
const NORTH: Vec3 = [0, 0, -1]

/** A perspective camera in double precision. Its fields may be changed at any time. */
export class Camera implements CameraLike {
  /** In the world, in metres. */
  readonly position = new Float64Array(3)
  /** A unit quaternion, x, y, z, w. Unturned, the camera looks down −Z. */
  readonly rotation = Float64Array.of(0, 0, 0, 1)
  /** In m/s. Streaks lie along a particle's velocity less this. */
  readonly velocity = new Float64Array(3)
  width: number
  height: number
  /** Degrees from the bottom of the picture to the top. */
  fov: number
  /** The nearest and farthest that is drawn, in metres. */
  near: number
  far: number
  readonly #view = new Float64Array(16)
  readonly #projection = new Float64Array(16)
  readonly #viewProjection = new Float64Array(16)
  readonly #target = new Float64Array(3)
  readonly #up = new Float64Array(3)
  readonly #scratch = new Float64Array(3)

  constructor(options: Loose<CameraOptions>) {
    const given = s.parse(cameraSchema, options, 'camera')
    this.width = given.width
    this.height = given.height
    this.fov = given.fov
    this.near = given.near
    this.far = given.far
    this.position.set(given.position)
    if (given.target) this.lookAt(given.target)
  }

  /** Turns the camera to a point in the world. Looking straight up or down, north is at the top. */
  lookAt(point: PointLike, upward: PointLike = UP): void {
    const target = this.#target
    const up = this.#up
    s.readPoint(point, 'target', target)
    s.readPoint(upward, 'up', up)
    const ahead = vec3.subtract(this.#scratch, target, this.position)
    if (vec3.length(ahead) === 0) return
    const isAlongUp = vec3.length(vec3.cross(ahead, ahead, up)) < 1e-9
    const top = (isAlongUp ? NORTH : up) as ReadonlyVec3
    mat4.getRotation(this.rotation, mat4.targetTo(this.#view, this.position, target, top))
  }

  /** From world axes to the camera's, with no translation. */
  get view(): Float64Array {
    mat4.transpose(this.#view, mat4.fromQuat(this.#view, this.rotation))
    return this.#view
  }

  /** From the camera's axes to clip space. */
  get projection(): Float64Array {
    const radians = (this.fov * Math.PI) / 180
    mat4.perspective(this.#projection, radians, this.width / this.height, this.near, this.far)
    return this.#projection
  }

  /** From the world to clip space, as `setViewer` takes it. */
  get viewProjection(): Float64Array {
    const out = this.#viewProjection
    mat4.multiply(out, this.projection, this.view)
    mat4.translate(out, out, vec3.negate(this.#scratch, this.position))
    return out
  }
}
