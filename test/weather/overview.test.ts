import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { startBrowser } from '../support/browser.mjs'
import { difference, meanOf, toPicture, uprightness } from './picture'

let harness: Awaited<ReturnType<typeof startBrowser>>
let tab: Awaited<ReturnType<typeof harness.open>>
beforeAll(async () => {
  harness = await startBrowser()
  tab = await harness.open('/test/weather/overview.page.ts')
})
afterEach(() => expect(tab.errors.splice(0)).toEqual([]))
afterAll(() => harness?.close())

const film = async (spec) => (await tab.call('film', spec)).map(toPicture)
const draw = async (spec) => (await film(spec))[0]

const RAIN = { rain: 30, visibility: 40_000 }
const SNOW = { snow: 3, temperature: -5, visibility: 40_000 }
const ORIGIN = [0, 0, 0]
/** The picture is small, so specks are drawn large enough to be counted in it. */
const LARGE = { style: { size: 5 } }
const ISOMETRIC = { eye: [100, 100, 100], span: 60 }
/** It looks north, and a pixel is half a metre. */
const SIDE_ON = { eye: [0, 24, 100], target: [0, 24, 0], span: 48 }
const sideOn = { options: LARGE, camera: SIDE_ON, viewers: [SIDE_ON.target] }

/** The mean of each ninth of a picture. */
function ninths(picture) {
  const third = (pixel) => Math.floor((pixel + 48) / 32)
  return Array.from({ length: 9 }, (_, i) => picture.mean((x, y) => third(x) + 3 * third(y) === i))
}

/** The shift, of those given, by which the second picture is most like the first. */
function bestShift(a, b, shifts) {
  return shifts.reduce((best, shift) =>
    difference(a, b, shift) < difference(a, b, best) ? shift : best,
  )
}
const SHIFTS = Array.from({ length: 49 }, (_, i) => [(i % 7) - 3, Math.floor(i / 7) - 3])

describe.each([
  ['an isometric camera', ISOMETRIC],
  ['a close one that stands in the scene', { eye: [1, 1, 1], span: 10, near: -100 }],
  ['a map seen from straight above', { eye: [0, 900, 0.01], span: 1000 }],
  ['a camera 100 m up', { eye: [0, 100, 80] }],
  ['a camera 500 m up', { eye: [0, 500, 200], fov: 25 }],
])('%s', (_, camera) => {
  it.each([
    ['what it looks at', ORIGIN],
    ['the camera', camera.eye],
  ])('sees rain and snow all over its view, with the viewer at %s', async (_, viewer) => {
    for (const conditions of [RAIN, SNOW]) {
      const parts = ninths(await draw({ conditions, options: LARGE, camera, viewers: [viewer] }))
      expect(Math.min(...parts)).toBeGreaterThan(4)
      expect(Math.max(...parts)).toBeLessThan(3 * Math.min(...parts))
    }
  })
})

