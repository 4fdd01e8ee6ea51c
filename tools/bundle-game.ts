import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, type Plugin } from 'vite'

const PEERS = /^(bitecs|pixi\.js|three|@pixi\/[^/]+)(\/|$)/

/**
 * Bundles and minifies a game's source, without the peers, as if it lay in a folder that has
 * mizzle installed. Gives the code, its gzipped bytes, and the modules that left code in it.
 */
export async function bundleGame(source: string, folder: string) {
  const input = join(folder, 'game.ts').replaceAll('\\', '/')
  const game: Plugin = {
    name: 'game',
    enforce: 'pre',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? source : null),
  }
  const built = await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    plugins: [game],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, external: PEERS, preserveEntrySignatures: 'strict' },
    },
  })
  if (!('output' in built)) throw new Error('Vite did not give a single bundle')
  const [{ code, modules }] = built.output
  return {
    code,
    gzipped: gzipSync(code, { level: 9 }).length,
    modules: Object.keys(modules).filter((id) => modules[id].renderedLength > 0),
  }
}
