import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const root = new URL('../', import.meta.url)
const { paths }: { paths: Record<string, string[]> } = JSON.parse(
  readFileSync(new URL('tsconfig.json', root), 'utf8'),
).compilerOptions

/** The public entries: the name imported, its source, that path within dist, and its file there. */
export const entries = Object.entries(paths).map(([name, [source]]) => ({
  name,
  source: fileURLToPath(new URL(source, root)),
  module: source.replace(/^\.\/packages\/|\.ts$/g, ''),
  file: name.split('/')[1] ?? 'index',
}))
