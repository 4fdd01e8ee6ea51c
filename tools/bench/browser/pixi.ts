import { Particle, ParticleContainer, Texture, WebGLRenderer } from 'pixi.js'
import type { Drawer, DrawnWork } from '../types.ts'
import { pixelsInAMetre, sizeOf, softDot, VIEW } from './stage.ts'

/** The fastest use of ParticleContainer: a fixed pool, reborn in place, with only position dynamic. */
export async function create(work: DrawnWork, canvas: HTMLCanvasElement): Promise<Drawer> {
  const { width, height } = canvas
  const { count, lifetime } = work
  const renderer = new WebGLRenderer()
  await renderer.init({ canvas, width, height })
  const texture = Texture.from(softDot())
  const metre = pixelsInAMetre(height)
  const scale = (sizeOf(work) * metre) / texture.width
  const style = { texture, scaleX: scale, scaleY: scale, anchorX: 0.5, anchorY: 0.5 }
  const particles = Array.from({ length: count }, () => new Particle(style))
  const container = new ParticleContainer({ texture, particles })
  const [vx, vy, left] = [0, 1, 2].map(() => new Float32Array(count))
  const gravity = -work.gravity * metre

  function bear(i: number) {
    particles[i].x = width / 2 + (Math.random() - 0.5) * work.box * metre
    particles[i].y = height / 2 - (work.height - VIEW.target[1]) * metre
    vx[i] = work.velocity[0] * metre
    vy[i] = -work.velocity[1] * metre
    left[i] = lifetime[0] + Math.random() * (lifetime[1] - lifetime[0])
  }

  for (let i = 0; i < count; i++) left[i] = (Math.random() * (lifetime[0] + lifetime[1])) / 2
  container.update()
  return {
    gl: renderer.gl,
    step(dt) {
      for (let i = 0; i < count; i++) {
        // One that is reborn moves for only the rest of the step.
        const moved = left[i] > dt ? dt : dt - left[i]
        if (left[i] <= dt) bear(i)
        left[i] -= moved
        vy[i] += gravity * moved
        particles[i].x += vx[i] * moved
        particles[i].y += vy[i] * moved
      }
    },
    draw: () => renderer.render(container),
    count: () => count,
    destroy: () => renderer.destroy(),
  }
}
