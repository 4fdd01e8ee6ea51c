// Serves the apps from source on localhost, with live reload. PORT sets the port.
import { createServer as createHttpServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createServer, type ViteDevServer } from 'vite'
import { apps } from './apps.ts'

const DEFAULT_PORT = '5173'
const HIGHEST_PORT = 65535

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

const port = process.env.PORT?.trim() || DEFAULT_PORT
if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) {
  fail(
    `PORT is "${port}", but must be a whole number up to ${HIGHEST_PORT}, or 0 for any free port.`,
  )
}

const http = createHttpServer()
const mounts: { path: string; vite: ViteDevServer }[] = []
for (const { path, config } of apps) {
  const server = { middlewareMode: true, hmr: { server: http } }
  mounts.push({ path, vite: await createServer({ ...config, base: path, server }) })
}

http.on('request', (request, response) => {
  const { url = '/' } = request
  const [path] = url.split('?')
  if (mounts.some((mount) => mount.path === `${path}/`)) {
    response.writeHead(302, { location: url.replace(path, `${path}/`) }).end()
    return
  }
  const mount = mounts.findLast((candidate) => path.startsWith(candidate.path))
  if (mount) mount.vite.middlewares(request, response)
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
  for (const { name, path } of apps) {
    console.log(`Mizzle ${name}: http://localhost:${(http.address() as AddressInfo).port}${path}`)
  }
})
