import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { effectJsonSchema } from './effect-json-schema.ts'

/** Writes the JSON Schema of an effect file, from the schema with which the built core checks one. */
export async function writeEffectSchema(dist: string) {
  const load = (file: string) => import(pathToFileURL(resolve(dist, file)).href)
  const { saveEffect } = await load('index.js')
  const { effectSchema } = await load('core/src/effect/effect.js')
  const schema = effectJsonSchema(effectSchema, saveEffect)
  writeFileSync(join(dist, 'effect.schema.json'), `${JSON.stringify(schema)}\n`)
}
