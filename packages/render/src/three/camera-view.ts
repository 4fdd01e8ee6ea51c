import { type Camera, Matrix4, type Object3D, Quaternion, Vector3 } from 'three'
import type { View } from '../draw/draw'
import { createUniform } from '../draw/uniform'

/** A three.js camera as seen from within an object, whose own space is then the world. */
export class CameraView implements View {
  readonly position = new Float64Array(3)
  readonly velocity = new Float64Array(3)
  /** In device pixels. */
  width = 1
  height = 1
  /** From the scene's space to the object's. */
  readonly toLocal = new Matrix4()
  readonly forward = createUniform('vec3')
  /** From the clip space of `projection` to the camera's own, in which three.js has its clipping planes. */
  readonly toCamera = createUniform('mat4')
  readonly #view = new Matrix4()
  readonly #projection = new Matrix4()
  readonly #modelView = new Matrix4()
  readonly #scratch = new Matrix4()
  readonly #turn = new Quaternion()
  readonly #eye = new Vector3()
  readonly #scale = new Vector3()

  get view(): ArrayLike<number> {
    return this.#view.elements
  }

  get projection(): ArrayLike<number> {
    return this.#projection.elements
  }

  follow(camera: Camera, object: Object3D, velocity: Vector3): void {
    const modelView = this.#modelView.multiplyMatrices(
      camera.matrixWorldInverse,
      object.matrixWorld,
    )
    this.toLocal.copy(object.matrixWorld).invert()
    this.#scratch.copy(modelView).invert().decompose(this.#eye, this.#turn, this.#scale)
    this.#eye.toArray(this.position)
    velocity.toArray(this.velocity)
    modelView.setPosition(0, 0, 0)
    for (let axis = 0; axis < 3; axis++)
      this.forward.value[axis] = -modelView.elements[4 * axis + 2]

    // The view must be a pure rotation, so the object's scale goes into the projection.
    const turn = this.#scratch.makeRotationFromQuaternion(this.#turn.normalize())
    this.#view.copy(turn).transpose()
    this.#projection.multiplyMatrices(camera.projectionMatrix, modelView).multiply(turn)
    if (camera.reversedDepth) {
      // From depths of 1 to 0 to WebGL's usual −1 to 1. `hostPosition` turns them back.
      const { elements } = this.#projection
      for (let at = 2; at < 16; at += 4) elements[at] = elements[at + 1] - 2 * elements[at]
    }
    modelView.multiply(turn).multiply(this.#scratch.copy(this.#projection).invert())
    this.toCamera.value.set(modelView.elements)
  }
}
