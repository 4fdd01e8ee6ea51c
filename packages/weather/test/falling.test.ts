import { countParticles, queryParticles, setViewer } from 'mizzle'
import { configureWeather, sampleHeight, setWeather, weatherScene } from 'mizzle/weather'
import { describe, expect, it } from 'vitest'
import { error, falling, frame, makeWorld, mean, run, terrainOf, thrown } from './rig'

/** Gunn and Kinzer, 1949: mm and m/s. */
const MEASURED = [
  [0.2, 0.72],
  [0.5, 2.06],
  [1, 4.03],
  [2, 6.49],
  [3, 8.06],
  [4, 8.83],
  [5, 9.09],
]

/** The greatest gap between a sample's distribution and an exponential one from `least` to `most`. */
function gapFromExponential(values, slope, least, most) {
  const below = (d) =>
    (1 - Math.exp(-slope * (d - least))) / (1 - Math.exp(-slope * (most - least)))
  const sorted = Float64Array.from(values).sort()
  return sorted.reduce((gap, d, i) => Math.max(gap, Math.abs(below(d) - i / sorted.length)), 0)
}

/** The particles that stayed in the air for some frames, with the speed at which they fell. */
function timeFall(world, seconds) {
  const before = new Map(falling(world).map((drop) => [drop.id, drop]))
  run(world, seconds)
  return falling(world)
    .filter(({ id, y }) => y < before.get(id)?.y)
    .map((drop) => ({ ...drop, speed: (before.get(drop.id).y - drop.y) / seconds }))
}

describe('sizes and speeds', () => {
  it('drops fall within 5% of the measured table', () => {
    const world = makeWorld({ rain: 100, drizzle: 0.1 }, { budget: 60_000 })
    run(world, 1)
    const drops = timeFall(world, 0.1)
    for (const [diameter, speed] of MEASURED) {
      const near = drops.filter((drop) => error(drop.diameter, diameter) < 0.02)
      expect(near.length).toBeGreaterThan(5)
      for (const drop of near) expect(error(drop.speed, speed)).toBeLessThan(0.05)
    }
  })

  it.each([1, 10, 80])('rain at %d mm/h has Marshall and Palmer sizes', (rain) => {
    const world = makeWorld({ rain }, { budget: 60_000 })
    run(world, 2, { hz: 30 })
    const sizes = falling(world).map(({ diameter }) => diameter)
    expect(gapFromExponential(sizes, 4.1 * rain ** -0.21, 0.5, 5.8)).toBeLessThan(0.025)
  })

  it.each([
    ['drizzle', 1, 4.1, 0.2, 0.5],
    ['hail', 10, 0.53 * 10 ** -0.2, 5, 40],
  ])('%s at %d mm/h has the documented sizes', (kind, rate, slope, least, most) => {
    const world = makeWorld({ [kind]: rate }, { budget: 60_000 })
    run(world, 0.5, { hz: 30 })
    const sizes = falling(world).map(({ diameter }) => diameter)
    expect(gapFromExponential(sizes, slope, least, most)).toBeLessThan(0.025)
  })

  it.each([{}, { over: 1 }])('sizes follow a change of rate, with %o', (transition) => {
    const world = makeWorld({ rain: 1 }, { budget: 20_000 })
    frame(world)
    setWeather(world, { rain: 60 }, transition)
    run(world, transition.over ? 14 : 1 / 30, { hz: 30 })
    const sizes = falling(world).map(({ diameter }) => diameter)
    expect(gapFromExponential(sizes, 4.1 * 60 ** -0.21, 0.5, 5.8)).toBeLessThan(0.025)
  })

  it('snowflakes have Gunn and Marshall masses and Locatelli and Hobbs speeds', () => {
    const world = makeWorld({ snow: 2, temperature: -5 }, { budget: 20_000 })
    run(world, 0.5)
    const flakes = timeFall(world, 0.5)
    const melted = (width) => Math.cbrt((0.073 * width ** 1.4 * 6) / Math.PI)
    const sizes = flakes.map(({ diameter }) => melted(diameter))
    expect(gapFromExponential(sizes, 2.55 * 2 ** -0.48, melted(2), melted(10))).toBeLessThan(0.025)
    const errors = flakes.map(({ speed, diameter }) => error(speed, 0.8 * diameter ** 0.16))
    expect(Math.max(...errors)).toBeLessThan(0.02)
  })

  it('hail falls at the speed of Heymsfield, and bounces', () => {
    const world = makeWorld({ hail: 20 }, { budget: 20_000 })
    run(world, 1)
    const stones = timeFall(world, 0.1)
    const errors = stones.map(({ speed, diameter }) => error(speed, 8.39 * (diameter / 10) ** 0.67))
    expect(Math.max(...errors)).toBeLessThan(0.02)
    const rising = thrown(world).filter(({ vy }) => vy > 1)
    expect(rising.length).toBeGreaterThan(20)
    expect(Math.min(...rising.map(({ diameter }) => diameter))).toBeGreaterThanOrEqual(5)
    expect(Math.max(...thrown(world).map(({ y }) => y))).toBeGreaterThan(0.3)
  })

  it('sleet is drops and flakes at once', () => {
    const world = makeWorld({ rain: 3, snow: 1, temperature: 1 }, { budget: 5000 })
    frame(world)
    const large = falling(world).filter(({ diameter }) => diameter > 2)
    expect(large.filter(({ vy }) => vy < -6).length).toBeGreaterThan(0)
    expect(large.filter(({ vy }) => vy > -1.5).length).toBeGreaterThan(1000)
  })

  it('snow flutters in still air and swirls in wind, and rain does not', () => {
    const across = (conditions) => {
      const world = makeWorld(conditions, { budget: 3000 })
      run(world, 1)
      return Math.sqrt(mean(falling(world), ({ vz }) => vz * vz))
    }
    const wind = { speed: 8, from: 270 }
    expect(across({ rain: 5, wind })).toBeLessThan(0.001)
    expect(across({ snow: 2 })).toBeGreaterThan(0.1)
    expect(across({ snow: 2, wind })).toBeGreaterThan(2 * across({ snow: 2 }))
  })
})

