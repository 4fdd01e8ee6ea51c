// Serves the apps from source on localhost, with live reload, and the API reference. PORT sets the port.
import { createServer as createHttpServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { type Connect, createServer, preview } from 'vite'
import { apps } from './apps.ts'

const DEFAULT_PORT = '5173'
const HIGHEST_PORT = 65535
const REFERENCE = { name: 'API reference', path: '/reference/' }
function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

/** Generates the reference at the first request for it, so that the server starts at once. */
function serveReference(): Connect.SimpleHandleFunction {
  async function generate() {
    const outDir = fileURLToPath(new URL('../out/reference', import.meta.url))
    const { buildReference } = await import('./reference.ts')
    await buildReference(outDir, { emptyFolder: true })
    const files = await preview({
      configFile: false,
      appType: 'mpa',
      base: REFERENCE.path,
      build: { outDir },
      preview: { host: '127.0.0.1', port: 0 },
    })
    // Only its request handler is wanted, and not its port.
    files.httpServer.close()
    return files.middlewares
  }

  let generated: ReturnType<typeof generate> | undefined
  return (request, response) => {
    generated ??= generate()
    generated.then(
      (handle) => handle(request, response),
      (error: Error) => {
        generated = undefined
        response.writeHead(500).end(`The API reference could not be generated: ${error.message}`)
      },
    )
  }
}

const port = process.env.PORT?.trim() || DEFAULT_PORT
if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) {
  fail(
    `PORT is "${port}", but must be a whole number up to ${HIGHEST_PORT}, or 0 for any free port.`,
  )
}

const http = createHttpServer()
const mounts: { path: string; handle: Connect.SimpleHandleFunction }[] = []
for (const { path, config } of apps) {
  const server = { middlewareMode: true, hmr: { server: http } }
  const vite = await createServer({ ...config, base: path, server })
  mounts.push({ path, handle: vite.middlewares })
}
mounts.push({ path: REFERENCE.path, handle: serveReference() })

http.on('request', (request, response) => {
  const { url = '/' } = request
  const [path] = url.split('?')
  if (mounts.some((mount) => mount.path === `${path}/`)) {
    response.writeHead(302, { location: url.replace(path, `${path}/`) }).end()
    return
  }
  const mount = mounts.findLast((candidate) => path.startsWith(candidate.path))
  if (mount) mount.handle(request, response)
  else response.writeHead(404).end('Not found')
})

http.on('error', (error: NodeJS.ErrnoException) => {
  const reasons: Record<string, string> = {
    EADDRINUSE: 'is in use',
    EACCES: 'needs rights that this user lacks',
  }
  const reason = reasons[error.code ?? ''] ?? `cannot be opened (${error.message})`
  fail(`Port ${port} ${reason}. Set PORT to another, or to 0 for any free port.`)
})

http.listen(Number(port), '127.0.0.1', () => {
  for (const { name, path } of [...apps, REFERENCE]) {
    console.log(`Mizzle ${name}: http://localhost:${(http.address() as AddressInfo).port}${path}`)
  }
})
