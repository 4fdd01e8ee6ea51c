import { CanvasTexture, MeshBasicMaterial, PerspectiveCamera, Scene, WebGLRenderer } from 'three'
import { BatchedRenderer } from 'three.quarks'
import { createSystem } from '../engines/quarks.ts'
import type { Drawer, DrawnWork } from '../types.ts'
import { sizeOf, softDot, VIEW } from './stage.ts'

/** One system of billboards in a BatchedRenderer. */
export function create(work: DrawnWork, canvas: HTMLCanvasElement): Drawer {
  const renderer = new WebGLRenderer({ canvas })
  const camera = new PerspectiveCamera(VIEW.fov, canvas.width / canvas.height)
  camera.position.set(...VIEW.position)
  camera.lookAt(...VIEW.target)
  const map = new CanvasTexture(softDot())
  const material = new MeshBasicMaterial({ map, transparent: true, depthWrite: false })
  const system = createSystem({ ...work, size: sizeOf(work) }, material)
  // World space spares the batch a transform for each particle in each frame.
  system.worldSpace = true
  system.emitter.position.y = work.height
  const batches = new BatchedRenderer()
  const scene = new Scene().add(system.emitter, batches)
  batches.addSystem(system)
  return {
    gl: renderer.getContext(),
    step: (dt) => batches.update(dt),
    draw: () => renderer.render(scene, camera),
    count: () => system.particleNum,
    destroy() {
      renderer.dispose()
      renderer.forceContextLoss()
    },
  }
}
