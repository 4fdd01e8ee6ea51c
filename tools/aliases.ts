import { fileURLToPath } from 'node:url'
import { entries } from './entries.ts'

const effectSchema = {
  name: 'mizzle/effect.schema.json',
  source: fileURLToPath(new URL('effect-schema-source.ts', import.meta.url)),
}

/** Vite aliases from each public entry name to its source, so apps and tests import as users do. */
export const aliases = [...entries, effectSchema].map(({ name, source }) => ({
  find: new RegExp(`^${name}$`),
  replacement: source,
}))
