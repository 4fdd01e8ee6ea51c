import { expect, test } from 'vitest'
import { pixelRatioOf } from '../src/app/display'
import { createGovernor } from '../src/app/governor'
import { DEFAULTS } from '../src/settings/settings'
import { budgetOf } from '../src/weather/budget'

/** Plays for `seconds` on a machine that takes `costs[tier]` ms, and lists the rungs it moved to. */
function play(start, costs, seconds = 60, refresh = 1000 / 60) {
  const governor = createGovernor(start)
  const moves = []
  for (let time = 0, frame = 0; time < seconds * 1000; frame++) {
    const { quality, scale } = governor.rung
    const hitch = frame % 50 === 49 ? 400 : 0
    const frameTime = Math.max(refresh, costs[quality] * scale * scale) + hitch
    time += frameTime
    if (governor.record(frameTime)) moves.push(`${governor.rung.quality} ${governor.rung.scale}`)
  }
  return moves
}

test('a fast machine climbs to the top and stays, hitches and all', () => {
  expect(play('low', { low: 2, medium: 4, high: 9 })).toEqual(['medium 1', 'high 1'])
})

test('a slow machine steps down, past the lowest tier to fewer pixels', () => {
  const moves = play('medium', { low: 250, medium: 900, high: 3000 })
  expect(moves).toEqual(['low 1', 'low 0.7', 'low 0.5'])
})

test('a tier that was too slow is tried ever more rarely', () => {
  const costs = { low: 4, medium: 12, high: 40 }
  expect(play('medium', costs, 25)).toEqual(['high 1', 'medium 1'])
  expect(play('medium', costs, 900).length).toBeLessThanOrEqual(10)
})

test('a screen held to 30 Hz is not taken for a slow machine', () => {
  expect(play('medium', { low: 2, medium: 4, high: 9 }, 60, 1000 / 30)).toEqual([])
})

test('the pixel ratio follows the screen, up to the tier’s limit and a count of pixels', () => {
  const high = { quality: 'high', scale: 1 }
  expect(pixelRatioOf(high, 1.5, 1280 * 720)).toBe(1.5)
  expect(pixelRatioOf(high, 3, 390 * 844)).toBe(2)
  expect(pixelRatioOf(high, 2, 3840 * 2160) ** 2 * 3840 * 2160).toBeCloseTo(4_200_000)
  expect(pixelRatioOf({ quality: 'low', scale: 0.5 }, 1, 1920 * 1080)).toBe(0.5)
})

test('a small budget stretches in light rain, and heavier rain still has more drops', () => {
  const budget = (change, quality = 'low') => budgetOf({ ...DEFAULTS, ...change }, quality)
  expect(budget({ rain: 8 })).toBeGreaterThan(1.5 * budget({ rain: 50 }))
  expect(budget({ rain: 0, snow: 6 })).toBe(budget({ rain: 150 }))
  expect(budget({ rain: 0 })).toBe(budget({ rain: 1 }))
  expect(budget({ rain: 8 }, 'high')).toBe(100_000)
  expect(budget({ particles: 123 })).toBe(123)
  const drops = [2, 8, 20, 50].map((rain) => budget({ rain }) * Math.sqrt(rain / 50))
  expect(drops).toEqual([...drops].sort((a, b) => a - b))
})
