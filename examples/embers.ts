// A component of your own: a system cools each ember's Heat, and a shader hook turns it into colour.
import { createWorld } from 'bitecs'
import {
  addEmitter,
  initParticles,
  queryParticles,
  registerParticleComponent,
  stepParticles,
} from 'mizzle'
import { Camera, ParticleView, type ShaderHook } from 'mizzle/pixi'
import { Application } from 'pixi.js'

const app = new Application()
await app.init({ preference: 'webgl', width: 640, height: 360, background: '#0b0b10' })
document.body.append(app.canvas)

const world = createWorld()
initParticles(world)
const Heat = { kelvin: [] as number[] }
registerParticleComponent(world, 'Heat', Heat)
addEmitter(world, {
  rate: 700,
  lifetime: 3,
  shape: { type: 'disc', radius: 0.5 },
  speed: [0.8, 2],
  spread: 25,
  turbulence: { strength: 2, scale: 0.8 },
  size: [0.03, 0.08],
  components: { Heat: { kelvin: [1500, 2000] } },
  look: { blend: 'additive', hook: 'glow' },
})

const AIR_KELVIN = 290
function coolSystem(dt: number): void {
  const kept = Math.exp(-0.45 * dt)
  for (const batch of queryParticles(world, [Heat])) {
    const { kelvin } = batch.get(Heat)
    for (let i = 0; i < batch.count; i++) kelvin[i] = AIR_KELVIN + (kelvin[i] - AIR_KELVIN) * kept
  }
}

// Red comes first as a body heats, then green, then blue.
const glow: ShaderHook = {
  components: { Heat },
  vertex: `void hook(inout Particle p) {
    p.colour.rgb = 1.5 * smoothstep(vec3(650, 950, 1400), vec3(1100, 1900, 2600), vec3(Heat.kelvin));
  }`,
}

const camera = new Camera({ width: 640, height: 360, position: [0, 1.8, 3.8], target: [0, 1.6, 0] })
const particles = app.stage.addChild(new ParticleView(world, { camera, hooks: { glow } }))
app.ticker.add(({ deltaMS }) => {
  stepParticles(world, deltaMS / 1000)
  coolSystem(deltaMS / 1000)
  particles.update()
})
