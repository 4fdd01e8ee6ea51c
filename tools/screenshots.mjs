// Photographs the demo at top quality. Usage: node tools/screenshots.mjs [folder] [name ...]
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startBrowser } from '../test/support/browser.mjs'
import { SCENES } from './screenshots-scenes.mjs'

const SIZE = { width: 1600, height: 900 }
const WEBP_QUALITY = 0.86
const IMAGES = fileURLToPath(new URL('../docs/images', import.meta.url))

const [folder = IMAGES, ...chosen] = process.argv.slice(2)
const names = chosen.length > 0 ? chosen : Object.keys(SCENES)
const unknown = names.find((name) => !Object.hasOwn(SCENES, name))
if (unknown) {
  console.error(`There is no picture '${unknown}'. Choose from: ${Object.keys(SCENES).join(', ')}`)
  process.exit(1)
}

/** Runs in the page. The canvas can be read only in the task that drew it. */
function photograph(quality) {
  window.demo.draw()
  return document.querySelector('canvas').toDataURL('image/webp', quality).split(',')[1]
}

mkdirSync(folder, { recursive: true })
const harness = await startBrowser()
try {
  for (const name of names) {
    // A page for each, because the occlusion map needs many frames to follow a new wind.
    const tab = await harness.open('/apps/demo/index.html?manual&bare', SIZE)
    await tab.page.waitForFunction(() => window.demo, null, { timeout: 180_000 })
    const demo = await tab.page.evaluateHandle(() => window.demo)
    await demo.evaluate((demo) => demo.set({ quality: 'high' }))
    await demo.evaluate(SCENES[name])
    const bytes = Buffer.from(await tab.page.evaluate(photograph, WEBP_QUALITY), 'base64')
    if (tab.errors.length > 0) throw new Error(tab.errors[0])
    const path = join(folder, `${name}.webp`)
    writeFileSync(path, bytes)
    console.log(`${path} (${Math.round(bytes.length / 1000)} kB)`)
    await tab.close()
  }
} finally {
  await harness.close()
}
