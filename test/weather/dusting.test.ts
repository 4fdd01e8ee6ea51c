import { expect, onTestFinished, test } from 'vitest'
import { startBrowser } from '../support/browser.mjs'
import { toPicture } from './picture'

test('snow dusts the ground before it covers it', async () => {
  const harness = await startBrowser()
  onTestFinished(() => harness.close())
  const tab = await harness.open('/test/weather/weather.page.ts')
  const brightness = []
  for (const minutes of [0, 5, 15, 120]) {
    const { pictures } = await tab.call('film', {
      conditions: { snow: 2, temperature: -5, visibility: 20_000 },
      options: { budget: 0 },
      drawing: { terrain: true, farSpecks: 0 },
      eye: [0, 4, 0],
      target: [0, 0, 0],
      groundSeconds: 60 * minutes,
    })
    brightness.push(toPicture(pictures[0]).mean())
  }
  const [bare, dusted, thicker, covered] = brightness
  const share = (mean) => (mean - bare) / (covered - bare)
  expect(covered).toBeGreaterThan(bare + 50)
  expect(share(dusted)).toBeGreaterThan(0.05)
  expect(share(dusted)).toBeLessThan(0.6)
  expect(share(thicker)).toBeGreaterThan(share(dusted) + 0.1)
  expect(tab.errors).toEqual([])
})
