import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startBrowser } from '../support/browser.mjs'
import { run } from '../support/install.mjs'
import { CHECKS, playExample } from './play-example'

const folder = fileURLToPath(new URL('../../examples/', import.meta.url))
/** `headless` draws nothing, and `game` has a test file of its own. */
const files = readdirSync(folder).filter((file) => /^(?!headless|game).*\.tsx?$/.test(file))
const REACT = ['react', 'react/jsx-dev-runtime', 'react-dom/client', '@react-three/fiber']

let harness: Awaited<ReturnType<typeof startBrowser>>
beforeAll(async () => {
  harness = await startBrowser({ bundled: REACT.map((name) => `../examples > ${name}`) })
})
afterAll(() => harness.close())

test.each(files)('%s shows what it says', async (file) => {
  CHECKS[file.split('.')[0]](await playExample(harness, `/examples/${file}`))
})

test('headless runs in Node, and a car takes longer to stop in rain, and longest in snow', async () => {
  const output = await run('node run.mjs headless', folder)
  const [dry, rain, snow] = [...output.matchAll(/stops in (\d+) m/g)].map(([, metres]) =>
    Number(metres),
  )
  // The Highway Code gives 38 m of braking from 50 mph in the dry.
  expect(Math.abs(dry - 38)).toBeLessThan(5)
  expect(rain).toBeGreaterThan(1.2 * dry)
  expect(snow).toBeGreaterThan(1.2 * rain)
})

test('a name that is no example gets the list of those that are', async () => {
  await expect(run('node run.mjs ember', folder)).rejects.toThrow(/Choose from: embers, game/)
})
