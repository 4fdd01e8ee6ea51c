import { createWorld } from 'bitecs'
import { addEmitter, initParticles, MizzleError, schema as s, saveEffect } from 'mizzle'
import { describe, expect, it } from 'vitest'
import { effectJsonSchema } from '../../../tools/effect-json-schema.ts'
import { channelsOf, colourOf, shadeOf } from '../src/controls/colour-value'
import { nudge } from '../src/controls/nudge'
import { LAYER, LOOK } from '../src/schema/effect-fields'
import { readField } from '../src/schema/field'
import { starterOf, withType } from '../src/schema/values'
import { writeCode } from '../src/share/code'
import { SECTIONS } from '../src/ui/sections'
import { withLayerRenamed, withoutLayer } from '../src/work/layers'
import { PRESETS } from '../src/work/presets'

function refusalOf(effect) {
  const world = createWorld()
  initParticles(world, { kernel: 'scalar' })
  try {
    addEmitter(world, effect)
    return undefined
  } catch (error) {
    expect(error).toBeInstanceOf(MizzleError)
    return error.field
  }
}

describe('controls from the schema', () => {
  it('finds controls for options that it has never met', () => {
    const option = s.object({
      wobble: s.optional(s.range({ min: 0, max: 9, unit: 'Hz' }), 2),
      tint: s.colour(),
      heat: s.list(s.tuple([s.number({ min: 0, max: 1 }), s.number()], 'a key'), { max: 4 }),
      odd: s.anything(),
    })
    const { entries } = readField(effectJsonSchema(option, saveEffect).properties.effect)
    expect(entries).toMatchObject({
      wobble: { kind: 'range', bounds: { min: 0, max: 9, unit: 'Hz' }, fallback: 2 },
      tint: { kind: 'colour' },
      heat: { kind: 'curve', most: 4 },
      odd: { kind: 'json' },
    })
  })

  it('puts each option of a layer in one section', () => {
    expect(SECTIONS.flatMap(([, keys]) => keys).sort()).toEqual(Object.keys(LAYER.entries).sort())
  })

  it('starts each option, shape and look at a value that runs', () => {
    const { shape } = LAYER.entries
    const effects = [
      ...Object.entries(LAYER.entries).map(([key, field]) => ({ [key]: starterOf(field, key) })),
      ...Object.keys(shape.forms).map((type) => ({ shape: withType(shape, {}, type) })),
      ...Object.entries(LOOK.forms).flatMap(([type, { entries }]) =>
        Object.entries(entries).map(([key, field]) => {
          const look = {
            ...withType(LOOK, { texture: 'star' }, type),
            [key]: starterOf(field, key),
          }
          return { look }
        }),
      ),
    ]
    const refused = effects.map((effect) => refusalOf({ speed: 1, ...effect })).filter(Boolean)
    // A custom shape is a game's own.
    expect(refused).toEqual(['effect.shape.name'])
  })

  it('keeps what a new type also takes', () => {
    const box = { type: 'box', size: [2, 3, 4], from: 'surface' }
    expect(withType(LAYER.entries.shape, box, 'rectangle')).toEqual({
      type: 'rectangle',
      size: [1, 1],
      from: 'surface',
    })
  })

  it.each([0, 0.008, 0.1, 1, 68, 2400, -9.81])('nudges %d both ways', (value) => {
    const bounds = { min: -1e6, max: 1e6 }
    expect(nudge(value, 1, bounds)).toBeGreaterThan(value)
    expect(nudge(value, -1, bounds)).toBeLessThan(value)
    expect(nudge(value, 1e5, bounds)).toBe(1e6)
  })

  it('keeps the alpha and glow of a colour', () => {
    expect(colourOf(shadeOf(channelsOf('#ff800080')))).toBe('#ff800080')
    expect(colourOf(shadeOf(channelsOf([2, 0.4, 0, 0.5])))).toEqual([2, 0.4, 0, 0.5])
  })
})

describe('layers', () => {
  const effect = { subEmitters: [{ on: 'death', layer: 'a' }], layers: { a: { size: 2 } } }

  it('renames a layer in its sub-emitters too', () => {
    expect(withLayerRenamed(effect, 'a', 'b')).toEqual({
      subEmitters: [{ on: 'death', layer: 'b' }],
      layers: { b: { size: 2 } },
    })
  })

  it.each(['main', '', 'two words', 'constructor'])('refuses the name "%s"', (name) => {
    expect(() => withLayerRenamed(effect, 'a', name)).toThrow(MizzleError)
  })

  it('deletes a layer with what fed it', () => {
    expect(withoutLayer(effect, 'a')).toEqual({})
  })
})

describe('copy as code', () => {
  const run = (code) => {
    const script = code.replace(/^import.*/, '').replace(': Effect', '')
    return import(`data:text/javascript;base64,${Buffer.from(script).toString('base64')}`)
  }

  it('gives a module that exports each preset', async () => {
    for (const [id, { name, effect }] of PRESETS) {
      expect((await run(writeCode(name, effect)))[`${id}Effect`]).toEqual(effect)
    }
  })

  it('keeps text as text', async () => {
    const effect = { shape: { type: 'custom', name: 'a', params: { 'a b': "'\n\\" } } }
    expect({ ...(await run(writeCode('1 */\n', effect))) }).toEqual({ myEffect: effect })
  })
})
