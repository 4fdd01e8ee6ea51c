// Builds the apps and the API reference as static files that work from any path.
// Usage: npm run site -- [folder] [--no-reference]
import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { build } from 'vite'
import { apps } from './apps.ts'

const { values, positionals } = parseArgs({
  options: { 'no-reference': { type: 'boolean' } },
  allowPositionals: true,
})
const [chosenFolder] = positionals
const site = resolve(chosenFolder ?? fileURLToPath(new URL('../out/site', import.meta.url)))

// A folder that the user chose may hold other files, so only the default is emptied.
if (!chosenFolder) rmSync(site, { recursive: true, force: true })

for (const { path, config } of apps) {
  await build({
    ...config,
    base: './',
    build: { outDir: join(site, path), emptyOutDir: false, chunkSizeWarningLimit: 1500 },
  })
}
if (!values['no-reference']) {
  const { buildReference } = await import('./reference.ts')
  await buildReference(join(site, 'reference'), { emptyFolder: false })
}
console.log(`The site is in ${site}`)
