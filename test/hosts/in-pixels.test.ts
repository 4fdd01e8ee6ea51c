import { createWorld } from 'bitecs'
import * as mizzle from 'mizzle'
import { inPixels } from 'mizzle/pixi7'
import { expect, test } from 'vitest'

const SCALE = 40
const EMITTERS = 6
const presets = Object.entries(mizzle).filter(([name]) => name.endsWith('Preset'))

/** For each layer, the count, and the mean and spread of x, y and size in metres with Y up. */
function measure(effect, scale, up) {
  const world = createWorld()
  mizzle.initParticles(world, { teleportSpeed: 1e6 })
  const { Position, Size } = mizzle.particleComponents(world)
  mizzle.addCollider(world, {
    type: 'plane',
    center: [0, -0.05 * scale * up, 0],
    normal: [0, up, 0],
  })
  for (let i = 0; i < EMITTERS; i++) mizzle.addEmitter(world, effect, { keep: true })
  const layers = {}
  for (let step = 1; step <= 60; step++) {
    mizzle.stepParticles(world, 1 / 30)
    for (const batch of step % 10 === 0 ? mizzle.queryParticles(world, []) : []) {
      const { x, y } = batch.get(Position)
      const { value } = batch.get(Size)
      layers[batch.layer] ??= { x: [], y: [], size: [] }
      for (let row = 0; row < batch.count; row++) {
        layers[batch.layer].x.push(x[row] / scale)
        layers[batch.layer].y.push((up * y[row]) / scale)
        layers[batch.layer].size.push(value[row] / scale)
      }
    }
  }
  return layers
}

function describeAll(values) {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0)
  return { mean, spread: Math.sqrt(squares / values.length) }
}

function expectSameFromTheSide(effect) {
  const wanted = measure(effect, 1, 1)
  const got = measure(inPixels(effect, SCALE), SCALE, -1)
  const layers = Object.keys(wanted).filter((name) => wanted[name].x.length >= 100)
  expect(layers).not.toEqual([])
  for (const name of layers) {
    expect(Math.abs(got[name].x.length / wanted[name].x.length - 1), name).toBeLessThan(0.2)
    for (const field of ['x', 'y', 'size']) {
      const [a, b] = [wanted, got].map((side) => describeAll(side[name][field]))
      const tolerance = 0.3 * a.spread + 1e-4
      expect(Math.abs(a.mean - b.mean), `${name} ${field}`).toBeLessThan(tolerance)
      expect(Math.abs(a.spread - b.spread), `${name} ${field}`).toBeLessThan(tolerance)
    }
  }
}

test.each(presets)('%s in pixels is the same from the side', (_, preset) => {
  // Eddies are fixed to the world, so an effect that is turned over meets different ones.
  const calm = JSON.stringify(preset, (key, value) => (key === 'turbulence' ? undefined : value))
  expectSameFromTheSide(JSON.parse(calm))
})

test.each([
  { shape: { type: 'disc', radius: 1 }, direction: 'normal', speed: 2 },
  { shape: { type: 'cone', radius: 1, height: 3 }, direction: 'normal', speed: 2 },
  { shape: { type: 'cone', radius: 1, height: 3, upsideDown: true } },
  { shape: { type: 'hemisphere', radius: 2, from: 'surface' }, direction: 'normal', speed: 1 },
  {
    shape: { type: 'mesh', positions: [0, 1, 0, 0, 2, 1, 1, 1, 0], indices: [0, 1, 2] },
    direction: 'normal',
    speed: 1,
  },
  {
    velocity: [[-1, 3], [1, 4], 0],
    maxSpeed: 2,
    cull: { plane: { center: [0, 1, 0], normal: [0, -1, 0] } },
  },
  {
    speed: 3,
    spread: 180,
    cull: { distance: 2, inside: { type: 'box', center: [0, 1, 0], size: [9, 1, 9] } },
  },
  { offset: [0, 2, 0], randomAcceleration: { strength: 3 }, spiral: { radius: 0.5 } },
  { offset: [0, 1, 0], gravity: [0, -9, 0], collision: { response: 'stick', radius: 0.4 } },
])('so is %j', (layer) => expectSameFromTheSide({ rate: 60, ...layer }))

test('it turns angles, thins rates over distance, and leaves the effect that it was given', () => {
  const effect = { rateOverDistance: 80, spin: [10, 20], look: { softness: 1, groundFade: 0.5 } }
  const copy = structuredClone(effect)
  const wanted = { rateOverDistance: 2, spin: [-20, -10], size: 4, look: { groundFade: 20 } }
  expect([inPixels(effect, SCALE), effect]).toEqual([wanted, copy])
})

test('it scales eddies, whose size is 2 m unless given', () => {
  const { turbulence } = inPixels({ rate: 1, turbulence: { strength: 3 } }, SCALE)
  expect(turbulence).toEqual({ strength: 120, scale: 80 })
})

test.each([
  [{ rate: 1 }, 0, 'pixelsPerMetre'],
  [{ raet: 1 }, 50, 'effect.raet'],
  [
    { layers: { dome: { rate: 1, shape: { type: 'custom', name: 'dome' } } } },
    50,
    'effect.layers.dome.shape.type',
  ],
])('it refuses %j at %i pixels a metre', (effect, scale, field) => {
  expect(() => inPixels(effect, scale)).toThrow(expect.objectContaining({ field }))
})