describe('around the viewer', () => {
  const SPEED = 130 / 3.6

  it.each([
    ['rain', 0],
    ['rain', -0.2],
    ['snow', 0],
    ['snow', -0.2],
    ['snow', 0.2],
  ])('%s ahead is as dense at 130 km/h as at rest, on a slope of %d', (kind, slope) => {
    const terrain = terrainOf((x) => slope * x, 1000, 11)
    const countAhead = (speed) => {
      const world = makeWorld({ [kind]: 50 }, { budget: 20_000, terrain, groundCell: 50 })
      const path = (t) => [speed * t, slope * speed * t + 1.5, 0]
      const counts = [0, 0, 0]
      const each = (t) => {
        if (t < 1 || Math.round(t * 30) % 6 !== 0) return
        const ahead = (x, y) => x > speed * t && y - slope * x > 0.2 && y - slope * x < 4
        for (const { x, z } of falling(world, ahead)) {
          const band = [4, 12, 28].findIndex((far) => Math.max(x - speed * t, Math.abs(z)) < far)
          if (band >= 0) counts[band]++
        }
      }
      run(world, 4, { hz: 30, path, each })
      return counts
    }
    const [resting, driving] = [countAhead(0), countAhead(SPEED)]
    for (const band of [0, 1, 2]) expect(error(driving[band], resting[band])).toBeLessThan(0.1)
  })

  it('drops do not travel with the viewer', () => {
    const world = makeWorld({ rain: 20 }, { budget: 10_000 })
    const path = (t) => [SPEED * t, 1.5, 0]
    run(world, 1, { path })
    const near = falling(world, (x, y, z) => Math.hypot(x - SPEED, z) < 3 && y > 1)
    run(world, 1 / 30, { path: (t) => path(1 + t) })
    const after = new Map(falling(world).map((drop) => [drop.id, drop]))
    expect(near.length).toBeGreaterThan(100)
    for (const { id, x, z } of near) expect([after.get(id).x, after.get(id).z]).toEqual([x, z])
  })

  it('is densest nearby, and each box has faded before its sides', () => {
    const world = makeWorld({ rain: 20 }, { budget: 50_000 })
    frame(world)
    const density = (inner, outer) =>
      falling(world, (x, y, z) => y < 4 && Math.hypot(x, z) > inner && Math.hypot(x, z) < outer)
        .length /
      (outer ** 2 - inner ** 2)
    expect(density(0, 5)).toBeGreaterThan(3 * density(9, 15))
    expect(density(9, 15)).toBeGreaterThan(3 * density(25, 38))
    const boxes = queryParticles(world, []).filter(({ settings }) => settings.shape.type === 'box')
    const fades = boxes.map(({ settings }) => settings.look.distanceFade.far[1])
    expect(fades).toEqual(boxes.map(({ settings }) => settings.shape.size[0] / 2))
    expect(weatherScene(world).falls.rain.reach).toBe(Math.max(...fades))
  })

  it('fills the air above and below a viewer who flies', () => {
    const world = makeWorld({ rain: 50 }, { budget: 20_000 })
    run(world, 2, { hz: 30, path: (t) => [0, 1.5 + 100 * t, 0] })
    const layer = (y0) => falling(world, (x, y, z) => Math.hypot(x, z) < 5 && y > y0 && y < y0 + 3)
    expect(error(layer(198.5).length, layer(201.5).length)).toBeLessThan(0.15)
  })

  it('does not land on the same spots again and again in still air', () => {
    const world = makeWorld({ rain: 50 }, { budget: 2000 })
    frame(world)
    const columns = new Set(falling(world).map(({ x, z }) => `${x},${z}`))
    run(world, 14, { hz: 30 })
    expect(falling(world).filter(({ x, z }) => columns.has(`${x},${z}`)).length).toBeLessThan(10)
  })

  it.each([50, 500, 100_000, 20_000_000])('is all there in the frame after a jump of %d m', (x) => {
    const terrain = terrainOf((east) => Math.min(east / 4, 7))
    const world = makeWorld({ rain: 50 }, { budget: 20_000, terrain })
    run(world, 0.2)
    const ground = sampleHeight(world, x, 0)
    setViewer(world, { position: [x, ground + 1.5, 0] })
    frame(world)
    const near = falling(world, (east, y, z) => Math.hypot(east - x, z) < 5 && y < ground + 5)
    // A quarter of 18,800 drops are in 12 × 12 × 8 m, 35% in 32 × 32 × 14 and 40% in 80 × 80 × 24.
    const density = 18_800 * (0.25 / 1152 + 0.35 / 14_336 + 0.4 / 153_600)
    expect(error(near.length, density * Math.PI * 25 * 5)).toBeLessThan(0.08)
    expect(Math.min(...near.map(({ y }) => y))).toBeGreaterThanOrEqual(ground)
    expect(new Set(near.map((drop) => drop.x)).size).toBeGreaterThan(0.9 * near.length)
  })
})

