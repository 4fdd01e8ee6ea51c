import { createWorld } from 'bitecs'
import { addCollider, countParticles, initParticles, setViewer, stepParticles } from 'mizzle'
import { initWeather, weatherSystem } from 'mizzle/weather'

/** m. The car drives round a circle, under roofs that stand along it. */
const CIRCLE = 100
/** m/s. */
const SPEED = 25
const EYE_HEIGHT = 1.5
const hills = (x, z) => 3 * Math.sin(x / 40) * Math.cos(z / 55)
const TERRAIN = { size: [512, 512], columns: 257, rows: 257, heights: hills }

function addRoofs(world, roofs) {
  for (let i = 0; i < roofs; i++) {
    const angle = (2 * Math.PI * i) / roofs
    const [x, z] = [CIRCLE * Math.cos(angle), CIRCLE * Math.sin(angle)]
    addCollider(world, { type: 'box', center: [x, hills(x, z) + 5, z], size: [10, 0.3, 10] })
  }
}

/** The weather system and the whole step, with `count` as the budget. */
export function create({ kernel, weather, count, roofs = 0 }) {
  const world = createWorld()
  initParticles(world, { seed: 1, kernel })
  initWeather(world, weather, { budget: count, ...(roofs && { terrain: TERRAIN }) })
  addRoofs(world, roofs)
  const viewer = { position: Float64Array.of(CIRCLE, EYE_HEIGHT, 0) }
  const car = { angle: 0 }

  function drive(dt) {
    const { position } = viewer
    car.angle += (SPEED * dt) / CIRCLE
    position[0] = CIRCLE * Math.cos(car.angle)
    position[2] = CIRCLE * Math.sin(car.angle)
    position[1] = hills(position[0], position[2]) + EYE_HEIGHT
  }

  return {
    step(dt) {
      if (roofs) drive(dt)
      setViewer(world, viewer)
      weatherSystem(world, dt)
      stepParticles(world, dt)
    },
    count: () => countParticles(world),
  }
}
