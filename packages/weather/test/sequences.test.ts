import fc from 'fast-check'
import { countParticles, setViewer } from 'mizzle'
import {
  advanceGround,
  configureWeather,
  readWaterBalance,
  sampleGround,
  sampleHeight,
  setWeather,
} from 'mizzle/weather'
import { expect, it } from 'vitest'
import { drawn, frame, makeWorld, terrainOf } from './rig'

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true })
const rate = fc.constantFrom(0, 1e-9, 0.3, 8, 1000)
const conditions = some({
  rain: rate,
  drizzle: rate,
  snow: rate,
  hail: rate,
  temperature: fc.constantFrom(-120, -3, 0, 8, 100),
  visibility: fc.constantFrom('auto', 1, 1e9),
  wind: some({ speed: fc.constantFrom(0, 4, 150), gust: fc.constantFrom('auto', 0, 30) }),
})
const options = some({
  budget: fc.constantFrom(0, 3, 40, 400),
  terrain: fc.constantFrom(
    terrainOf((x, z) => 12 * Math.sin(x / 5) * Math.cos(z / 7)),
    terrainOf((x) => -x / 3, 30, 2),
  ),
  shelter: fc.constantFrom(null, { size: [2, 2, 4] }),
  style: some({ speed: fc.constantFrom(0.05, 1, 20), look: fc.constantFrom('streak', 'point') }),
})
const action = fc.record({
  conditions,
  over: fc.constantFrom(0, 0.05, 5),
  options: fc.option(options, { freq: 2 }),
  x: fc.constantFrom(0, 3, -25, 700, 1e5),
  leap: fc.constantFrom(0, 0, 100, 1e7),
  dt: fc.constantFrom(0, 1 / 240, 1 / 30, 0.4),
})

it('any sequence of changes keeps the budget, the ground and the water balance', () => {
  const property = fc.property(fc.array(action, { minLength: 3, maxLength: 8 }), (actions) => {
    let budget = 300
    const world = makeWorld({}, { budget, terrain: terrainOf(() => 0), groundCell: 4 })
    for (const { conditions, over, options, x, leap, dt } of actions) {
      setWeather(world, conditions, { over })
      if (options) configureWeather(world, options)
      budget = options?.budget ?? budget
      setViewer(world, { position: [x, sampleHeight(world, x, 0) + 1.5, 0] })
      advanceGround(world, leap)
      for (let i = 0; i < 3; i++) {
        frame(world, dt)
        expect(countParticles(world)).toBeLessThanOrEqual(budget)
        expect(drawn(world, (east, y, z) => y < sampleHeight(world, east, z) - 0.01)).toEqual([])
      }
      expect(drawn(world).filter(({ y, vx, size }) => !Number.isFinite(y + vx + size))).toEqual([])
      expect(Math.min(...Object.values(sampleGround(world, 1, 1)))).toBeGreaterThanOrEqual(0)
      const { fallen, ...parts } = readWaterBalance(world)
      const accounted = Object.values(parts).reduce((sum, part) => sum + part)
      expect(Math.abs(accounted - fallen)).toBeLessThanOrEqual(1e-9 * (1 + fallen))
    }
  })
  fc.assert(property, { seed: 11, numRuns: 20 })
})
