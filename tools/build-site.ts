// Builds the apps as static files that work from any path: npm run site -- [folder]
import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { apps } from './apps.ts'

const [chosenFolder] = process.argv.slice(2)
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
console.log(`The site is in ${site}`)