describe('an orthographic view', () => {
  const isometric = { options: LARGE, camera: ISOMETRIC, viewers: [ORIGIN] }

  it('shows more in heavier rain, in upright streaks, and nothing in dry weather', async () => {
    const [dry, light, heavy] = [
      await draw({ ...isometric, conditions: { rain: 0 } }),
      await draw({ ...isometric, conditions: { rain: 2 } }),
      await draw({ ...isometric, conditions: { rain: 50 } }),
    ]
    expect(dry.mean()).toBe(0)
    expect(heavy.mean()).toBeGreaterThan(3 * light.mean())
    expect(uprightness(light)).toBeGreaterThan(1.5)
  })

  it.each([
    [0, 0],
    [270, 1],
    [90, -1],
  ])('has snow that goes down and with a wind from %d°', async (from, right) => {
    const conditions = { ...SNOW, wind: { speed: 1.2, gust: 1.2, from } }
    const [before, after] = await film({ ...sideOn, conditions, changes: [{ seconds: 0.35 }] })
    const [x, y] = bestShift(before, after, SHIFTS)
    expect(Math.sign(x)).toBe(right)
    expect(y).toBeLessThan(0)
  })

  it('has snow that stays put in the world as it pans, and does not jump as it zooms', async () => {
    const panned = { camera: { eye: [1.5, 24, 100], target: [1.5, 24, 0] } }
    const zooms = Array.from({ length: 8 }, (_, i) => ({ camera: { span: 48 * 1.07 ** i } }))
    const [first, second, ...zoomed] = await film({
      ...sideOn,
      conditions: SNOW,
      changes: [panned, ...zooms],
    })
    expect(difference(first, second, [-3, 0])).toBeLessThan(0.1 * difference(first, second))
    const top = (_x, y) => y > -20
    for (const picture of zoomed) expect(picture.mean(top) / first.mean(top)).toBeCloseTo(1, 0)
  })

  it('shows none under a roof, and none that is behind a wall', async () => {
    const roof = { center: [-12, 24, 0], size: [24, 1, 230], shown: false }
    const wall = { center: [12, 12, 98.9], size: [24, 24, 0.1], solid: false }
    const scene = { ...sideOn, conditions: SNOW, frames: 60 }
    const covered = await draw({ ...scene, boxes: [roof, wall] })
    const open = await draw(scene)
    for (const side of [-1, 1]) {
      const below = (x, y) => x * side > 8 && x * side < 40 && y < -4
      const above = (x, y) => x * side > 8 && y > 4
      expect(open.mean(below)).toBeGreaterThan(4)
      expect(covered.mean(below)).toBeLessThan(0.02 * open.mean(below))
      expect(covered.mean(above)).toBeCloseTo(open.mean(above), 0)
    }
  })

  it('shows snow at night, brightest round a lamp', async () => {
    const lights = [{ position: [-12, 24, 4], intensity: 60, range: 12 }]
    const environment = { ambient: [0.02, 0.02, 0.02], sunColour: ORIGIN, lights }
    const night = await draw({ ...sideOn, conditions: SNOW, environment })
    const round = (centre) => night.mean((x, y) => Math.hypot(x - centre, y) < 14)
    expect(round(24)).toBeGreaterThan(0.5)
    expect(round(-24)).toBeGreaterThan(2 * round(24))
  })

  it("has a sky of the fog's colour", async () => {
    const environment = { fogColour: [0.2, 0.4, 0.6] }
    const sky = await draw({ ...sideOn, conditions: {}, drawing: { sky: true }, environment })
    expect(meanOf((x, y) => Math.abs(sky.at(x, y) - 102))).toBeLessThan(1)
  })

  it('draws the particles themselves if it is given no specks', async () => {
    const camera = { eye: [0, 2, 3], target: [0, 2, 0], span: 4 }
    const scene = { conditions: SNOW, options: LARGE, camera, viewers: [camera.eye] }
    expect((await draw({ ...scene, drawing: { farSpecks: 0 } })).mean()).toBeGreaterThan(1)
  })
})

it.each([
  ['an orthographic camera', { ...SIDE_ON, eye: [0, 24, 200] }],
  ['a distant camera', { eye: [0, 24, 200], target: [0, 24, 0], fov: 13.7 }],
])('%s sees a glow where a lamp is, unless a wall hides it', async (_, camera) => {
  const lights = [{ position: [10, 29, 0], intensity: 900, range: 8 }]
  const scene = {
    conditions: { visibility: 400 },
    drawing: { glow: true },
    environment: { lights },
    camera,
    viewers: [camera.target],
  }
  const halo = await draw(scene)
  expect(halo.at(20, 10)).toBeGreaterThan(20)
  expect(halo.at(28, 10)).toBeLessThan(halo.at(20, 10))
  expect(halo.at(-20, 10)).toBe(0)
  const boxes = [{ center: [0, 0, 12], size: [200, 200, 1], solid: false }]
  expect((await draw({ ...scene, boxes })).mean()).toBe(0)
})

it('the camera of a second viewer sees as much as that of the first, near it or far', async () => {
  const seenFrom = async (x, viewers) => {
    const camera = { eye: [x, 1.6, 0], target: [x, 3, -10], near: 0.1, fov: 70 }
    const places = viewers.map((viewer) => [viewer, 1.6, 0])
    const options = { budget: 30_000, style: { size: 2 } }
    return (await draw({ conditions: SNOW, options, camera, viewers: places })).mean()
  }
  const alone = await seenFrom(0, [0])
  for (const x of [0.5, 10, 800]) {
    expect(Math.abs((await seenFrom(x, [0, x])) / alone - 1)).toBeLessThan(0.2)
  }
})
