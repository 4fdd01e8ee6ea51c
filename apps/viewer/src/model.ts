import type { InstancedMesh, Material, Mesh, Object3D, SkinnedMesh, Texture, Vector3 } from 'three'

/** Where the cameras start, in metres. */
export interface Viewpoint {
  eye: Vector3
  target: Vector3
  /** Where a walk starts. Without it, that is near what the orbit camera looks at. */
  walkFrom?: Vector3
  /** The radius of the part that is worth seeing. */
  radius: number
}

/** Something to show: the hamlet, or what was read from files. */
export interface Model {
  readonly root: Object3D
  /** The view of a model that has been composed for one, and that brings its own land. */
  readonly scenic?: Viewpoint
  update?(dt: number): void
  /** Lights the windows when it is gloomy or dark, and the lamps when it is dark. */
  switchLights?(isGloomy: boolean, isDark: boolean): void
}

function freeMaterial(material: Material): void {
  for (const value of Object.values(material) as (Texture<unknown> | null)[]) {
    if (!value?.isTexture) continue
    value.dispose()
    if (value.image instanceof ImageBitmap) value.image.close()
    // three.js's shadow pass remembers the last map that it saw, and would upload it again.
    Object.assign(value, { version: 0 })
  }
  material.dispose()
}

/** Frees the GPU buffers, textures and decoded images of everything under `root`. */
export function freeObject(root: Object3D): void {
  root.removeFromParent()
  root.traverse((object) => {
    const { geometry, material = [], skeleton } = object as Partial<SkinnedMesh & Mesh>
    geometry?.dispose()
    skeleton?.dispose()
    for (const each of [material].flat()) freeMaterial(each)
    if ('isInstancedMesh' in object) (object as InstancedMesh).dispose()
  })
}
