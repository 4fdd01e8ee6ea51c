import { exec } from 'node:child_process'
import fs from 'node:fs'
import { basename, join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { promisify } from 'node:util'

const root = fileURLToPath(new URL('../../', import.meta.url))
const NOT_IN_A_CLONE = /^(node_modules|\.git|dist|out|.*\.generated\.ts|.*\.tgz)$/
const INSTALL = 'npm install --prefer-offline --no-audit --no-fund'
/** What `npm test` and git hooks set for this checkout, and a user's shell would not have. */
const INHERITED =
  /^(npm_(package|lifecycle)_|npm_config_(local_)?prefix$|NODE_ENV$|GIT_(DIR|INDEX|WORK))/i

/** Runs a shell command and gives its output. If it fails, the error holds the output. */
export async function run(command, cwd) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !INHERITED.test(key)),
  )
  const { stdout } = await promisify(exec)(command, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout
}

/** Copies the working files, committed or not, as a fresh clone would have them. */
function copySources(folder) {
  const filter = (path) => !NOT_IN_A_CLONE.test(basename(relative(root, path)))
  fs.cpSync(root, folder, { recursive: true, filter })
  return folder
}

/** Makes a game with some `dependencies` of its own, and adds Mizzle and bitECS to it. */
export async function installInNewGame(folder, specifier, dependencies = {}) {
  fs.mkdirSync(folder)
  const manifest = { private: true, type: 'module', dependencies }
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  await run(`${INSTALL} "${specifier}" bitecs`, folder)
  return folder
}

/** Packs a copy of the sources under `scratch`, and gives the tarball's path. */
export async function packTarball(scratch) {
  const sources = copySources(join(scratch, 'to-pack'))
  fs.symlinkSync(join(root, 'node_modules'), join(sources, 'node_modules'), 'junction')
  await run('npm pack', sources)
  const tarball = fs.readdirSync(sources).find((name) => name.endsWith('.tgz'))
  return join(sources, tarball)
}

/** Commits a copy of the sources under `scratch`, and gives its URL. npm has to build it. */
export async function commitRepository(scratch) {
  const sources = copySources(join(scratch, 'repository'))
  const git = 'git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false'
  await run(`git init -q && git add -A && ${git} commit -q --no-verify -m sources`, sources)
  return `git+${pathToFileURL(sources)}`
}
