// Builds dist unless it is newer than all that it is built from. An install from git prepares twice.
import { execSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../', import.meta.url))
const INPUTS = ['packages', 'tools', 'package.json', 'tsconfig.json']
const WRITTEN_LAST = 'dist/effect.schema.json'

/** Folders count too, so that a deleted file is seen. */
function lastChange(path: string): number {
  const stats = statSync(path)
  const names = stats.isDirectory() ? readdirSync(path) : []
  const inside = names.filter((name) => name !== 'node_modules').map((name) => join(path, name))
  return Math.max(stats.mtimeMs, ...inside.map(lastChange))
}

const built = statSync(join(root, WRITTEN_LAST), { throwIfNoEntry: false })?.mtimeMs ?? 0
if (INPUTS.some((input) => lastChange(join(root, input)) >= built)) {
  execSync('npm run build', { cwd: root, stdio: 'inherit' })
}
