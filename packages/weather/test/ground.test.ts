import { removeEntity } from 'bitecs'
import { addCollider, particleComponents, setViewer } from 'mizzle'
import {
  advanceGround,
  clearGround,
  configureWeather,
  readWaterBalance,
  sampleGround,
  sampleSurface,
  setWeather,
  weatherScene,
} from 'mizzle/weather'
import { describe, expect, it } from 'vitest'
import { error, frame, makeWorld, run, terrainOf } from './rig'

const HOUR = 3600
const SNOWING = { snow: 2, temperature: -5 }
/** Metres: 2 mm of water at the density that Hedstrom and Pomeroy give for −5 °C. */
const HOUR_OF_SNOW = 2 / (67.92 + 51.25 * Math.exp(-5 / 2.59))
const ROOF = { type: 'box', center: [0, 4, 0], size: [12, 0.2, 12] }

const BASINS = {
  bowl: (x, z) => -1.5 * Math.exp(-(x * x + z * z) / 150),
  hills: (x, z) => 3 * Math.sin(x / 5) * Math.cos(z / 7),
  'the north-west': (x, z) => Math.hypot(x + 22, z + 22) / 10,
  'the south-east': (x, z) => Math.hypot(x - 22, z - 22) / 10,
}

const onTerrain = (conditions, heights = (_x, _z) => 0, options = {}) =>
  makeWorld(conditions, { budget: 0, terrain: terrainOf(heights), groundCell: 1, ...options })
const spend = (world, conditions, seconds) => {
  setWeather(world, conditions)
  advanceGround(world, seconds)
}
const snowAt = (world, x, z = 0) => sampleGround(world, x, z).snowDepth

describe('snow', () => {
  it('thins in the lee of a canopy in a blizzard, but leaves no bare patch in the open', () => {
    const world = onTerrain({ ...SNOWING, wind: { speed: 15, from: 270 } })
    addCollider(world, { type: 'box', center: [0, 2.8, 0], size: [6, 0.2, 6] })
    advanceGround(world, HOUR)
    const thinnest = Math.min(...Array.from({ length: 20 }, (_, i) => snowAt(world, 4 + i)))
    expect(thinnest / HOUR_OF_SNOW).toBeGreaterThan(0.2)
    expect(thinnest / HOUR_OF_SNOW).toBeLessThan(0.8)
  })

  it.each([0, 100, 100_000])('lies as deep as its density gives, at a budget of %d', (budget) => {
    const world = makeWorld(SNOWING, { budget })
    advanceGround(world, HOUR)
    for (const x of [0, 30, 5000]) expect(error(snowAt(world, x), HOUR_OF_SNOW)).toBeLessThan(0.001)
  })

  it.each([30, 240])('lies as deep after an hour of time-lapse at %d Hz', (hz) => {
    const world = onTerrain(SNOWING, undefined, { budget: 500, groundTimeScale: HOUR / 2 })
    run(world, 2, { hz })
    expect(error(snowAt(world, 3), HOUR_OF_SNOW)).toBeLessThan(0.01)
  })

  it('lies as deep in real time', () => {
    const world = onTerrain(SNOWING, undefined, { groundCell: 8 })
    run(world, HOUR, { hz: 5 })
    expect(error(snowAt(world, 3), HOUR_OF_SNOW)).toBeLessThan(0.001)
  })

  it('lies on a roof, and thins smoothly under its edge', () => {
    const world = onTerrain(SNOWING, undefined, { groundCell: 0.25 })
    addCollider(world, ROOF)
    advanceGround(world, HOUR)
    expect(error(sampleSurface(world, [0, 4.1, 0]).snowDepth, HOUR_OF_SNOW)).toBeLessThan(0.001)
    expect(sampleSurface(world, [0, 1, 0]).snowDepth).toBe(0)
    const profile = Array.from({ length: 41 }, (_, i) => snowAt(world, 4 + i / 10) / HOUR_OF_SNOW)
    expect([profile[0], profile[20], profile[40]].map((share) => share.toFixed(1))).toEqual([
      '0.0',
      '0.5',
      '1.0',
    ])
    for (let i = 1; i < profile.length; i++) {
      expect(profile[i] - profile[i - 1]).toBeGreaterThanOrEqual(-1e-6)
      expect(profile[i] - profile[i - 1]).toBeLessThan(0.12)
    }
  })

  it('blows in under the windward edge of a roof', () => {
    const world = onTerrain({ ...SNOWING, wind: { speed: 2, from: 270 } })
    addCollider(world, ROOF)
    advanceGround(world, HOUR)
    expect(snowAt(world, -4) / HOUR_OF_SNOW).toBeGreaterThan(0.9)
    expect(snowAt(world, 8) / HOUR_OF_SNOW).toBeLessThan(0.25)
  })

  it.each([
    [30, 1],
    [44.5, 0.5],
    [55, 0],
  ])('stays on a slope or a roof of %d° in the share %d', (degrees, share) => {
    const rise = Math.tan((degrees * Math.PI) / 180)
    const world = onTerrain(SNOWING, (x) => Math.min(Math.max(x, 0), 10) * rise)
    addCollider(world, {
      type: 'box',
      center: [-20, 8, 0],
      size: [9, 0.2, 9],
      rotation: [degrees, 0, 0],
    })
    advanceGround(world, HOUR)
    expect(snowAt(world, 5) / HOUR_OF_SNOW).toBeCloseTo(share, 2)
    expect(sampleSurface(world, [-20, 9, 0]).snowDepth / HOUR_OF_SNOW).toBeCloseTo(share, 2)
    const foot = Math.max(snowAt(world, -0.5), snowAt(world, 0.5))
    expect(foot / HOUR_OF_SNOW).toBeGreaterThan(0.99 + 7 * (1 - share))
  })

  it('heaps up alike at the foot of a cliff that faces north or south', () => {
    const [north, south] = [1, -1].map((sign) => {
      const world = onTerrain(SNOWING, (_x, z) => 2 * Math.min(Math.max(sign * z, 0), 10))
      advanceGround(world, HOUR)
      return snowAt(world, 0, -sign / 2) / HOUR_OF_SNOW
    })
    expect(south).toBeGreaterThan(9)
    expect(north).toBeCloseTo(south, 4)
  })

  it('melts by the degree-day method, and wets the ground', () => {
    const world = onTerrain(SNOWING)
    advanceGround(world, HOUR)
    spend(world, { snow: 0, temperature: 6 }, HOUR)
    expect(error(snowAt(world, 0), HOUR_OF_SNOW * (1 - (3.5 * 6) / 24 / 2))).toBeLessThan(0.001)
    expect(sampleGround(world, 0, 0).wetness).toBe(1)
    advanceGround(world, 2 * HOUR)
    expect(snowAt(world, 0)).toBe(0)
  })
})

