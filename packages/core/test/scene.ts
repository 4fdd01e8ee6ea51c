import { createWorld } from 'bitecs'
import {
  addEmitter,
  initParticles,
  MizzleError,
  particleComponents,
  queryParticles,
  stepParticles,
} from 'mizzle'
import { expect } from 'vitest'

export const KERNELS = ['simd', 'scalar']
export const GRAVITY = [0, -9.81, 0]

export function newWorld(options = {}) {
  const world = createWorld()
  initParticles(world, options)
  return world
}

/** A new world with one emitter. */
export function scene(effect, { kernel = 'simd', seed = 1, ...options } = {}) {
  const world = newWorld({ kernel, seed })
  const emitter = addEmitter(world, effect, options)
  return { world, emitter, batch: queryParticles(world, [])[0], ...particleComponents(world) }
}

export function burst(count, effect = {}) {
  return { bursts: [{ count }], lifetime: 100, ...effect }
}

export function run(world, seconds, hertz = 60, before = (_time) => {}) {
  for (let i = 1; i <= Math.round(seconds * hertz); i++) {
    before(i / hertz)
    stepParticles(world, 1 / hertz)
  }
}

/** The live particles as plain objects, in world coordinates. */
export function particles(world, layer = undefined) {
  const { Position, Velocity, Lifetime, Colour, Size, Random } = particleComponents(world)
  return queryParticles(world, [])
    .filter((batch) => layer === undefined || batch.layer === layer)
    .flatMap((batch) => {
      const [p, v, life, colour, size, random] = [
        Position,
        Velocity,
        Lifetime,
        Colour,
        Size,
        Random,
      ].map((c) => batch.get(c))
      const [ox, oy, oz] = batch.origin
      return Array.from({ length: batch.count }, (_, i) => ({
        x: ox + p.x[i],
        y: oy + p.y[i],
        z: oz + p.z[i],
        vx: v.x[i],
        vy: v.y[i],
        vz: v.z[i],
        age: life.age[i],
        span: life.span[i],
        r: colour.r[i],
        g: colour.g[i],
        b: colour.b[i],
        a: colour.a[i],
        size: size.value[i],
        id: random.value[i],
      }))
    })
}

/** Particles as they are born. */
export function newborn(count, effect, options = {}) {
  const { world } = scene(burst(count, effect), options)
  stepParticles(world, 1e-6)
  return particles(world)
}

export const byId = (list) => [...list].sort((a, b) => a.id - b.id)
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length
export const speedOf = (p) => Math.hypot(p.vx, p.vy, p.vz)
export const distance = (p, q = { x: 0, y: 0, z: 0 }) => Math.hypot(p.x - q.x, p.y - q.y, p.z - q.z)

/** Kolmogorov–Smirnov: values that are uniform on [0, 1] pass 999 times in 1,000. */
export function expectUniform(values) {
  const sorted = [...values].sort((a, b) => a - b)
  const worst = sorted.reduce(
    (most, value, i) => Math.max(most, Math.abs(value - (i + 0.5) / sorted.length)),
    0,
  )
  expect(sorted.length).toBeGreaterThan(100)
  expect(worst).toBeLessThan(1.95 / Math.sqrt(sorted.length))
}

export function expectNear(actual, expected, tolerance) {
  expect(
    Math.abs(actual - expected),
    `${actual} should be ${expected} ± ${tolerance}`,
  ).toBeLessThanOrEqual(tolerance)
}

export function errorOf(action) {
  try {
    action()
  } catch (error) {
    expect(error).toBeInstanceOf(MizzleError)
    return error
  }
  throw new Error('Nothing was thrown')
}
