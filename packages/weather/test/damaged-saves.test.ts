import fc from 'fast-check'
import { addForceField, MizzleError } from 'mizzle'
import { advanceGround, loadWeather, readWaterBalance, saveWeather } from 'mizzle/weather'
import { expect, test } from 'vitest'
import { frame, makeWorld, refusal, terrainOf } from './rig'
import {
  bodyOf,
  edited,
  gustsOf,
  LEVELS,
  liveThroughWinter,
  readAir,
  sampleEverywhere,
  saveOf,
} from './saved-worlds'

const save = saveWeather(liveThroughWinter(LEVELS.terrain()))

function expectRefusals(saves, world = LEVELS.terrain()) {
  const before = saveWeather(world)
  const errors = saves.map((bad) => refusal(() => loadWeather(world, bad)))
  expect(saveWeather(world)).toEqual(before)
  return errors
}

test('a save is read from a buffer, or from a view into a larger one', () => {
  const padded = new Uint8Array(save.length + 7)
  padded.set(save, 3)
  const forms = [save, save.buffer, padded.subarray(3, -4), saveOf(bodyOf(save))]
  const times = forms.map((form) => {
    const world = LEVELS.terrain()
    loadWeather(world, form)
    return readAir(world).time
  })
  for (const time of times) expect(time).toBeCloseTo(2.1, 9)
})

test('a save that is cut anywhere, or has any byte changed, is refused and changes nothing', () => {
  const cut = expectRefusals(Array.from(save, (_, length) => save.subarray(0, length)))
  expect(cut.at(-1).message).toMatch(/cut short/)
  const flipped = expectRefusals(
    Array.from(save, (byte, at) => save.with(at, byte ^ (1 << (at % 8)))),
  )
  expect(flipped.at(-1).message).toMatch(/damaged/)
})

test.each([
  ['save', undefined, /bytes from saveWeather/],
  ['save', JSON.parse(JSON.stringify(save)), /Uint8Array/],
  ['save', Buffer.from(save).toString('base64'), /Uint8Array/],
  ['save', Buffer.from('{ "rain": 5, "temperature": 3 }'), /MZLW/],
  ['save.version', save.with(4, 2), /newer Mizzle/],
  ['save.length', Buffer.from(Buffer.from(save).toString()), /text/],
  ['save.length', new Uint8Array(2 ** 24 + 1), /at most 16777216/],
  ['save.inflatedLength', saveOf(bodyOf(save), 2 ** 31), /at most 67108864/],
  ['save.body', saveOf(Buffer.alloc(2 ** 24), 100), /holds 100 bytes/],
  ['save.body', saveOf(Buffer.concat([bodyOf(save), Buffer.of(0)])), /bytes/],
  [
    'save.conditions.rain',
    edited(save, (json) => Object.assign(json.conditions, { rain: -1 })),
    /0 to 1000/,
  ],
  [
    'save.conditions.frogs',
    edited(save, (json) => Object.assign(json.conditions, { frogs: 1 })),
    /frogs/,
  ],
  [
    'save.transitions.visibility',
    edited(save, (json) => Object.assign(json.transitions.visibility, { from: 0 })),
    /from 1/,
  ],
  ['save.levels[0].layers[4]', edited(save, (json) => json.levels[0].layers.push('mud')), /mud/],
])('the error names %s (%#)', (field, bad, message) => {
  const [error] = expectRefusals([bad])
  expect(error.field).toBe(field)
  expect(error.message).toMatch(message)
})

test.each([
  [{}, /0.5 m with no terrain/],
  [{ terrain: terrainOf(() => 0, 30) }, /30 × 30 m/],
  [{ terrain: terrainOf(() => 0, 28), groundCell: 1 }, /28 × 28 cells/],
  [{ terrain: { ...terrainOf(() => 0, 28), center: [3, 0, 0] } }, /= 3, 0/],
])('a save of another ground is refused (%#)', (options, message) => {
  const [error] = expectRefusals([save], makeWorld({}, options))
  expect(error.message).toMatch(/^save.grid is "56 × 56 cells on a terrain of 28 × 28 m/)
  expect(error.allowed).toMatch(message)
})

test('a world with no room for the wind is left as it was', () => {
  const world = LEVELS.terrain()
  for (let i = 0; i < 256; i++) addForceField(world, { type: 'attractor', strength: 1 })
  expect(expectRefusals([save], world)[0].field).toBe('force fields')
})

/** A save with a right checksum is refused whole, or gives a world that runs and can be saved. */
function fuzz(saves) {
  const world = LEVELS.terrain()
  let before = saveWeather(world)
  const outcomes = { refused: 0, loaded: 0 }
  const property = fc.property(saves, (bad: Uint8Array) => {
    try {
      loadWeather(world, bad)
    } catch (error) {
      if (!(error instanceof MizzleError)) throw error
      expect(Buffer.compare(saveWeather(world), before)).toBe(0)
      outcomes.refused++
      return
    }
    frame(world)
    advanceGround(world, 1)
    const numbers = [
      ...sampleEverywhere(world, 5),
      ...gustsOf(world),
      ...Object.values(readWaterBalance(world)),
    ]
    expect(numbers.every(Number.isFinite)).toBe(true)
    before = saveWeather(world)
    outcomes.loaded++
  })
  fc.assert(property, { seed: 13, numRuns: 400 })
  expect(Math.min(outcomes.refused, outcomes.loaded)).toBeGreaterThan(5)
}

test('any change to the bytes of the body is safe', () => {
  const body = bodyOf(save)
  const change = fc.tuple(fc.noBias(fc.nat(body.length - 1)), fc.nat(255))
  fuzz(
    fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => {
      const changed = Buffer.from(body)
      for (const [at, byte] of changes) changed[at] = byte
      return saveOf(changed)
    }),
  )
})

test('any change to a value of the JSON is safe', () => {
  const slotsOf = (json) =>
    Object.entries(json).flatMap(([key, value]) => [
      [json, key],
      ...(typeof value === 'object' ? slotsOf(value) : []),
    ])
  const values = fc.constantFrom(
    0,
    1,
    -1,
    0.5,
    5e-324,
    1e9,
    1e15,
    1e18,
    -1e18,
    1e308,
    'auto',
    true,
    null,
    undefined,
    [],
    {},
  )
  fuzz(
    fc.tuple(fc.noBias(fc.nat()), values).map(([slot, value]) =>
      edited(save, (json) => {
        const slots = slotsOf(json)
        const [owner, key] = slots[slot % slots.length]
        owner[key] = value
      }),
    ),
  )
})
