// Particles that are entities too: the game finds coins with a query, and collects them by removal.
import { createWorld, query, removeEntity } from 'bitecs'
import {
  addCollider,
  addEmitter,
  initParticles,
  particleComponents,
  registerParticleComponent,
  stepParticles,
} from 'mizzle'
import { ParticleView2D } from 'mizzle/pixi'
import { Application, Graphics } from 'pixi.js'

const app = new Application()
await app.init({ preference: 'webgl', width: 640, height: 360, background: '#1d2b45' })
const scoreLine = document.createElement('output')
document.body.append(app.canvas, scoreLine)

const FLOOR = 320
app.stage.addChild(new Graphics().rect(0, FLOOR, 640, 40).fill('#35482e'))
const player = app.stage.addChild(new Graphics().circle(0, 0, 24).fill('#5ab4ff'))

const world = createWorld()
initParticles(world)
const { Position } = particleComponents(world)
const Coin = { worth: new Int32Array(10_000) }
registerParticleComponent(world, 'Coin', Coin)
addCollider(world, { type: 'plane', center: [0, FLOOR, 0], normal: [0, -1, 0] })
addEmitter(
  world,
  {
    entities: true,
    components: { Coin: { worth: 5 } },
    rate: 25,
    lifetime: 8,
    velocity: [[-160, 160], [-380, -200], 0],
    gravity: [0, 700, 0],
    collision: { response: 'bounce', restitution: 0.45, friction: 0.4, radius: 6 },
    size: 12,
    colour: ['#ffb81e', '#ffe678'],
    look: { texture: 'disc' },
  },
  { position: [320, 150, 0] },
)

let score = 0
function collectSystem(): void {
  for (const coin of query(world, [Coin, Position])) {
    if (Math.hypot(Position.x[coin] - player.x, Position.y[coin] - player.y) > 30) continue
    score += Coin.worth[coin]
    removeEntity(world, coin)
  }
  scoreLine.value = `Score: ${score}`
}

const particles = app.stage.addChild(new ParticleView2D(world))
let time = 0
app.ticker.add(({ deltaMS }) => {
  time += deltaMS / 1000
  player.position.set(320 - 280 * Math.cos(1.2 * time), FLOOR - 24)
  stepParticles(world, deltaMS / 1000)
  collectSystem()
  particles.update()
})
