import { afterAll, beforeAll, expect, test } from 'vitest'
import { startBrowser } from './support/browser.mjs'

let harness
beforeAll(async () => {
  harness = await startBrowser()
})
afterAll(() => harness.close())

const PAGE = '<!doctype html><script type="module" src="/test/csp.page.ts"></script>'

test.each([
  ["'self'", 'scalar'],
  ["'self' 'wasm-unsafe-eval'", 'simd'],
])('under script-src %s it runs and draws, on the %s kernels', async (sources, kernel) => {
  const headers = {
    'content-type': 'text/html',
    'content-security-policy': `default-src 'self'; script-src ${sources}`,
  }
  const before = (page) =>
    page.route('**/strict.html', (route) => route.fulfill({ headers, body: PAGE }))
  const tab = await harness.open('/strict.html', { before })
  const result = JSON.parse(await tab.page.locator('output').textContent())
  expect(result).toEqual({ kernel, sparks: 50, hasRain: true, visibility: 5000 })
  const [red, green] = (await tab.screenshot()).at(56, 56)
  expect(red - green).toBeGreaterThan(150)
  expect(tab.errors.filter((error) => !(kernel === 'scalar' && /WebAssembly/.test(error)))).toEqual(
    [],
  )
  await tab.close()
})
