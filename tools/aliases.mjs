import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const root = new URL('../', import.meta.url)
const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', root), 'utf8')).compilerOptions
const sources = { ...paths, 'mizzle/effect.schema.json': ['./tools/effect-schema-source.mjs'] }

/** Vite aliases from each public entry name to its source, so apps and tests import as users do. */
export const aliases = Object.entries(sources).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(source, root)),
}))
