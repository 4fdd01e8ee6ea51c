import { createWorld, removeEntity } from 'bitecs'
import {
  addCollider,
  addViewer,
  countParticles,
  initParticles,
  particleComponents,
  queryParticles,
} from 'mizzle'
import { configureWeather, disposeWeather, initWeather, setWeather } from 'mizzle/weather'
import { expect, it } from 'vitest'
import { drawn, error, falling, frame, makeWorld, run, thrown } from './rig'

const BUDGET = 30_000
const RAIN = { rain: 50, wind: { speed: 4, from: 250 } }
const SNOW = { snow: 5, wind: { speed: 2, from: 250 } }

/** What falls within the smallest box of a viewer at x, and in front of the camera there. */
const around = (centre) => (x, y, z) =>
  Math.abs(x - centre) < 4 && Math.abs(z) < 4 && y > 0.5 && y < 4.5
const countAround = (world, centre) => falling(world, around(centre)).length

function countAlone(conditions) {
  const world = makeWorld(conditions, { budget: BUDGET })
  run(world, 0.5, { hz: 30 })
  return countAround(world, 0)
}

it.each([0, 3, 9, 25, 60, 5000])('two viewers %d m apart each have one thickness of fall', (x) => {
  for (const conditions of [RAIN, SNOW]) {
    const alone = countAlone(conditions)
    const world = makeWorld(conditions, { budget: BUDGET })
    addViewer(world, { position: [x, 1.5, 0] })
    for (const seconds of [1 / 30, 1]) {
      run(world, seconds, { hz: 30 })
      expect(error(countAround(world, 0), alone)).toBeLessThan(0.1)
      expect(error(countAround(world, x), alone)).toBeLessThan(0.1)
    }
  }
})

it('the thickness holds while one viewer drives through two others', () => {
  const alone = countAlone(SNOW)
  const world = makeWorld(SNOW, { budget: BUDGET })
  addViewer(world, { position: [4, 1.5, 0] })
  const car = addViewer(world, { position: [-30, 1.5, 0] })
  const { Position } = particleComponents(world)
  for (let x = -30; x < 30; x++) {
    Position.x[car] = x
    frame(world, 1 / 30)
    if (x % 4 !== 0) continue
    for (const centre of [0, 4, x]) {
      expect(error(countAround(world, centre), alone)).toBeLessThan(0.12)
    }
  }
})

it('a viewer is not left in a gap when the one before it goes or jumps away', () => {
  const alone = countAlone(SNOW)
  const world = makeWorld(SNOW, { budget: BUDGET })
  const [second] = [200, 201].map((x) => addViewer(world, { position: [x, 1.5, 0] }))
  addViewer(world, { position: [1, 1.5, 0] })
  run(world, 0.2, { hz: 30 })
  removeEntity(world, second)
  run(world, 1 / 30, { hz: 30, path: () => [-500, 1.5, 0] })
  for (const x of [201, 1, -500]) expect(error(countAround(world, x), alone)).toBeLessThan(0.1)
})

it('splashes are as thick round each viewer, near together or apart', () => {
  const splashes = (viewers, centre) => {
    const world = makeWorld({ rain: 50 }, { budget: BUDGET })
    for (const x of viewers) addViewer(world, { position: [x, 1.5, 0] })
    run(world, 1, { hz: 30 })
    return thrown(world).filter(({ x, z }) => Math.abs(x - centre) < 5 && Math.abs(z) < 5).length
  }
  const alone = splashes([], 0)
  for (const x of [0, 8, 20, 300]) expect(error(splashes([x], x), alone)).toBeLessThan(0.2)
})

it('a roof keeps its cover where one box hands over to the next', () => {
  const world = makeWorld({ rain: 50 }, { budget: BUDGET })
  addCollider(world, { type: 'box', center: [6, 4, 0], size: [10, 0.1, 10] })
  addViewer(world, { position: [8, 1.5, 0] })
  const under = (x, y, z) => Math.abs(x - 6) < 5 && Math.abs(z) < 5 && y < 3.9
  const each = () => expect(falling(world, under)).toEqual([])
  run(world, 0.7, { hz: 30, path: (t) => [-20 * t, 1.5, 0], each })
})

it('each viewer has the budget, follows the weather, and takes its particles when it goes', () => {
  const world = makeWorld({ rain: 50 }, { budget: 5000 })
  frame(world)
  const emitters = queryParticles(world, []).length
  const viewer = addViewer(world, { position: [500, 1.5, 0] })
  run(world, 0.5, { hz: 30, each: () => expect(countParticles(world)).toBeLessThanOrEqual(10_000) })
  expect(countParticles(world)).toBeGreaterThan(9000)

  configureWeather(world, { budget: 1000, style: { colour: '#ff0000' } })
  setWeather(world, { rain: 0, snow: 5 })
  frame(world)
  const flakes = falling(world, (x) => x > 400)
  expect(flakes.length).toBeGreaterThan(800)
  expect(flakes.length).toBeLessThanOrEqual(1000)
  expect(flakes.every(({ vy, green }) => vy > -2 && green === 0)).toBe(true)

  removeEntity(world, viewer)
  frame(world)
  expect(drawn(world, (x) => x > 400)).toEqual([])
  expect(queryParticles(world, []).length).toBeLessThanOrEqual(emitters)
  addViewer(world)
  frame(world)
  disposeWeather(world)
  expect(queryParticles(world, [])).toEqual([])
})

it('nothing falls at the origin if the game has only viewers of its own', () => {
  const world = createWorld()
  initParticles(world)
  initWeather(world, { rain: 50 }, { budget: 2000 })
  addViewer(world, { position: [500, 1.5, 0] })
  frame(world)
  expect(falling(world, (x) => x < 400)).toEqual([])
  expect(falling(world).length).toBeGreaterThan(1500)
})
