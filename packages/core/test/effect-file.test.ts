import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as mizzle from 'mizzle'

import { expect, test } from 'vitest'
import { errorOf, newWorld, particles, run, scene } from './scene'

const { addEmitter, loadEffect, MizzleError, saveEffect } = mizzle
const text = readFileSync(new URL('fixtures/effect-v1.json', import.meta.url), 'utf8')
const { effect } = JSON.parse(text)
const presets = Object.entries(mizzle).filter(([name]) => name.endsWith('Preset'))

test('a version 1 file opens whole, and runs', () => {
  expect(loadEffect(text)).toEqual(effect)
  const { world } = scene(loadEffect(text))
  run(world, 1)
  expect(particles(world)).toHaveLength(40)
})

test.each([['the fixture', effect], ...presets])(
  '%s survives saving and loading',
  (_name, each) => {
    expect(loadEffect(saveEffect(each))).toEqual(each)
  },
)

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['text with a mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16 LE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 LE', Buffer.from(text, 'utf16le')],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
])('%s loads the same', (_name, file) => {
  expect(loadEffect(file)).toEqual(effect)
})

test.each([
  [text.slice(0, 99), /must be JSON/],
  ['', /must be JSON/],
  ['{"rate": 1}', /file.format is missing/],
  [text.replace('"version": 1', '"version": 2'), /needs a newer Mizzle/],
  [text.replace('"spread"', '"spred"'), /file.effect.spred .*"spread"/],
  [text.replace('"rate": 40', '"__proto__": {}'), /__proto__/],
  [text.replace('40', `${'['.repeat(5000)}${']'.repeat(5000)}`), /nested at most 16/],
  [' '.repeat(9e6), /file.length is 9000000, .*8388608/],
  [5, /text, or the bytes/],
])('bad file %# says what is wrong', (file, message) => {
  expect(errorOf(() => loadEffect(file)).message).toMatch(message)
})

test('an effect that would not load is not saved', () => {
  expect(errorOf(() => saveEffect({ rate: Number.NaN })).field).toBe('effect.rate')
})

test('any value in any place gives an effect that runs, or our error', () => {
  const paths = (value) =>
    typeof value === 'object'
      ? Object.entries(value).flatMap(([key, item]) => [
          [key],
          ...paths(item).map((path) => [key, ...path]),
        ])
      : []
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(0, -1, 1e-300, 0.5, 3, 1e300, 'main', [], {}),
  )
  let opened = 0
  fc.assert(
    fc.property(fc.constantFrom(...paths(effect)), values, (path, value) => {
      const file = JSON.parse(text)
      path.slice(0, -1).reduce((parent, key) => parent[key], file.effect)[path.at(-1)] = value
      try {
        const loaded = loadEffect(JSON.stringify(file))
        const world = newWorld({ kernel: 'scalar' })
        addEmitter(world, loaded)
        run(world, 0.1)
        opened++
        return particles(world).every((p) => Object.values(p).every(Number.isFinite))
      } catch (error) {
        return error instanceof MizzleError
      }
    }),
    { seed: 5, numRuns: 600 },
  )
  expect(opened).toBeGreaterThan(30)
})

test('a file is refused for a shape that no emitter could use', () => {
  const ring = { type: 'ring', radius: 1, innerRadius: 2 }
  const mesh = { type: 'mesh', positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], indices: [0, 1, 3] }
  const effect = { speed: 1, target: { position: [0, 1, 0], shape: mesh } }
  const file = JSON.stringify({ format: 'mizzle-effect', version: 1, effect })
  expect(errorOf(() => saveEffect({ shape: ring })).field).toBe('effect.shape.innerRadius')
  expect(errorOf(() => loadEffect(file)).field).toBe('file.effect.target.shape.indices[2]')
})
