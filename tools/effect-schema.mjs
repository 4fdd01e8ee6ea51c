import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { toJsonSchema } from '@valibot/to-json-schema'

/** Rules that JSON Schema cannot state, such as min ≤ max. `loadEffect` still checks them. */
const BEYOND_JSON_SCHEMA = ['check', 'raw_check']

function convert(schema) {
  const { $schema: _, ...converted } = toJsonSchema(schema, {
    typeMode: 'input',
    ignoreActions: BEYOND_JSON_SCHEMA,
    // Metadata is for editors' controls. Unknown keywords would upset a strict validator.
    overrideAction({ valibotAction: { type, metadata }, jsonSchema }) {
      if (type !== 'metadata') return undefined
      const { unit, control: _control, ...rest } = jsonSchema
      return metadata.unit ? { ...rest, description: `Unit: ${metadata.unit}` } : rest
    },
  })
  return converted
}

/** Writes the JSON Schema of an effect file, from the schema with which the built core checks one. */
export async function writeEffectSchema(dist) {
  const load = (file) => import(pathToFileURL(resolve(dist, file)).href)
  const { saveEffect } = await load('index.js')
  const { effectSchema } = await load('core/src/effect/effect.js')
  const { format, version } = JSON.parse(saveEffect({}))
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Mizzle effect file',
    type: 'object',
    properties: {
      $schema: { type: 'string' },
      format: { const: format },
      version: { const: version },
      effect: convert(effectSchema),
    },
    required: ['format', 'version', 'effect'],
    additionalProperties: false,
  }
  writeFileSync(join(dist, 'effect.schema.json'), `${JSON.stringify(schema)}\n`)
}
