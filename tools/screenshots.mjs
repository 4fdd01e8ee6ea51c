// Photographs the demo and the viewer. Usage: node tools/screenshots.mjs [folder] [name ...]
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startBrowser } from '../test/support/browser.mjs'
import { SCENES as DEMO_SCENES } from './screenshots-scenes.mjs'
import { SCENES as VIEWER_SCENES } from './screenshots-viewer.mjs'

const SIZE = { width: 1600, height: 900 }
const WEBP_QUALITY = 0.86
const IMAGES = fileURLToPath(new URL('../docs/images', import.meta.url))

/** Each app's page puts an object of the app's name on `window`, which is given to its scenes. */
const APPS = [
  { app: 'demo', scenes: DEMO_SCENES, settings: { quality: 'high' } },
  { app: 'viewer', scenes: VIEWER_SCENES, settings: {} },
]
const SCENES = { ...DEMO_SCENES, ...VIEWER_SCENES }

const [folder = IMAGES, ...chosen] = process.argv.slice(2)
const names = chosen.length > 0 ? chosen : Object.keys(SCENES)
const unknown = names.find((name) => !Object.hasOwn(SCENES, name))
if (unknown) {
  console.error(`There is no picture '${unknown}'. Choose from: ${Object.keys(SCENES).join(', ')}`)
  process.exit(1)
}

/** Runs in the page. The canvas can be read only in the task that drew it. */
function photograph(subject, quality) {
  subject.draw()
  return document.querySelector('canvas').toDataURL('image/webp', quality).split(',')[1]
}

mkdirSync(folder, { recursive: true })
const harness = await startBrowser()
try {
  for (const name of names) {
    const { app, settings } = APPS.find(({ scenes }) => Object.hasOwn(scenes, name))
    // A page for each, because the occlusion map needs many frames to follow a new wind.
    const tab = await harness.open(`/apps/${app}/index.html?manual&bare`, SIZE)
    const subject = await tab.page.waitForFunction((app) => window[app], app, { timeout: 180_000 })
    await subject.evaluate((subject, settings) => subject.set(settings), settings)
    await subject.evaluate(SCENES[name])
    const bytes = Buffer.from(await subject.evaluate(photograph, WEBP_QUALITY), 'base64')
    if (tab.errors.length > 0) throw new Error(tab.errors[0])
    const path = join(folder, `${name}.webp`)
    writeFileSync(path, bytes)
    console.log(`${path} (${Math.round(bytes.length / 1000)} kB)`)
    await tab.close()
  }
} finally {
  await harness.close()
}