describe('the budget', () => {
  const settled = (conditions, budget) => {
    const world = makeWorld(conditions, { budget })
    run(world, 0.5, { hz: 30 })
    return countParticles(world)
  }

  it('is used more as the rain grows, and all but filled by a downpour', () => {
    const counts = [0, 0.5, 2, 10, 50].map((rain) => settled({ rain }, 10_000))
    expect(counts[0]).toBe(0)
    for (let i = 1; i < counts.length; i++) expect(counts[i]).toBeGreaterThan(1.5 * counts[i - 1])
    expect(counts[4]).toBeGreaterThan(9500)
  })

  it.each([0, 1, 7, 100, 3000])('of %d is never passed, splashes included', (budget) => {
    const world = makeWorld({ rain: 80, hail: 30 }, { budget })
    let most = 0
    const each = () => {
      most = Math.max(most, countParticles(world))
    }
    run(world, 1, { hz: 30, each })
    setWeather(world, { rain: 0, hail: 0, snow: 9, drizzle: 2 }, { over: 0.5 })
    run(world, 2, { hz: 30, each })
    setWeather(world, { rain: 90, snow: 0, drizzle: 0 })
    run(world, 1, { hz: 30, each })
    expect(most).toBeLessThanOrEqual(budget)
    expect(most).toBeGreaterThanOrEqual(0.9 * budget)
  })

  it('can change while running, and keeps the drops that stay', () => {
    const world = makeWorld({ snow: 10 }, { budget: 10_000 })
    run(world, 0.2)
    const before = new Map(falling(world).map((flake) => [flake.id, flake]))
    configureWeather(world, { budget: 2000 })
    frame(world)
    expect(countParticles(world)).toBe(1880)
    const stayed = falling(world).filter(({ id, x }) => Math.abs(before.get(id)?.x - x) < 0.01)
    expect(stayed.length).toBeGreaterThan(1700)
    configureWeather(world, { budget: 30_000 })
    frame(world)
    expect(countParticles(world)).toBe(28_200)
    expect(falling(world).length).toBeGreaterThan(25_000)
    configureWeather(world, { budget: 0 })
    frame(world)
    expect(queryParticles(world, [])).toHaveLength(0)
    expect(weatherScene(world).falls.snow.reach).toBe(0)
  })
})

