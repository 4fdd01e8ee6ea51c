import { readFileSync } from 'node:fs'
import { deflateSync, inflateSync } from 'node:zlib'
import fc from 'fast-check'
import { MizzleError, saveEffect } from 'mizzle'
import { describe, expect, it } from 'vitest'
import { readLink, writeLink } from '../src/share/link'
import { PRESETS } from '../src/work/presets'

const FIXTURE = readFileSync(new URL('fixtures/link-v1.txt', import.meta.url), 'utf8').trim()
const pack = (text) => `v=1&effect=${deflateSync(text).toString('base64url')}`
const fileOf = (effect) => `{"format":"mizzle-effect","version":1,"effect":${effect}}`

describe('share links', () => {
  it('reads a version 1 link', async () => {
    expect(await readLink(FIXTURE)).toEqual({
      name: 'Blå ring',
      effect: {
        rate: 300,
        lifetime: [1, 2],
        shape: { type: 'ring', radius: 1.5 },
        speed: 2,
        colour: '#3c8cff',
        layers: { puff: { bursts: [{ count: 40 }], look: { texture: 'smoke' } } },
      },
    })
  })

  it('carries every preset there and back in under 1,500 characters', async () => {
    for (const { name, effect } of PRESETS.values()) {
      const link = await writeLink({ name, effect })
      expect(link.length).toBeLessThan(1500)
      expect(await readLink(`#${link}`)).toEqual({ name, effect })
    }
  })

  it('holds an effect file that zlib can unpack', async () => {
    const link = new URLSearchParams(await writeLink({ name: 'a&b=c', effect: { rate: 5 } }))
    expect(link.get('name')).toBe('a&b=c')
    const file = inflateSync(Buffer.from(link.get('effect'), 'base64url')).toString()
    expect(file).toBe(fileOf('{"rate":5}'))
  })

  it.each([
    ['a newer version', FIXTURE.replace('v=1', 'v=2'), /link\.v is "2"/],
    ['a link cut short', FIXTURE.slice(0, -8), /cut short/],
    ['a very long link', `v=1&effect=${'A'.repeat(40_000)}`, /at most 32000/],
    ['20 MB packed small', pack(' '.repeat(20e6)), /at most 1048576 bytes/],
    ['a bad effect', pack(fileOf('{"rat":1}')), /Did you mean "rate"/],
    ['a reserved key', pack(fileOf('{"__proto__":{"rate":1}}')), /__proto__/],
  ])('refuses %s', async (_, link, message) => {
    await expect(readLink(link)).rejects.toThrow(message)
  })

  it('writes no link that it would not read', async () => {
    const positions = Array.from({ length: 9000 }, (_, i) => Math.sin(i))
    const effect = { shape: { type: 'mesh', positions } }
    await expect(writeLink({ name: '', effect })).rejects.toThrow(/export it instead/)
  })

  it('gives a good effect or a MizzleError for any link', async () => {
    const fire = JSON.stringify(PRESETS.get('fire').effect)
    const spliced = (text, insert) =>
      fc
        .tuple(fc.nat(text.length), fc.nat(4), insert)
        .map(([at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut))
    const links = fc.oneof(
      fc.string({ unit: 'binary' }),
      spliced(FIXTURE, fc.string({ maxLength: 3 })),
      spliced(fire, fc.constantFrom('', '9', '-', 'e99', '[]', 'null'))
        .map(fileOf)
        .map(pack),
      fc.json().map(fileOf).map(pack),
      fc.uint8Array().map(pack),
    )
    const outcomes = new Set()
    const holds = async (link) => {
      const result = await readLink(link).catch((error) => error)
      outcomes.add(result instanceof Error)
      if (result instanceof Error) expect(result).toBeInstanceOf(MizzleError)
      else expect(() => saveEffect(result.effect)).not.toThrow()
    }
    await fc.assert(fc.asyncProperty(links, holds), { seed: 6, numRuns: 600 })
    expect(outcomes.size).toBe(2)
  })
})
