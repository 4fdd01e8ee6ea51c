import { type Camera, LOD, type Object3D } from 'three'
import { missingHostPart } from '../draw/missing-host-part'

/** `LOD` is the only object that three.js calls, with the camera, as it lists what to draw. */
function createHook(update: (camera: Camera) => void): LOD {
  const hook = new LOD()
  if (!hook.autoUpdate) throw missingHostPart('three', 'LOD.autoUpdate')
  hook.layers.enableAll()
  hook.update = update
  return hook
}

/**
 * Objects that only the renderer finds. Ours have no vertices to read and follow one world, so they
 * would break or bloat an octree, an exporter, or a loop that changes every mesh of a scene. They are
 * the holder's children only while the renderer walks through it.
 */
export class HiddenChildren {
  readonly holder: LOD
  readonly #none: Object3D[] = []
  /** The last of them hides them again. The renderer's loop keeps its own reference to the list. */
  readonly #objects: Object3D[]

  constructor(beforeListing: (camera: Camera) => void) {
    this.holder = createHook((camera) => {
      beforeListing(camera)
      for (const object of this.#objects)
        if (object.matrixWorldAutoUpdate) object.updateMatrixWorld(true)
      this.holder.children = this.#objects
    })
    this.#objects = [
      createHook(() => {
        this.holder.children = this.#none
      }),
    ]
  }

  add(object: Object3D): void {
    object.parent = this.holder
    this.#objects.splice(-1, 0, object)
  }

  remove(object: Object3D): void {
    object.parent = null
    this.#objects.splice(this.#objects.indexOf(object), 1)
  }
}
