import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startBrowser } from '../support/browser.mjs'
import { run } from '../support/install.mjs'
import { CHECKS, playExample } from './play-example'

const folder = fileURLToPath(new URL('../../examples/', import.meta.url))
const names = readdirSync(folder).flatMap((file) => file.match(/^(.*)\.ts$/)?.[1] ?? [])

let harness: Awaited<ReturnType<typeof startBrowser>>
beforeAll(async () => {
  harness = await startBrowser()
})
afterAll(() => harness.close())

test.each(names.filter((name) => name !== 'headless'))('%s shows what it says', async (name) => {
  CHECKS[name](await playExample(harness, `/examples/${name}.ts`))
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
  await expect(run('node run.mjs ember', folder)).rejects.toThrow(/Choose from: embers, headless/)
})
