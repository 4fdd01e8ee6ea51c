import { afterAll, beforeAll, expect, test } from 'vitest'
import { startBrowser } from './support/browser.mjs'
import { findBrowser } from './support/find-browser.mjs'

let harness: Awaited<ReturnType<typeof startBrowser>>
beforeAll(async () => {
  harness = await startBrowser()
})
afterAll(() => harness?.close())

test('a browser setting that names no file is an error, not a reason to use another', () => {
  expect(() => findBrowser({ MIZZLE_BROWSER: '/no/such/browser' })).toThrow(/MIZZLE_BROWSER/)
})

// The other browser tests expect an empty list of errors, which is worth something only if it fills.
test('every kind of error in a page is collected', async () => {
  const { page, errors } = await harness.open()
  await page.evaluate(async () => {
    console.error('logged')
    setTimeout(() => {
      throw new Error('thrown')
    })
    await fetch('/missing.png')
    const gl = document.createElement('canvas').getContext('webgl2')
    gl.bindTexture(0, null)
    gl.getError()
  })
  for (const kind of ['logged', 'thrown', 'missing.png', 'INVALID_ENUM']) {
    await expect.poll(() => errors.join(), { timeout: 30_000 }).toContain(kind)
  }
})
