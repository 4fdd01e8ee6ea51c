// `node examples/run.mjs` serves the examples that draw, and `… headless` runs the one that does not.
import { fileURLToPath } from 'node:url'
import { createServer, runnerImport } from 'vite'
import { aliases } from '../tools/aliases.mjs'

const root = fileURLToPath(new URL('.', import.meta.url))
const config = { root, configFile: false, logLevel: 'warn', resolve: { alias: aliases } }
const [name] = process.argv.slice(2)

if (name === 'headless') {
  await runnerImport(`${root}headless.ts`, config)
} else {
  const server = { host: '127.0.0.1', port: Number(process.env.PORT ?? 5174) }
  const { resolvedUrls } = await (await createServer({ ...config, server })).listen()
  console.log(`Examples: ${resolvedUrls.local[0]}${name ? `?${name}` : ''}`)
}
