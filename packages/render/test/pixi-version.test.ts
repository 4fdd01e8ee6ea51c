import { createWorld } from 'bitecs'
import { initParticles } from 'mizzle'
import { ParticleView2D, WeatherOverlay } from 'mizzle/pixi'
import { expect, test, vi } from 'vitest'

// Pixi reads this as it loads, and Node 20 has none.
vi.hoisted(() => vi.stubGlobal('navigator', { userAgent: '' }))
vi.mock('pixi.js', async (original) => ({ ...(await original()), VERSION: '8.6.6' }))

test('a Pixi 8 that is too old is refused by name', () => {
  const world = createWorld()
  initParticles(world)
  const message = /pixi\.js is .8\.6\.6.*8\.7 or later/
  expect(() => new ParticleView2D(world)).toThrow(message)
  expect(() => new WeatherOverlay({ rain: 1 })).toThrow(message)
})
