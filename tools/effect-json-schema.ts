import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema'
import type { saveEffect as SaveEffect } from 'mizzle'

type Schema = Parameters<typeof toJsonSchema>[0]
type Metadata = { unit?: string; control?: string }
/** Rules that JSON Schema cannot state, such as min ≤ max. `loadEffect` still checks them. */
const BEYOND_JSON_SCHEMA = ['check', 'raw_check']

function convert(schema: Schema) {
  const { $schema: _, ...converted } = toJsonSchema(schema, {
    typeMode: 'input',
    ignoreActions: BEYOND_JSON_SCHEMA,
    // Metadata is for editors' controls. Unknown keywords would upset a strict validator.
    overrideAction({ valibotAction, jsonSchema }) {
      if (!('metadata' in valibotAction)) return undefined
      const metadata = valibotAction.metadata as Metadata
      const { unit: _unit, control: _control, ...rest } = jsonSchema as JsonSchema & Metadata
      if (metadata.unit) rest.description = `Unit: ${metadata.unit}`
      if (metadata.control) rest.$comment = `Control: ${metadata.control}`
      return rest
    },
  })
  return converted
}

/** The JSON Schema of an effect file, from the schema with which core checks an effect. */
export function effectJsonSchema(effectSchema: Schema, saveEffect: typeof SaveEffect) {
  const { format, version } = JSON.parse(saveEffect({}))
  return {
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
}