describe('water', () => {
  it('wets the ground, which then dries, sooner when it is warm and windy', () => {
    const afterRain = (conditions) => {
      const world = onTerrain({ rain: 6 })
      advanceGround(world, 30)
      expect(sampleGround(world, 0, 0).wetness).toBeCloseTo(0.5)
      spend(world, { rain: 0, ...conditions }, 600)
      return sampleGround(world, 0, 0).wetness
    }
    expect(afterRain({ temperature: 2 })).toBeGreaterThan(0.3)
    expect(afterRain({ temperature: 25, wind: { speed: 8 } })).toBe(0)
  })

  it.each([300, 1200])(
    'stands on level ground as deep as rate × a drain time of %d s',
    (drainTime) => {
      const world = onTerrain({ rain: 10 }, undefined, { drainTime })
      advanceGround(world, 24 * HOUR)
      expect(error(sampleGround(world, 0, 0).waterDepth, (0.01 / HOUR) * drainTime)).toBeLessThan(
        0.02,
      )
    },
  )

  it('fills and drains by the closed form, when the drain time is short', () => {
    const world = onTerrain({ rain: 36 }, undefined, { drainTime: 30, groundCell: 8 })
    // The film takes 10 s to fill.
    advanceGround(world, 10 + 45)
    const filled = 1e-5 * 30 * (1 - Math.exp(-45 / 30))
    expect(error(sampleGround(world, 0, 0).waterDepth, filled)).toBeLessThan(0.01)
  })

  it('runs downhill into a puddle', () => {
    const world = onTerrain({ rain: 10 }, BASINS.bowl)
    advanceGround(world, HOUR)
    expect(sampleGround(world, 0, 0).waterDepth).toBeGreaterThan(0.1)
    expect(sampleGround(world, 15, 0).waterDepth).toBeLessThan(0.003)
  })

  it.each(Object.keys(BASINS))(
    'makes the same puddle in %s, whether time leaps or flows',
    (name) => {
      const [real, lapsed, leapt] = [3, 600, 1].map((groundTimeScale) =>
        onTerrain({ rain: 10 }, BASINS[name], { groundTimeScale }),
      )
      const deepest = (world) => {
        advanceGround(world, 0)
        return Math.max(...weatherScene(world).ground.surface.data.filter((_, i) => i % 4 === 1))
      }
      for (const seconds of [600, 900]) {
        run(real, seconds / 3, { hz: 1 })
        run(lapsed, seconds / 600, { hz: 60 })
        advanceGround(leapt, seconds)
        expect(error(deepest(leapt), deepest(real))).toBeLessThan(0.05)
        expect(error(deepest(lapsed), deepest(real))).toBeLessThan(0.05)
      }
    },
  )

  it.each([1, 24 * 30])('freezes only what has not drained first, in a leap of %d h', (hours) => {
    const world = onTerrain({ rain: 10 }, undefined, { groundCell: 8 })
    advanceGround(world, 3 * HOUR)
    spend(world, { rain: 0, temperature: -8 }, hours * HOUR)
    // In mm and hours: s′ = −loss − s / drainTime, from 10 × drainTime, and then the film of 0.1.
    const [freezing, drying, drainTime] = [2, 0.04 * 2 ** -0.8, 1 / 6]
    const loss = freezing + drying
    const frozen = freezing * (drainTime * Math.log(1 + 10 / loss) + 0.1 / loss)
    expect(error(sampleGround(world, 0, 0).iceDepth * 917, frozen)).toBeLessThan(0.01)
  })

  it('has the weather of the last frames before that of a leap', () => {
    const world = onTerrain({ rain: 10 }, undefined, { groundTimeScale: 1000, groundCell: 0.25 })
    run(world, 0.1)
    spend(world, { rain: 0, ...SNOWING }, HOUR)
    expect(sampleGround(world, 0, 0)).toMatchObject({ wetness: 0, waterDepth: 0 })
    expect(sampleGround(world, 0, 0).iceDepth).toBeGreaterThan(1e-4)
  })

  it('leaves the road under a bridge dry, and wets its deck', () => {
    const world = onTerrain({ rain: 20 }, (x) => x / 4)
    addCollider(world, ROOF)
    advanceGround(world, HOUR)
    expect(sampleGround(world, 0, 0)).toMatchObject({ wetness: 0, grip: 0.72 })
    expect(sampleSurface(world, [0, 4.2, 0]).wetness).toBe(1)
  })

  it('freezes below 0 °C, and thaws above', () => {
    const world = onTerrain({ rain: 10, temperature: 3 })
    advanceGround(world, HOUR)
    expect(sampleGround(world, 0, 0).iceDepth).toBe(0)
    spend(world, { rain: 0, temperature: -6 }, HOUR)
    expect(sampleGround(world, 0, 0)).toMatchObject({ wetness: 0, waterDepth: 0 })
    expect(sampleGround(world, 0, 0).iceDepth).toBeGreaterThan(2e-4)
    spend(world, { temperature: 10 }, HOUR)
    expect(sampleGround(world, 0, 0).iceDepth).toBe(0)
  })

  it('is conserved through snow, melt, run-off, ice, drainage and evaporation', () => {
    const world = onTerrain(SNOWING, (x, z) => 9 * Math.sin(x / 6) * Math.cos(z / 9) + x / 5)
    const { ground } = weatherScene(world)
    addCollider(world, { ...ROOF, center: [0, 14, 0] })
    let millimetres = 0
    for (const [conditions, hours] of [
      [SNOWING, 3],
      [{ snow: 0, rain: 8, hail: 1, temperature: 4 }, 1],
      [{ rain: 0, hail: 0, temperature: -4 }, 0.5],
      [{ temperature: 12, wind: { speed: 5 } }, 6],
    ]) {
      spend(world, conditions, hours * HOUR)
      const { rain, snow, hail } = weatherScene(world).conditions
      millimetres += (rain + snow + hail) * hours
      const { fallen, ...parts } = readWaterBalance(world)
      const accounted = Object.values(parts).reduce((sum, part) => sum + part)
      expect(error(accounted, (64 * 64 * millimetres) / 1000)).toBeLessThan(0.01)
      expect(error(accounted, fallen)).toBeLessThan(1e-9)

      // The books agree with the maps: 0.1 mm in a full film, and ice at 917 kg/m³.
      let liquid = 0
      let ice = 0
      for (let at = 0; at < ground.surface.data.length; at += 4) {
        const layers = ground.cover.data[at + 3] ? [ground.surface, ground.tops] : [ground.surface]
        for (const { data } of layers) {
          liquid += data[at] * 1e-4 + data[at + 1]
          ice += data[at + 3] * 0.917
        }
      }
      expect(liquid).toBeCloseTo(parts.water, 4)
      expect(ice).toBeCloseTo(parts.ice, 4)
    }
    const { drained, evaporated, runOff } = readWaterBalance(world)
    expect(Math.min(drained, evaporated, runOff)).toBeGreaterThan(1)
  })
})