describe('coming and going', () => {
  const low = (world) => falling(world, (x, y, z) => Math.hypot(x, z) < 5 && y < 2).length

  it('is there at once with no `over`, and gone at once', () => {
    const world = makeWorld({}, { budget: 20_000 })
    setWeather(world, { rain: 20 })
    frame(world)
    const first = low(world)
    run(world, 3, { hz: 30 })
    expect(error(first, low(world))).toBeLessThan(0.15)
    setWeather(world, { rain: 0 })
    frame(world)
    expect(countParticles(world)).toBe(0)
  })

  it('starts from the sky, and thickens to what it would have been', () => {
    const world = makeWorld({}, { budget: 20_000 })
    setWeather(world, { rain: 20 }, { over: 4 })
    run(world, 0.3)
    expect(falling(world).length).toBeGreaterThan(10)
    expect(Math.min(...falling(world).map(({ y }) => y))).toBeGreaterThan(4.5)
    const counts = [2, 2, 5].map((seconds) => {
      run(world, seconds, { hz: 30 })
      return low(world)
    })
    expect(counts[1]).toBeGreaterThan(1.3 * counts[0])
    expect(counts[2]).toBeGreaterThan(counts[1])
    const steady = makeWorld({ rain: 20 }, { budget: 20_000 })
    frame(steady)
    expect(error(counts[2], low(steady))).toBeLessThan(0.15)
  })

  it('lands what is in the air when it is switched off', () => {
    const world = makeWorld({ rain: 20 }, { budget: 5000 })
    frame(world)
    setWeather(world, { rain: 0 }, { over: 0.01 })
    const high = (drop) => drop.y > 3
    const before = falling(world).filter(high)
    run(world, 0.2)
    const after = new Set(falling(world).map(({ x, z }) => `${x},${z}`))
    expect(before.filter(({ x, z }) => !after.has(`${x},${z}`))).toEqual([])
    run(world, 13, { hz: 30 })
    expect(queryParticles(world, [])).toHaveLength(0)
  })

  it('is hurried by a change at once in the middle of a blend', () => {
    const world = makeWorld({}, { budget: 10_000 })
    setWeather(world, { snow: 5 }, { over: 0.1 })
    run(world, 0.2)
    setWeather(world, { snow: 5 })
    frame(world)
    expect(falling(world).length).toBeGreaterThan(8500)
  })
})

describe('the style', () => {
  const styled = (style) => {
    const world = makeWorld({ rain: 10 }, { budget: 2000 })
    frame(world)
    configureWeather(world, { style })
    run(world, 0.5)
    return world
  }
  const average = (world, key) => mean(falling(world), (drop) => drop[key])

  it('scales size and speed, and leaves the real diameter', () => {
    const [plain, changed] = [styled({}), styled({ size: 3, speed: 0.5 })]
    expect(average(changed, 'size') / average(plain, 'size')).toBeCloseTo(3, 0)
    expect(average(changed, 'vy') / average(plain, 'vy')).toBeCloseTo(0.5, 1)
    expect(average(changed, 'diameter') / average(plain, 'diameter')).toBeCloseTo(1, 1)
  })

  it('colours drops and splashes, and is merged key by key', () => {
    const world = styled({ colour: '#ff0000', fogColour: [0, 0, 1] })
    configureWeather(world, { style: { size: 2 } })
    frame(world)
    expect([average(world, 'red'), average(world, 'green')]).toEqual([1, 0])
    expect(mean(thrown(world), ({ green }) => green)).toBe(0)
    expect(weatherScene(world).fogColour).toEqual([0, 0, 1, 1])
    configureWeather(world, { style: { colour: 'auto', fogColour: 'auto' } })
    expect(average(world, 'green')).toBeGreaterThan(0.5)
    expect(weatherScene(world).fogColour).toBeUndefined()
  })

  it('draws points or streaks', () => {
    const lookOf = (world) => queryParticles(world, [])[0].settings.look.type
    expect(lookOf(styled({}))).toBe('streak')
    expect(lookOf(styled({ look: 'point' }))).toBe('point')
    const snow = makeWorld({ snow: 1 }, { budget: 100, style: { look: 'streak' } })
    frame(snow)
    expect(lookOf(snow)).toBe('streak')
  })
})
