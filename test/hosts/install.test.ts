import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startBrowser } from '../support/browser.mjs'
import { compile, installFromTarball, run } from '../support/install.mjs'
import { CHECKS, playExample } from './play-example'

const INSTALL_TIMEOUT_MS = 400_000
const read = (path) => fs.readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8')
const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'mizzle-hosts-')))

/** The oldest version of each renderer that the package allows. The other tests have the newest. */
const { peerDependencies } = JSON.parse(read('package.json'))
const [pixi7, pixi8] = peerDependencies['pixi.js'].match(/[\d.]+/g)
const [three] = peerDependencies.three.match(/[\d.]+/)
const GAMES = [
  { example: 'pixi-2d', has: { 'pixi.js': pixi8 }, lacks: ['three', '@pixi/mesh'] },
  { example: 'pixi7', has: { 'pixi.js': pixi7 }, lacks: ['three'] },
  { example: 'three', has: { three, '@types/three': three }, lacks: ['pixi.js', '@pixi'] },
]

let tarball: string
let harness: Awaited<ReturnType<typeof startBrowser>>
beforeAll(async () => {
  harness = await startBrowser()
  const bare = await installFromTarball(scratch)
  const { dependencies } = JSON.parse(fs.readFileSync(join(bare, 'package.json'), 'utf8'))
  tarball = join(bare, dependencies.mizzle.replace('file:', ''))
}, INSTALL_TIMEOUT_MS)
afterAll(async () => {
  await harness?.close()
  fs.rmSync(scratch, { recursive: true, force: true })
})

/** A game that has its renderer already, so that npm would refuse a conflict of peers. */
async function installInGame(folder, dependencies) {
  fs.mkdirSync(folder)
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', dependencies }))
  await run(`npm install --prefer-offline --no-audit --no-fund "${tarball}" bitecs`, folder)
  return folder
}

/** Errors in the game or in our declarations. Pixi's own have some under a new TypeScript. */
async function typeErrors(game) {
  const output = await compile(game, 'game.ts', 'bundler').catch((error) => error.message)
  return output
    .split('\n')
    .filter((line) => /error TS/.test(line) && !/^node_modules\/(?!mizzle)/.test(line))
}

test.concurrent.each(GAMES)(
  'a game with only $has installs the tarball, type-checks and draws',
  async ({ example, has, lacks }) => {
    const game = await installInGame(join(scratch, example), has)
    await run('npm ls', game)
    expect(lacks.filter((name) => fs.existsSync(join(game, 'node_modules', name)))).toEqual([])
    const source = read(`examples/${example}.ts`).replace(/'@pixi\/\w+'/g, "'pixi.js'")
    fs.writeFileSync(join(game, 'game.ts'), source)
    expect(await typeErrors(game)).toEqual([])

    const output = { entryFileNames: 'game.mjs', codeSplitting: false }
    const rolldownOptions = { input: join(game, 'game.ts'), output }
    const options = { modulePreload: false, minify: false, rolldownOptions }
    await build({ root: game, configFile: false, logLevel: 'error', build: options })
    CHECKS[example](await playExample(harness, `/@fs/${join(game, 'dist/game.mjs')}`))
  },
  INSTALL_TIMEOUT_MS,
)
