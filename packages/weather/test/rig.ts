import { createWorld } from 'bitecs'
import {
  initParticles,
  MizzleError,
  particleComponents,
  queryParticles,
  setViewer,
  stepParticles,
} from 'mizzle'
import { initWeather, weatherComponents, weatherSystem } from 'mizzle/weather'

/** A world with weather, and a viewer whose eyes are 1.5 m above the origin. */
export function makeWorld(conditions = {}, options = {}, particles = {}) {
  const world = createWorld()
  initParticles(world, particles)
  setViewer(world, { position: [0, 1.5, 0] })
  initWeather(world, conditions, options)
  return world
}

export function frame(world, dt = 1 / 60) {
  weatherSystem(world, dt)
  stepParticles(world, dt)
}

/** Runs frames. `path` gives the viewer's position at a time, and `each` is called after a frame. */
export function run(world, seconds, { hz = 60, path = undefined, each = undefined } = {}) {
  for (let i = 1; i <= Math.round(seconds * hz); i++) {
    if (path) setViewer(world, { position: path(i / hz) })
    frame(world, 1 / hz)
    each?.(i / hz)
  }
}

function rowsOf(world, batches, keep) {
  const { Position, Velocity, Colour, Size } = particleComponents(world)
  const { Drop } = weatherComponents(world)
  const found = []
  for (const batch of batches) {
    const [p, v, colour, size] = [Position, Velocity, Colour, Size].map((c) => batch.get(c))
    const diameter = batch.has(Drop) ? batch.get(Drop).diameter : undefined
    for (let row = 0; row < batch.count; row++) {
      if (colour.a[row] === 0) continue
      const x = batch.origin[0] + p.x[row]
      const y = batch.origin[1] + p.y[row]
      const z = batch.origin[2] + p.z[row]
      if (!keep(x, y, z)) continue
      found.push({
        id: batch.emitter * 2 ** 24 + row,
        x,
        y,
        z,
        vx: v.x[row],
        vy: v.y[row],
        vz: v.z[row],
        size: size.value[row],
        red: colour.r[row],
        green: colour.g[row],
        diameter: diameter?.[row],
      })
    }
  }
  return found
}

const anywhere = (_x, _y, _z) => true
const falls = (batch) => batch.settings.lifetime[0] === Infinity

/** Every particle that would be drawn, in world metres. */
export const drawn = (world, keep = anywhere) => rowsOf(world, queryParticles(world, []), keep)
/** Those that are falling from the sky. */
export const falling = (world, keep = anywhere) =>
  rowsOf(world, queryParticles(world, []).filter(falls), keep)
/** Splashes and bouncing stones. */
export const thrown = (world) =>
  rowsOf(
    world,
    queryParticles(world, []).filter((batch) => !falls(batch)),
    anywhere,
  )

export const mean = (items, value) =>
  items.reduce((sum, item) => sum + value(item), 0) / items.length

/** How far `value` is from `expected`, as a share of it. */
export const error = (value, expected) => Math.abs(value / expected - 1)

export function terrainOf(heights, side = 64, points = 65) {
  return { size: [side, side], columns: points, rows: points, heights }
}

/** The `MizzleError` that a call throws. */
export function refusal(call) {
  try {
    call()
  } catch (thrownError) {
    if (thrownError instanceof MizzleError) return thrownError
    throw thrownError
  }
  throw new Error('The call was accepted')
}