describe('grip', () => {
  it.each([
    ['dry', {}, 0.7, 0.8],
    ['wet', { rain: 2 }, 0.45, 0.55],
    ['flooded', { rain: 200 }, 0.45, 0.55],
    ['snow', SNOWING, 0.25, 0.35],
    ['ice', { rain: 1, temperature: -3 }, 0.05, 0.15],
    ['dry, scaled by a half', { gripScale: 0.5 }, 0.35, 0.4],
  ])('on %s is within the usual range', (_name, conditions, least, most) => {
    const world = onTerrain(conditions)
    advanceGround(world, HOUR)
    const out = sampleGround(world, 9, 9)
    expect(sampleGround(world, 0, 0, out)).toBe(out)
    expect(out.grip).toBeGreaterThanOrEqual(least - 1e-9)
    expect(out.grip).toBeLessThanOrEqual(most)
  })
})

describe('the map', () => {
  const rowsChanged = (layer, since) =>
    layer.rowVersions.filter((version) => version > since).length

  it('changes a few rows in a frame however much time passes, and none when dry', () => {
    const world = onTerrain({}, undefined, { groundCell: 0.125, groundTimeScale: 1000 })
    const { surface, rows } = weatherScene(world).ground
    run(world, 0.5)
    expect([rows, surface.version]).toEqual([512, 1])
    setWeather(world, { rain: 10 })
    for (let i = 0; i < 100; i++) {
      const seen = surface.version
      frame(world, 1)
      expect(rowsChanged(surface, seen)).toBeLessThanOrEqual(16)
    }
    expect(rowsChanged(surface, 1)).toBe(512)
  })

  it('follows a collider that is added, put elsewhere and removed', () => {
    const world = onTerrain(SNOWING)
    const hours = (x) => Math.round(snowAt(world, x) / HOUR_OF_SNOW)
    advanceGround(world, HOUR)
    const roof = addCollider(world, ROOF)
    advanceGround(world, HOUR)
    expect([hours(0), hours(20)]).toEqual([1, 2])
    particleComponents(world).Position.x[roof] = 20
    frame(world)
    advanceGround(world, HOUR)
    expect([hours(0), hours(20)]).toEqual([2, 2])
    removeEntity(world, roof)
    advanceGround(world, HOUR)
    expect([hours(0), hours(20)]).toEqual([3, 3])
  })

  it('is not drawn again for a car, nor shaded by it or by the shelter', () => {
    const world = onTerrain(SNOWING, undefined, { shelter: { size: [4, 2, 4] } })
    addCollider(world, { ...ROOF, center: [20, 4, 0] })
    const car = addCollider(world, { type: 'box', center: [0, 1, 0], size: [4, 1.5, 4] })
    const { cover } = weatherScene(world).ground
    const each = (t) => {
      particleComponents(world).Position.x[car] = Math.sin(t)
    }
    run(world, 1, { each })
    const seen = cover.version
    run(world, 2, { each })
    expect(cover.version).toBe(seen)
    advanceGround(world, HOUR)
    expect(error(snowAt(world, 0), HOUR_OF_SNOW)).toBeLessThan(0.01)
  })

  it('follows the viewer over the endless plane, and finds the ground as it should be', () => {
    const world = makeWorld(SNOWING, { budget: 0 })
    addCollider(world, { ...ROOF, center: [100_000, 4, 0] })
    advanceGround(world, HOUR)
    const check = () => {
      expect(snowAt(world, 100_000)).toBe(0)
      expect(error(snowAt(world, 100_010), HOUR_OF_SNOW)).toBeLessThan(0.01)
    }
    check()
    for (const [x, z] of [
      [99_900, 0],
      [99_970, 30],
      [100_030, -30],
    ]) {
      setViewer(world, { position: [x, 1.5, z] })
      run(world, 1)
      check()
    }
    expect(Math.abs(weatherScene(world).ground.minX + 64 - 100_030)).toBeLessThan(32)
    expect(error(sampleSurface(world, [100_000, 5, 0]).snowDepth, HOUR_OF_SNOW)).toBeLessThan(0.01)
    const { fallen, ...parts } = readWaterBalance(world)
    expect(Object.values(parts).reduce((sum, part) => sum + part)).toBeCloseTo(fallen, 6)
  })

  it('can be cleared, stopped, and laid out again', () => {
    const world = onTerrain(SNOWING)
    advanceGround(world, HOUR)
    clearGround(world)
    configureWeather(world, { groundTimeScale: 0 })
    run(world, 1)
    expect([snowAt(world, 0), readWaterBalance(world).fallen]).toEqual([0, 0])
    configureWeather(world, { groundCell: 2 })
    expect(weatherScene(world).ground).toMatchObject({ columns: 32, cellZ: 2, minX: -31 })
  })
})
