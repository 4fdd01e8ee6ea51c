// Photographs the demo and the viewer. Usage: npm run screenshots -- [folder] [name ...]
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startBrowser } from '../test/support/browser.mjs'
import { SCENES as DEMO_SCENES } from './screenshots-scenes.ts'
import { SCENES as VIEWER_SCENES } from './screenshots-viewer.ts'

const SIZE = { width: 1600, height: 900 }
const WEBP_QUALITY = 0.86
const IMAGES = fileURLToPath(new URL('../docs/images', import.meta.url))

/** What each app's page puts on `window`, under the app's name. Its scenes are given it. */
interface Subject {
  set(settings: object): void
  draw(): void
}
const SCENES = { ...DEMO_SCENES, ...VIEWER_SCENES }

const [folder = IMAGES, ...chosen] = process.argv.slice(2)
const names = chosen.length > 0 ? chosen : Object.keys(SCENES)
const unknown = names.find((name) => !Object.hasOwn(SCENES, name))
if (unknown) {
  console.error(`There is no picture '${unknown}'. Choose from: ${Object.keys(SCENES).join(', ')}`)
  process.exit(1)
}

/** Runs in the page. The canvas can be read only in the task that drew it. */
function photograph(subject: Subject, quality: number) {
  subject.draw()
  const [canvas] = document.getElementsByTagName('canvas')
  return canvas.toDataURL('image/webp', quality).split(',')[1]
}

mkdirSync(folder, { recursive: true })
const harness = await startBrowser()

async function takePicture<App extends Subject>(
  name: string,
  app: string,
  scene: (subject: App) => void,
  settings = {},
) {
  // A page for each, because the occlusion map needs many frames to follow a new wind.
  const tab = await harness.open(`/apps/${app}/index.html?manual&bare`, SIZE)
  const subject = await tab.page.waitForFunction<App>(`window.${app}`, null, { timeout: 180_000 })
  await subject.evaluate((subject, settings) => subject.set(settings), settings)
  await subject.evaluate(scene)
  const bytes = Buffer.from(await subject.evaluate(photograph, WEBP_QUALITY), 'base64')
  if (tab.errors.length > 0) throw new Error(tab.errors[0])
  const path = join(folder, `${name}.webp`)
  writeFileSync(path, bytes)
  console.log(`${path} (${Math.round(bytes.length / 1000)} kB)`)
  await tab.close()
}

try {
  for (const name of names) {
    if (name in DEMO_SCENES) await takePicture(name, 'demo', DEMO_SCENES[name], { quality: 'high' })
    else await takePicture(name, 'viewer', VIEWER_SCENES[name])
  }
} finally {
  await harness.close()
}
