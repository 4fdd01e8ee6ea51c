import { describe, expect, test } from 'vitest'
import { createGlass, moveDrops } from '../src/glass/drops'
import { createMerger } from '../src/glass/merge'
import { createWindscreen } from '../src/glass/windscreen'
import { WINDSCREEN, WIPERS } from '../src/world'

const DRY = { rain: 0, drizzle: 0, snow: 0, hail: 0, temperature: 5 }

function expose(windscreen, { weather, ...rest }, seconds, hertz = 60) {
  const base = { airspeed: 0, exposure: 1, wipers: false, capacity: 1000 }
  const onslaught = { ...base, ...rest, weather: { ...DRY, ...weather } }
  for (let i = 0; i < seconds * hertz; i++) windscreen.step(onslaught, 1 / hertz)
  return windscreen.glass
}

function glassWith(...drops) {
  const glass = createGlass()
  drops.forEach((drop, row) => {
    for (const [column, value] of Object.entries(drop)) glass[column][row] = value
  })
  return Object.assign(glass, { count: drops.length })
}

describe('drops land', () => {
  const landed = (onslaught, hertz) => expose(createWindscreen(), onslaught, 0.5, hertz).count

  test('faster in heavier rain, and not at all in none', () => {
    const counts = [0, 1, 8, 40].map((rain) => landed({ weather: { rain } }))
    expect(counts[0]).toBe(0)
    expect(counts[1]).toBeGreaterThan(5)
    expect(counts[2]).toBeGreaterThan(2 * counts[1])
    expect(counts[3]).toBeGreaterThan(2 * counts[2])
  })

  test('faster with speed, by the air that the pane sweeps out', () => {
    const fall = 6.5
    const expected = 1 + 20 / (fall * Math.tan((WINDSCREEN.rake * Math.PI) / 180))
    const weather = { rain: 8 }
    const ratio = landed({ weather, airspeed: 20 }) / landed({ weather })
    expect(Math.abs(ratio / expected - 1)).toBeLessThan(0.1)
    expect(landed({ weather, airspeed: -9 })).toBe(0)
  })

  test('alike at any frame rate', () => {
    const weather = { rain: 8 }
    expect(Math.abs(landed({ weather }, 30) - landed({ weather }, 240))).toBeLessThanOrEqual(2)
  })

  test('as fewer and larger drops where the glass cannot hold them all', () => {
    const meanRadius = (capacity) => {
      const onslaught = { weather: { rain: 40 }, airspeed: 10, capacity }
      const { radius, count } = expose(createWindscreen(), onslaught, 0.25)
      return radius.slice(0, count).reduce((sum, each) => sum + each) / count
    }
    expect(meanRadius(200) / meanRadius(1000)).toBeGreaterThan(1.3)
  })

  test('not under cover', () => {
    expect(landed({ weather: { rain: 40 }, exposure: 0 })).toBe(0)
  })

  test('on the pane and within the capacity, in the worst weather', () => {
    const weather = { rain: 150, hail: 100, snow: 20, drizzle: 5 }
    const glass = expose(createWindscreen(), { weather, airspeed: 90, capacity: 200 }, 3)
    expect(glass.count).toBeGreaterThan(150)
    expect(glass.count).toBeLessThanOrEqual(200)
    for (let row = 0; row < glass.count; row++) {
      expect(Math.abs(glass.x[row])).toBeLessThanOrEqual(WINDSCREEN.width / 2)
      expect(Math.abs(glass.y[row] / WINDSCREEN.height - 0.5)).toBeLessThanOrEqual(0.5)
    }
  })
})

test('drops that touch merge and keep their volume', () => {
  const glass = glassWith(
    { x: 0, y: 0.3, radius: 0.003 },
    { x: 0.2, y: 0.3, radius: 0.003 },
    { x: 0.006, y: 0.3, radius: 0.004 },
  )
  createMerger()(glass)
  expect(glass.count).toBe(2)
  expect(glass.radius[0]).toBeCloseTo(Math.cbrt(0.003 ** 3 + 0.004 ** 3), 7)
  expect(glass.x[0]).toBeCloseTo((0.006 * 64) / 91, 7)
})

