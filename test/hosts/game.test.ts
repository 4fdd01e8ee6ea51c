import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { startBrowser } from '../support/browser.mjs'
import { takeOverFrames } from './manual-frames'
import { countDifferences } from './picture'
import { counterOf } from './play-example'

// The tests play one game, in order.
let harness: Awaited<ReturnType<typeof startBrowser>>
let tab: Awaited<ReturnType<typeof harness.open>>
beforeAll(async () => {
  harness = await startBrowser()
  const before = (page) => page.addInitScript(takeOverFrames)
  tab = await harness.open('/examples/game.ts', { height: 420, before })
})
afterEach(() => expect(tab.errors).toEqual([]))
afterAll(() => harness.close())

const KEY = 'mizzle-game'
const GROUND = [0, 200, 640, 360]
/** Where the car has been in its first second, clear of the car itself and of the trees. */
const BEHIND_CAR = [270, 215, 400, 260]
/** The outer wheels' track, which lies below the exhaust in the picture. */
const TRACK = [370, 272, 430, 292]

const isSnow = (r, g, b) => Math.min(r, g, b) > 170
const isDark = (r, g, b) => Math.max(r, g, b) < 130
const isPressed = (r, _, b) => r > 140 && r < 185 && b > r
const isCar = (r, g, b) => b > 130 && r < 50 && g < 130
// Hits are unlit, so but for a little fog they have their crate's colour, which no lit crate has.
const is = (colour) => (r, g, b) => Math.hypot(r - colour[0], g - colour[1], b - colour[2]) < 16
const [isRedHit, isGreenHit] = [is([0xff, 0x3b, 0x30]), is([0x30, 0xe0, 0x60])]

const press = (name: string) => tab.page.getByRole('button', { name }).dispatchEvent('click')
const readSave = () => tab.page.evaluate((key) => localStorage.getItem(key), KEY)
const writeSave = (text) => tab.page.evaluate((args) => localStorage.setItem(...args), [KEY, text])

/** Runs frames of 0.1 s, and gives the status and the canvas as they then are. */
async function play(frames: number) {
  await tab.page.evaluate((count) => runFrames(count, 100), frames)
  const shot = await tab.screenshot({ clip: { x: 0, y: 0, width: 640, height: 360 } })
  return { text: await tab.page.textContent('output'), bytes: shot.data, count: counterOf(shot) }
}

let start: Awaited<ReturnType<typeof play>>
let forest: typeof start

test('the car leaves exhaust, and hits of two colours show within a second', async () => {
  start = await play(1)
  expect(start.text).toMatch(/^Forest\. Score: 0\./)
  expect(start.count(isRedHit) + start.count(isGreenHit)).toBe(0)
  forest = await play(10)
  expect(forest.text).toMatch(/^Forest\. Score: 2\./)
  expect(forest.count(isRedHit)).toBeGreaterThan(50)
  expect(forest.count(isGreenHit)).toBeGreaterThan(50)
  expect(forest.count(isDark, BEHIND_CAR)).toBeGreaterThan(200)
  expect(forest.count(isSnow, GROUND)).toBeGreaterThan(80_000)
})

test('a pause freezes the picture', async () => {
  await press('Pause')
  const paused = await play(1)
  expect(countDifferences(await play(6), paused, 1)).toBe(0)
})

test('the next level has no snow, and has exhaust and hits of its own', async () => {
  await press('Save')
  await press('Next level')
  await press('Resume')
  const docks = await play(10)
  expect(docks.text).toMatch(/^Docks\. Score: 4\./)
  expect(docks.count(isSnow, GROUND)).toBeLessThan(3000)
  expect(docks.count(isDark, GROUND)).toBeGreaterThan(80_000)
  expect(docks.count((r, _, b) => r > 130 && b > 130, BEHIND_CAR)).toBeGreaterThan(200)
  expect(docks.count(isRedHit)).toBeGreaterThan(50)
  expect(docks.count(isGreenHit)).toBeGreaterThan(50)
})

test('a damaged save gives a message and changes nothing', async () => {
  await press('Pause')
  const before = await play(1)
  const text = await readSave()
  const good = JSON.parse(text)
  for (const damaged of [
    text.slice(0, 100),
    JSON.stringify({ ...good, version: 2 }),
    JSON.stringify({ ...good, level: 2 }),
    JSON.stringify({ ...good, air: good.air.slice(0, 400) }),
  ]) {
    await press('Save') // replaces the last message
    await writeSave(damaged)
    await press('Load')
    const after = await play(1)
    expect(after.text).toMatch(/^Docks\. Score: 4\. Load failed: ./)
    expect(countDifferences(after, before, 1)).toBe(0)
  }
  await writeSave(text)
})

test('a load brings back the level, the score, the car, the snow and its tracks', async () => {
  await press('Load')
  const loaded = await play(1)
  expect(loaded.text).toBe('Forest. Score: 2. Loaded.')
  expect(loaded.count(isSnow, GROUND)).toBeGreaterThan(80_000)
  expect(loaded.count(isCar, [430, 160, 560, 260])).toBeGreaterThan(500)
  expect(loaded.count(isCar, [0, 0, 400, 360])).toBe(0)
  const tracks = forest.count(isPressed, TRACK)
  expect(tracks).toBeGreaterThan(100)
  expect(Math.abs(loaded.count(isPressed, TRACK) - tracks)).toBeLessThan(tracks / 4)
})
