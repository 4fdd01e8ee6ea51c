// A box looks at its rows only as fast as they can stray from it. These make them stray in odd ways.
import { addForceField } from 'mizzle'
import { setWeather, weatherScene } from 'mizzle/weather'
import { expect, it } from 'vitest'
import { error, falling, frame, makeWorld, run } from './rig'

const OPTIONS = { budget: 30_000 }
const SNOW = { snow: 5, temperature: -5 }
const around = (eye) => (x, y, z) => Math.max(Math.abs(x), Math.abs(y - eye), Math.abs(z)) < 1.4
const aboveGround = (_x, y) => y > 0

it.each([[{ rain: 50 }], [SNOW]])(
  'the frame after a long one has the air full again: %j',
  (weather) => {
    const world = makeWorld(weather, OPTIONS)
    run(world, 0.2)
    const before = falling(world, aboveGround).length
    frame(world, 20)
    frame(world)
    expect(error(falling(world, aboveGround).length, before)).toBeLessThan(0.05)
  },
)

it('a viewer who sinks as fast as the rain stays in it', () => {
  const world = makeWorld({ rain: 50 }, OPTIONS)
  run(world, 0.2, { path: () => [0, 500, 0] })
  const before = falling(world, around(500)).length
  const speed = weatherScene(world).falls.rain.velocity[1]
  run(world, 6, { hz: 30, path: (t) => [0, 500 + speed * t, 0] })
  expect(error(falling(world, around(500 + speed * 6)).length, before)).toBeLessThan(0.3)
})

it("snow is as thick upwind as downwind in the game's own gale", () => {
  const world = makeWorld(SNOW, OPTIONS)
  addForceField(world, { type: 'wind', velocity: [20, 0, 0] })
  run(world, 3)
  const side = (sign) =>
    falling(world, (x, y, z) => sign * x > 0 && sign * x < 3 && y < 4 && Math.abs(z) < 3).length
  expect(error(side(-1), side(1))).toBeLessThan(0.15)
})

it('when heavy rain turns light, the drops that are left each have a size of their own', () => {
  const world = makeWorld({ rain: 50 }, { budget: 190_000 })
  frame(world)
  setWeather(world, { rain: 0.1 })
  run(world, 0.2)
  const drops = falling(world)
  expect(new Set(drops.map(({ diameter }) => diameter)).size / drops.length).toBeGreaterThan(0.95)
})
