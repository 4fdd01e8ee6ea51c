// A scrolling 2D game in pixi.js 8, with camp fires in the level and snow over it.
import { createWorld } from 'bitecs'
import { addEmitter, firePreset, initParticles, stepParticles } from 'mizzle'
import { inPixels, ParticleView2D, WeatherOverlay } from 'mizzle/pixi'
import { Application, Container, Graphics } from 'pixi.js'

const app = new Application()
await app.init({ preference: 'webgl', width: 640, height: 360, background: '#18233c' })
document.body.append(app.canvas)

const GROUND = 300
const level = app.stage.addChild(new Container())
const scenery = level.addChild(new Graphics().rect(0, GROUND, 1600, 60).fill('#8e9db8'))
for (let x = 20; x < 1600; x += 130) {
  scenery.poly([x - 42, GROUND, x, 110 + (x % 70), x + 42, GROUND]).fill('#16383a')
}

const world = createWorld()
initParticles(world, { teleportSpeed: 10_000 })
const fire = inPixels(firePreset, 50)
for (let x = 345; x < 1600; x += 390) addEmitter(world, fire, { position: [x, GROUND, 0] })
const particles = level.addChild(new ParticleView2D(world))

// As a child of the level, it has parallax when the level scrolls.
const snow = level.addChild(new WeatherOverlay({ snow: 3, wind: { speed: 1, from: 270 } }))

let time = 0
app.ticker.add(({ deltaMS }) => {
  const dt = deltaMS / 1000
  time += dt
  level.x = -480 * (1 - Math.cos(time / 4))
  stepParticles(world, dt)
  particles.update()
  snow.update(dt)
})
