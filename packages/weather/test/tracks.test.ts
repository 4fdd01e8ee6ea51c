import { setViewer } from 'mizzle'
import { advanceGround, pressTrack, sampleGround, setWeather, weatherScene } from 'mizzle/weather'
import { expect, it } from 'vitest'
import { frame, makeWorld, terrainOf } from './rig'

function snowyWorld() {
  const options = { budget: 0, terrain: terrainOf(() => 0, 1000, 2), groundCell: 50 }
  const world = makeWorld({ snow: 2, temperature: -5 }, options)
  advanceGround(world, 3600)
  return world
}

/** The depth at a place over that of untouched snow. */
const share = (world, x, z) =>
  sampleGround(world, x, z).snowDepth / sampleGround(world, 400, 400).snowDepth

function texel(world, x, z) {
  const { data, columns: size, cell } = weatherScene(world).tracks
  const wrap = (metres) => ((Math.floor(metres / cell) % size) + size) % size
  return data[wrap(z) * size + wrap(x)]
}

it('a tyre presses a strip as wide as itself', () => {
  const world = snowyWorld()
  const { tracks } = weatherScene(world)
  const seen = tracks.version
  pressTrack(world, -10, -3, 10, -3, 0.5)
  for (const x of [-10, -4, 0, 9.9]) expect(share(world, x, -3.1)).toBeCloseTo(0.3)
  expect([share(world, 0, -3.4), share(world, 0, -2.6), share(world, 10.5, -3)]).toEqual([1, 1, 1])
  expect([texel(world, -4, -3), texel(world, -4, -2)]).toEqual([255, 0])
  expect(tracks.rowVersions[1000]).toBeGreaterThan(seen)
  expect(tracks.rowVersions[500]).toBe(seen)
})

it('new snow fills a track', () => {
  const world = snowyWorld()
  pressTrack(world, 0, 0, 0.25, 0, 0.1)
  advanceGround(world, 1200)
  expect(share(world, 0.1, 0)).toBeGreaterThan(0.5)
  expect(share(world, 0.1, 0)).toBeLessThan(0.7)
  expect(texel(world, 0.1, 0)).toBeCloseTo(((1 - share(world, 0.1, 0)) / 0.7) * 255, -1)
  advanceGround(world, 3000)
  expect([share(world, 0.1, 0), texel(world, 0.1, 0)]).toEqual([1, 0])
})

it('a track stays while no snow falls, and goes with a thaw', () => {
  const world = snowyWorld()
  pressTrack(world, 0, 0, 1, 0, 0.3)
  setWeather(world, { snow: 0 })
  advanceGround(world, 36_000)
  expect(texel(world, 0.5, 0)).toBe(255)
  setWeather(world, { temperature: 10 })
  advanceGround(world, 36_000)
  pressTrack(world, 5, 0, 6, 0, 0.3)
  expect([texel(world, 0.5, 0), texel(world, 5.5, 0)]).toEqual([0, 0])
})

it('a track is still there when the viewer comes back, and shows nowhere else', () => {
  const world = snowyWorld()
  setWeather(world, { snow: 0 })
  pressTrack(world, 0, 0, 1, 0, 0.3)
  pressTrack(world, 260, 0, 261, 0, 0.3)
  const shownFrom = (x) => {
    setViewer(world, { position: [x, 1.5, 0] })
    frame(world)
    expect(weatherScene(world).tracks.minX).toBe(x - 64)
    return [texel(world, x + 0.5, 0), texel(world, x + 4.5, 0)]
  }
  expect([0, 128, 256, 0].map(shownFrom)).toEqual([
    [255, 0],
    [0, 0],
    [0, 255],
    [255, 0],
  ])
  expect(share(world, 260.5, 0)).toBeCloseTo(0.3)
})

it('the oldest tracks go when there are too many, and a teleport leaves none', () => {
  const world = snowyWorld()
  for (let i = 0; i < 5000; i++) pressTrack(world, 4 * i + 2, 2, 4 * i + 2, 2, 0.3)
  expect([share(world, 2, 2), texel(world, 2, 2)]).toEqual([1, 0])
  expect(share(world, 19_998, 2)).toBeCloseTo(0.3, 1)
  pressTrack(world, 0, 9, 1e6, 9, 0.3)
  expect(share(world, 5, 9)).toBe(1)
})
