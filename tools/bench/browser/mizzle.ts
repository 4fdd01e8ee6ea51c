import { disposeParticles } from 'mizzle'
import { Camera, ParticleView } from 'mizzle/pixi'
import { WebGLRenderer } from 'pixi.js'
import { create as createSimulation } from '../engines/mizzle.ts'
import type { Drawer, DrawnWork } from '../types.ts'
import { sizeOf, VIEW } from './stage.ts'

/** Soft billboards through `mizzle/pixi`, blended and unsorted like the peers'. */
export async function create(work: DrawnWork, canvas: HTMLCanvasElement): Promise<Drawer> {
  const { width, height } = canvas
  const renderer = new WebGLRenderer()
  await renderer.init({ canvas, width, height, depth: true })
  const look = { sort: 'none' } as const
  const simulation = createSimulation({ ...work, kernel: 'simd', size: sizeOf(work), look })
  const camera = new Camera({ width, height, ...VIEW })
  const particles = new ParticleView(simulation.world, { camera })
  return {
    ...simulation,
    gl: renderer.gl,
    draw() {
      particles.update()
      renderer.render(particles)
    },
    destroy() {
      particles.destroy()
      renderer.destroy()
      disposeParticles(simulation.world)
    },
  }
}
