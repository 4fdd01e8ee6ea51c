// A bitECS game that already has a Position, a loop and systems. Emitters follow its entities.
import { addComponent, addEntity, createWorld, query } from 'bitecs'
import { addEmitter, type Effect, initParticles, stepParticles } from 'mizzle'
import { ParticleView2D } from 'mizzle/pixi'
import { Application } from 'pixi.js'

const app = new Application()
await app.init({ preference: 'webgl', width: 640, height: 360, background: '#0a0d1c' })
document.body.append(app.canvas)

const world = createWorld()
const Position = { x: new Float32Array(1000), y: new Float32Array(1000) }
const Orbit = { radius: [] as number[], angle: [] as number[] }

function orbitSystem(dt: number): void {
  for (const comet of query(world, [Position, Orbit])) {
    Orbit.angle[comet] += (260 / Orbit.radius[comet]) * dt
    Position.x[comet] = 320 + 1.8 * Orbit.radius[comet] * Math.cos(Orbit.angle[comet])
    Position.y[comet] = 180 + Orbit.radius[comet] * Math.sin(Orbit.angle[comet])
  }
}

// The units are the game's own, here pixels, so a jump is faster than the default of 400 a second.
initParticles(world, { Position, teleportSpeed: 10_000 })
const tail: Effect = {
  rateOverDistance: 2,
  lifetime: [0.4, 1.1],
  speed: [0, 22],
  spread: 180,
  size: [5, 16],
  look: {
    blend: 'additive',
    sizeOverLife: [
      [0, 1],
      [1, 0],
    ],
  },
}
for (const [i, colour] of ['#ff7a30', '#3c9cff', '#50dc78'].entries()) {
  const comet = addEntity(world)
  addComponent(world, comet, Position)
  addComponent(world, comet, Orbit)
  Orbit.radius[comet] = 70 + 40 * i
  Orbit.angle[comet] = 2 * i
  orbitSystem(0)
  addEmitter(world, { ...tail, colour }, { attachTo: comet })
}

const particles = app.stage.addChild(new ParticleView2D(world))
app.ticker.add(({ deltaMS }) => {
  orbitSystem(deltaMS / 1000)
  stepParticles(world, deltaMS / 1000)
  particles.update()
})