test('a large drop runs down when parked and up at speed; a small one stays', () => {
  const after = (radius, airspeed) => {
    const glass = glassWith({ x: 0, y: 0.3, radius })
    for (let i = 0; i < 30; i++) moveDrops(glass, airspeed, 3, 1 / 60)
    return { rise: glass.y[0] - Math.fround(0.3), tail: glass.tail[0] }
  }
  expect(after(0.008, 0).rise).toBeLessThan(-0.02)
  expect(after(0.008, 0).tail).toBeGreaterThan(0.01)
  expect(after(0.008, 25).rise).toBeGreaterThan(0.02)
  expect(after(0.008, 25).tail).toBeLessThan(-0.01)
  expect(after(0.002, 0).rise).toBe(0)
})

test('flakes stick at speed, melt sooner when it is mild, and the water dries', () => {
  const flake = glassWith({ x: 0, y: 0.25, radius: 0.008, frozen: 1 })
  moveDrops(flake, 30, 4, 1)
  expect([flake.y[0], flake.frozen[0]]).toEqual([0.25, 0.75])

  const frozenAfter = (temperature, seconds) => {
    const windscreen = createWindscreen()
    expose(windscreen, { weather: { snow: 3, temperature } }, 1)
    const glass = expose(windscreen, { weather: { temperature } }, seconds, 10)
    return { count: glass.count, flakes: glass.frozen.slice(0, glass.count).filter(Boolean).length }
  }
  expect(frozenAfter(-10, 2.5).flakes).toBeGreaterThan(10)
  expect(frozenAfter(1, 2.5).flakes).toBe(0)
  expect(frozenAfter(1, 2.5).count).toBeGreaterThan(10)
  expect(frozenAfter(1, 120).count).toBe(0)
})

describe('the wipers', () => {
  const isSwept = (x, y) =>
    WIPERS.pivots.some(([pivotX, pivotY]) => {
      const reach = Math.hypot(x - pivotX, y - pivotY)
      const angle = (Math.atan2(y - pivotY, pivotX - x) * 180) / Math.PI
      return reach > WIPERS.inner && reach < WIPERS.outer && angle < WIPERS.sweep
    })
  const sweptDrops = ({ x, y, count }) =>
    x.slice(0, count).filter((at, i) => isSwept(at, y[i])).length

  test.each([4, 60])(
    'clear their arcs and only those at %i frames a second, then park',
    (hertz) => {
      const windscreen = createWindscreen()
      const wet = expose(windscreen, { weather: { drizzle: 2 } }, 10)
      const outside = wet.count - sweptDrops(wet)
      expect(sweptDrops(wet)).toBeGreaterThan(100)
      const wiped = expose(windscreen, { wipers: true }, 2, hertz)
      expect(sweptDrops(wiped)).toBe(0)
      expect(wiped.count).toBeGreaterThan(0.9 * outside)
      expect(wiped.wiperAngle).toBe(0)
    },
  )

  test('work harder in heavier rain, and rest when dry, covered or off', () => {
    const strokes = (onslaught) => {
      const windscreen = createWindscreen()
      let count = 0
      for (let i = 0; i < 600; i++) {
        const before = windscreen.glass.wiperAngle
        const after = expose(windscreen, { wipers: true, ...onslaught }, 1 / 20, 20).wiperAngle
        if (before < 50 && after >= 50) count++
      }
      return count
    }
    expect(strokes({ weather: { rain: 1 } })).toBeGreaterThan(1)
    expect(strokes({ weather: { rain: 1 } })).toBeLessThan(6)
    expect(strokes({ weather: { rain: 40 }, airspeed: 20 })).toBeGreaterThan(25)
    expect(strokes({})).toBe(0)
    expect(strokes({ weather: { rain: 40 }, exposure: 0 })).toBe(0)
    expect(strokes({ weather: { rain: 40 }, wipers: false })).toBe(0)
  })
})
