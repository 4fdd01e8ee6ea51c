// `node examples/run.mjs` serves the examples that draw, and `… headless` runs the one that does not.
import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { createServer, runnerImport } from 'vite'
import 'ts-blank-space/register'

// This is TypeScript, so it can be imported only after the loader above is in place.
const { aliases } = await import('../tools/aliases.ts')

const root = fileURLToPath(new URL('.', import.meta.url))
const config = { root, configFile: false, logLevel: 'warn', resolve: { alias: aliases } }
const names = readdirSync(root).flatMap((file) => file.match(/^(.*)\.tsx?$/)?.[1] ?? [])
const [name] = process.argv.slice(2)

if (name === 'headless') {
  await runnerImport(`${root}headless.ts`, config)
} else if (name !== undefined && !names.includes(name)) {
  console.error(`There is no example '${name}'. Choose from: ${names.join(', ')}`)
  process.exitCode = 1
} else {
  const server = { host: '127.0.0.1', port: Number(process.env.PORT ?? 5174) }
  const { resolvedUrls } = await (await createServer({ ...config, server })).listen()
  console.log(`Examples: ${resolvedUrls.local[0]}${name ? `?${name}` : ''}`)
}
