import { type AnchorFunction, MizzleError } from 'mizzle'
import { Matrix4, type Object3D, Quaternion, Vector3 } from 'three'

function isInScene(object: Object3D): boolean {
  return object.parent ? isInScene(object.parent) : 'isScene' in object
}

/** Follows an object in a view's own space, until it is taken out of its scene. */
export function trackObject(view: Object3D, object: Object3D): AnchorFunction {
  if (!object?.isObject3D) throw new MizzleError('object', object, 'a three.js Object3D')
  const pose = { position: new Vector3(), rotation: new Quaternion() }
  const matrix = new Matrix4()
  const scale = new Vector3()
  let wasInScene = false
  return () => {
    if (isInScene(object)) wasInScene = true
    else if (wasInScene) return undefined
    // three.js itself updates these only as it renders, which would be a frame late.
    object.updateWorldMatrix(true, false)
    view.updateWorldMatrix(true, false)
    matrix.copy(view.matrixWorld).invert().multiply(object.matrixWorld)
    matrix.decompose(pose.position, pose.rotation, scale)
    // Older releases of three.js give NaN here for a scale of 0, and newer ones the origin.
    pose.position.setFromMatrixPosition(matrix)
    // In a scene with Z up, an object that is not turned leaves its effects upright.
    pose.rotation.multiply(view.quaternion)
    return pose
  }
}
