// Compiles the AssemblyScript kernels and inlines them in a TypeScript module.
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const core = fileURLToPath(new URL('../packages/core/', import.meta.url))
const output = join(core, 'src/kernels/wasm.generated.ts')
const layout = join(core, 'src/kernels/layout.ts')
const inputs = [
  ...readdirSync(join(core, 'assembly')).map((name) => join(core, 'assembly', name)),
  layout,
  fileURLToPath(import.meta.url),
]
const hash = createHash('sha256')
for (const input of inputs) hash.update(readFileSync(input))
const header = `// Generated from the kernel sources with digest ${hash.digest('hex').slice(0, 16)}.\n`

/** Node 20 does not inline calls within WebAssembly, and linters cannot parse `@inline`. */
function readInlined(name: string, directory: string) {
  const path = resolve(directory, name)
  if (!existsSync(path)) return null
  const source = readFileSync(path, 'utf8')
  const helpers = path.endsWith('lanes.ts') ? /^(export )?function /gm : /^function /gm
  return source.replace(helpers, '@inline $&')
}

/** A module in hexadecimal, which gzip packs a fifth smaller than base64. */
async function compile(entry: string, index: number) {
  const { default: asc } = await import('assemblyscript/asc')
  const words = (name: string) =>
    Number(new RegExp(`${name} = (\\d+)`).exec(readFileSync(layout, 'utf8'))?.[1])
  const base = 4 * (words('CONSTANTS') + index * words('CONSTANTS_EACH'))
  const memory = `--importMemory --noExportMemory --memoryBase ${base}`
  const flags = `--enable simd --runtime stub --noAssert -O3 ${memory}`
  let binary: Uint8Array | string = ''
  const { error } = await asc.main(
    [`assembly/${entry}.ts`, '--baseDir', core, '--outFile', 'kernels.wasm', ...flags.split(' ')],
    {
      stderr: process.stderr,
      readFile: readInlined,
      writeFile: (_name, contents) => {
        binary = contents
      },
    },
  )
  if (error) throw error
  return `export const ${entry.toUpperCase()}_WASM: string =\n  '${Buffer.from(binary).toString('hex')}'\n`
}

if (!existsSync(output) || !readFileSync(output, 'utf8').startsWith(header)) {
  writeFileSync(output, header + (await compile('basic', 0)) + (await compile('surroundings', 1)))
}
