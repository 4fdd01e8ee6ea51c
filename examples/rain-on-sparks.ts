// Two emitters that act on each other: a spark that a raindrop comes near goes out.
import { createWorld } from 'bitecs'
import {
  addCollider,
  addEmitter,
  forEachNeighbour,
  initParticles,
  particleComponents,
  queryParticles,
  stepParticles,
} from 'mizzle'
import { Camera, ParticleView } from 'mizzle/pixi'
import { Application } from 'pixi.js'

const app = new Application()
await app.init({ preference: 'webgl', width: 640, height: 360, background: '#0d1016' })
const countLine = document.createElement('output')
document.body.append(app.canvas, countLine)

const world = createWorld()
initParticles(world)
const { Colour } = particleComponents(world)
addCollider(world, { type: 'plane' })
// A fan of sparks to both sides, and rain on the right.
addEmitter(world, {
  rate: 900,
  lifetime: [1.2, 1.8],
  offset: [0, 0.1, 0],
  velocity: [
    [-2.6, 2.6],
    [4, 6.5],
    [-0.3, 0.3],
  ],
  gravity: [0, -9.81, 0],
  collision: { response: 'bounce', restitution: 0.3, friction: 0.5 },
  size: 0.014,
  colour: [2, 1, 0.25],
  look: { type: 'streak', exposure: 0.04, blend: 'additive' },
})
addEmitter(world, {
  rate: 1200,
  shape: { type: 'rectangle', size: [3, 1] },
  offset: [2, 4.5, 0],
  velocity: [0, [-8, -6], 0],
  collision: { response: 'die' },
  size: 0.006,
  colour: '#9cc3ff90',
  look: { type: 'streak', exposure: 0.03 },
})
const [sparks, rain] = queryParticles(world, [])

let doused = 0
function douseSystem(): void {
  const alpha = sparks.get(Colour).a
  forEachNeighbour(sparks, rain, 0.12, (spark) => {
    // A dead row stays until the next step, so it is hidden, which also stops it counting twice.
    if (alpha[spark] === 0) return
    alpha[spark] = 0
    sparks.kill(spark)
    doused++
  })
  countLine.value = `Put out: ${doused}`
}

const camera = new Camera({ width: 640, height: 360, position: [0, 1.4, 4], target: [0, 1.3, 0] })
const particles = app.stage.addChild(new ParticleView(world, { camera }))
app.ticker.add(({ deltaMS }) => {
  stepParticles(world, deltaMS / 1000)
  douseSystem()
  particles.update()
})
