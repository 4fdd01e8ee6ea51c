import { addEmitter, setViewer, stepParticles } from 'mizzle'
import { initWeather } from 'mizzle/weather'
import { afterEach, expect, test, vi } from 'vitest'
import { errorOf, newWorld } from './scene'

afterEach(() => vi.restoreAllMocks())

const effectError = (effect) => errorOf(() => addEmitter(newWorld(), effect)).message
const weatherError = (conditions) => errorOf(() => initWeather(newWorld(), conditions)).message

test.each([
  [{ look: { blend: 'add' } }, 'additive'],
  [{ lifeTime: 1 }, 'lifetime'],
  [{ life: 1 }, 'lifetime'],
  [{ rtae: 1 }, 'rate'],
  [{ gravty: [0, 0, 0] }, 'gravity'],
])('%o is taken to mean %s', (effect, name) => {
  expect(effectError(effect)).toContain(`Did you mean "${name}"?`)
})

test.each([
  [effectError, { texture: 'smoke' }],
  [effectError, { position: [0, 1, 0] }],
  [effectError, { count: 100 }],
  [effectError, { shape: { type: 'circle' } }],
  [weatherError, { fog: 100 }],
  [weatherError, { budget: 100 }],
  [weatherError, { wind: { direction: 90 } }],
])('case %#, which is near no known name, gets the list and no guess', (messageOf, input) => {
  expect(messageOf(input)).toMatch(/must be one of [\w, ]+$/)
})

test('an unknown key is not quoted as if it were its own value', () => {
  expect(weatherError({ fog: 100 })).toMatch(/^conditions.fog is refused: "fog" must be one of /)
})

test('a component used before any is registered says so', () => {
  expect(effectError({ components: { Heat: {} } })).toMatch(/registerParticleComponent.*are none$/)
})

test('a bare position given to setViewer is shown the form that it takes', () => {
  expect(errorOf(() => setViewer(newWorld(), [0, 1, 0])).message).toBe(
    'viewer is [0, 1, 0], but must be { position: [x, y, z] }',
  )
})

test('steps in milliseconds are warned of once, and pauses never', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const world = newWorld()
  for (let frame = 0; frame < 100; frame++) stepParticles(world, frame % 10 ? 3600 : 1 / 60)
  expect(warn).not.toHaveBeenCalled()
  for (let frame = 0; frame < 100; frame++) stepParticles(world, frame === 50 ? 0 : 16.7)
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/16.7 seconds.*milliseconds/)]])
})
