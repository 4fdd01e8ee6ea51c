import { createWorld, type World } from 'bitecs'
import { addCollider, countParticles, initParticles, setViewer, stepParticles } from 'mizzle'
import { initWeather, weatherSystem } from 'mizzle/weather'
import { CIRCLE, hills, TOWN_SIZE, towns } from '../town.ts'
import type { Work } from '../types.ts'

/** m/s. */
const SPEED = 25
const EYE_HEIGHT = 1.5
const TERRAIN = {
  size: [TOWN_SIZE, TOWN_SIZE] satisfies [number, number],
  columns: 257,
  rows: 257,
  heights: hills,
}

/** They stand along the car's way. */
function addRoofs(world: World, roofs: number) {
  for (let i = 0; i < roofs; i++) {
    const angle = (2 * Math.PI * i) / roofs
    const [x, z] = [CIRCLE * Math.cos(angle), CIRCLE * Math.sin(angle)]
    addCollider(world, { type: 'box', center: [x, hills(x, z) + 5, z], size: [10, 0.3, 10] })
  }
}

/** The weather system and the whole step, with `count` as the budget. */
export function create({ kernel, weather, count, terrain, town, roofs = 0 }: Work) {
  const world = createWorld()
  initParticles(world, { seed: 1, kernel })
  initWeather(world, weather, { budget: count, ...(terrain && { terrain: TERRAIN }) })
  addRoofs(world, roofs)
  const colliders = town ? towns[town]() : []
  const entities = colliders.map((collider) => addCollider(world, collider))
  const viewer = { position: Float64Array.of(CIRCLE, EYE_HEIGHT, 0) }
  const car = { angle: 0 }

  function drive(dt: number) {
    const { position } = viewer
    car.angle += (SPEED * dt) / CIRCLE
    position[0] = CIRCLE * Math.cos(car.angle)
    position[2] = CIRCLE * Math.sin(car.angle)
    position[1] = hills(position[0], position[2]) + EYE_HEIGHT
  }

  return {
    world,
    viewer,
    colliders,
    entities,
    step(dt: number) {
      if (terrain || town) drive(dt)
      setViewer(world, viewer)
      weatherSystem(world, dt)
      stepParticles(world, dt)
    },
    count: () => countParticles(world),
  }
}
