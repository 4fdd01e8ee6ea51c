import { configureWeather, weatherScene } from 'mizzle/weather'
import { expect, it } from 'vitest'
import { error, falling, makeWorld, run, thrown } from './rig'

const RAIN = { rain: 50 }
const nearby = (x, y, z) => Math.abs(x) < 4 && Math.abs(z) < 4 && y > 1 && y < 5
const farOff = (x, y) => x > 50 && y > 1 && y < 2

it('a large budget reaches farther, and is no thicker nearby, also when set while running', () => {
  const world = makeWorld(RAIN, { budget: 100_000 })
  run(world, 0.1)
  const usual = falling(world, nearby).length
  expect(falling(world, farOff)).toEqual([])
  configureWeather(world, { budget: 800_000 })
  run(world, 0.1)
  expect(error(falling(world, nearby).length, usual)).toBeLessThan(0.15)
  expect(falling(world, farOff).length).toBeGreaterThan(500)
  expect(weatherScene(world).falls.rain.reach).toBe(80)
})

it('splashes are as many, and as near, at any large budget', () => {
  const [usual, large] = [100_000, 800_000].map((budget) => {
    const world = makeWorld(RAIN, { budget })
    run(world, 0.6, { hz: 30 })
    return thrown(world)
  })
  expect(error(large.length, usual.length)).toBeLessThan(0.15)
  expect(large.filter(({ x, z }) => Math.abs(x) > 17 || Math.abs(z) > 17)).toEqual([])
})

it('drops that fall in bunches still fill every height evenly, and stand apart', () => {
  const world = makeWorld(RAIN, { budget: 190_000 })
  run(world, 2, { hz: 30 })
  const drops = falling(world, (x, y, z) => Math.abs(x) < 5 && Math.abs(z) < 5 && y > 1 && y < 7)
  for (let metre = 1; metre < 7; metre++) {
    const slab = drops.filter(({ y }) => Math.floor(y) === metre)
    expect(error(slab.length, drops.length / 6)).toBeLessThan(0.1)
  }
  const places = new Set(drops.map(({ x, z }) => `${x.toFixed(3)} ${z.toFixed(3)}`))
  expect(places.size / drops.length).toBeGreaterThan(0.99)
})
