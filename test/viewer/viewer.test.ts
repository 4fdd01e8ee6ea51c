import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { startBrowser } from '../support/browser.mjs'
import { redPng, toGlb, yard } from './models'

type Files = Record<string, Buffer | string | object>
/** The page's stage. */
declare const viewer

let harness
let tab
let page
const requests: string[] = []

beforeAll(async () => {
  harness = await startBrowser()
  tab = await harness.open('/apps/viewer/index.html?manual', {
    width: 360,
    height: 640,
    hasTouch: true,
  })
  page = tab.page
  await page.waitForFunction('window.viewer')
  page.on('request', (request) => requests.push(request.url()))
  await page.getByText('Weather and model').tap()
})
afterEach(() => {
  const isExpected = (error: string) => error.includes("Couldn't load texture")
  expect(tab.errors.splice(0).filter((error) => !isExpected(error))).toEqual([])
})
afterAll(() => harness?.close())

const toBytes = (content: Files[string]): Buffer =>
  Buffer.isBuffer(content)
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content))

async function outcome(): Promise<string> {
  await page.waitForFunction(() => document.getElementById('message').dataset.kind !== 'busy')
  return page.textContent('#message-text')
}

async function drop(files: Files): Promise<string> {
  const list = Object.entries(files).map(([name, content]) => [name, [...toBytes(content)]])
  await page.evaluate((list) => {
    const dataTransfer = new DataTransfer()
    for (const [name, bytes] of list)
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name))
    dispatchEvent(new DragEvent('drop', { dataTransfer }))
  }, list)
  return outcome()
}

async function pickFolder(files: Files): Promise<string> {
  const folder = fs.mkdtempSync(join(tmpdir(), 'mizzle-viewer-'))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true })
    fs.writeFileSync(join(folder, name), toBytes(content))
  }
  await page.evaluate(() => document.getElementById('message-text').replaceChildren())
  await page.setInputFiles('#folder', folder)
  await page.waitForFunction(() => document.getElementById('message-text').textContent)
  return outcome()
}

async function type(label: string, value: string): Promise<void> {
  const field = page.locator(`input[aria-label="${label}"]`)
  await field.fill(value)
  await field.press('Enter')
}

/** Millimetres of snow at a point. The script is text, as Vitest would rewrite an `import()`. */
const snowAt = (point: number[]): Promise<number> =>
  page.evaluate(`import('/@id/mizzle/weather').then(
    ({ sampleSurface }) => 1000 * sampleSurface(viewer.weather.world, [${point}]).snowDepth)`)

const modelId = (): Promise<string> => page.evaluate(() => viewer.model.root.uuid)

async function walk(key: string, seconds: number): Promise<{ x: number; y: number; z: number }> {
  await page.keyboard.down(key)
  await page.evaluate((seconds) => {
    for (let time = 0; time < seconds; time += 0.1) viewer.cameras.update(0.1)
  }, seconds)
  await page.keyboard.up(key)
  return page.evaluate(() => ({ ...viewer.camera.position }))
}

test('it opens on the hamlet, with a panel that fits a phone', async () => {
  expect(await page.inputValue('#models')).toBe('hamlet')
  expect(await snowAt([14, 0, -6])).toBeGreaterThan(50)
  const widths = await page.$eval('#panel', (panel) => [panel.scrollWidth, panel.offsetWidth])
  expect(widths[0]).toBeLessThanOrEqual(widths[1])
  expect(widths[1]).toBe(360)
})

test('the walker crosses the bridge and climbs the church steps', async () => {
  await page.getByRole('button', { name: 'Walk' }).tap()
  // It starts facing the square, and is turned due east with the mouse.
  const heading = await page.evaluate(() => {
    viewer.cameras.update(0)
    return viewer.camera.rotation.clone().reorder('YXZ').y
  })
  await page.mouse.move(100, 150)
  await page.mouse.down()
  await page.mouse.move(100 + (heading + Math.PI / 2) / 0.004, 150)
  await page.mouse.up()
  expect((await walk('KeyW', 5.4)).y).toBeCloseTo(1.7 + 1.65, 1)
  await walk('KeyW', 9.6)
  await walk('KeyA', 2.9)
  expect((await walk('KeyW', 3)).y).toBeCloseTo(2.4 + 1.65, 1)
})

describe('a dropped model', () => {
  // The viewer stands the yard's underside at y = 0, so its floor is at y = 1.
  const [OPEN, COVERED] = [
    [-10, 1, 10],
    [10, 1, 10],
  ]

  test('gets snow in the open, for as long as the panel says, and none under its roof', async () => {
    expect(await drop({ '<b>yard.glb': toGlb(yard()) })).toBe(
      'Showing “<b>yard.glb”. One unit is taken to be 1 m.',
    )
    expect(await page.locator('b').count()).toBe(0)
    const fourHours = await snowAt(OPEN)
    expect(fourHours).toBeGreaterThan(50)
    expect(await snowAt(COVERED)).toBe(0)
    await type('Falling for, h', '1')
    await expect
      .poll(async () => (await snowAt(OPEN)) / fourHours, { timeout: 20_000 })
      .toBeCloseTo(0.25, 1)
  })

  test('can be walked on, up a step, along a wall and as far as its edge', async () => {
    await page.evaluate(() => viewer.show(viewer.model, { scale: 1, up: 'y', hasGround: false }))
    await page.getByRole('button', { name: 'Walk' }).tap()
    expect((await walk('KeyW', 0.1)).y).toBeCloseTo(1 + 1.65, 2)
    const end = await walk('KeyW', 40)
    expect(end.y).toBeCloseTo(1.3 + 1.65, 2)
    expect(end.z).toBeGreaterThan(-7.9)
    expect(end.z).toBeLessThan(-7.3)
    expect(end.x).toBeCloseTo(20, 0)
  })

  test('has its weather, scale and up axis in the three lines', async () => {
    await page.getByRole('button', { name: 'Fog' }).tap()
    await type('Metres in a unit', '0.5')
    await page.getByLabel('Up axis').selectOption('Z')
    expect((await page.textContent('#code')).split('\n')[3]).toBe(
      'const weather = new SceneWeather(scene, camera, { wind: { speed: 0.5, from: 250 }, ' +
        "visibility: 100, temperature: 5 }, { unitsPerMetre: 2, up: 'z' })",
    )
  })

  test('finds its loose files by name, is drawn, and is freed when it is replaced', async () => {
    const { json, binary } = yard('data/My%20Yard.bin', `${harness.url}/art/red.png`)
    const files = {
      'yard.gltf': `\uFEFF${JSON.stringify(json)}`,
      'my yard.BIN': binary,
      'red.png': redPng(),
    }
    expect(await drop(files)).toContain('Showing')
    const drawn = await page.evaluate(() => {
      viewer.resize(32, 32, 1)
      viewer.step(0)
      viewer.draw()
      const gl = viewer.renderer.getContext()
      const pixel = new Uint8Array(4)
      gl.readPixels(16, 14, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel)
      const { geometry, material } = viewer.model.root.getObjectByProperty('isMesh', true)
      viewer.kept = new Set([geometry, material, material.map])
      for (const part of viewer.kept)
        part.addEventListener('dispose', () => viewer.kept.delete(part))
      viewer.image = material.map.image
      return [...pixel]
    })
    expect(drawn[0]).toBeGreaterThan(drawn[1] + 20)
    await drop({ 'yard.glb': toGlb(yard()) })
    // Drawing again must not touch the freed image, which would be a WebGL error.
    await page.evaluate(() => viewer.draw())
    expect(await page.evaluate(() => [viewer.kept.size, viewer.image.width])).toEqual([0, 0])
  })
})

test.each([
  [0.02, 10],
  [200, 0.01],
])('a yard at %f times life size is taken to have %f m in a unit', async (times, metres) => {
  const { json, binary } = yard()
  const nodes = [...json.nodes, { children: json.scenes[0].nodes, scale: [times, times, times] }]
  const scaled = { ...json, nodes, scenes: [{ nodes: [nodes.length - 1] }] }
  expect(await drop({ 'a.glb': toGlb({ json: scaled, binary }) })).toContain(`to be ${metres} m.`)
})

test('a folder shows its models side by side or alone, and names one that is bad', async () => {
  const { json, binary } = yard('yard.bin', '../red.png')
  const message = await pickFolder({
    'a/yard.gltf': json,
    'a/yard.bin': binary,
    'b/yard.gltf': json,
    'b/yard.bin': binary.subarray(8),
    'c/yard.glb': toGlb(yard()),
    'red.png': redPng(),
  })
  expect(message).toMatch(/2 of 3 models.*b\/yard.gltf.*“yard.bin” is cut short: it has 712 of 720/)
  await page.selectOption('#models', { index: 4 })
  expect(await outcome()).toMatch(/Showing “.*c\/yard.glb”/)
})

describe('the scene stays, and the message names the cause, for', () => {
  const { json, binary } = yard('yard.bin')
  const changed = (changes: object): Files => ({
    'a.gltf': { ...json, ...changes },
    'yard.bin': binary,
  })
  test.each<[string, Files]>([
    ['“a.fbx” is not a .glb or .gltf', { 'a.fbx': 'x' }],
    ['It is empty', { 'a.glb': '' }],
    ['Git LFS', { 'a.glb': 'version https://git-lfs.github.com/spec/v1' }],
    ['cut short: it has 900 of', { 'a.glb': toGlb(yard()).subarray(0, 900) }],
    ['JSON is damaged or cut short', { 'a.gltf': JSON.stringify(json).slice(0, 99) }],
    ['“yard.bin”, which is missing', { 'a.gltf': json }],
    ['image “a.png” is damaged', { 'a.glb': toGlb(yard(undefined, 'a.png')), 'a.png': 'x' }],
    ['not glTF 2', changed({ asset: { version: '1.0' } })],
    ['extension ACME_hair', changed({ extensionsRequired: ['ACME_hair'] })],
    ['its own ancestor', changed({ nodes: [{ children: [1] }, { children: [0] }] })],
    ['no meshes', changed({ scenes: [{ nodes: [] }] })],
    ['too large: 8,000,000 triangles', changed({ accessors: [{ count: 6e6 }] })],
    [
      'userData.weather',
      changed({ nodes: json.nodes.map((node) => ({ ...node, extras: { weather: 'x' } })) }),
    ],
  ])('%s', async (cause, files) => {
    const before = await modelId()
    expect(await drop(files)).toContain(cause)
    expect(await modelId()).toBe(before)
  })
})

test('an address in a dropped file is never fetched', async () => {
  const { json } = yard(`${harness.url}/yard.bin`)
  expect(await drop({ 'a.gltf': json })).toContain('fetches nothing')
  expect(requests.filter((url) => /red\.png|yard\.bin/.test(url))).toEqual([])
  expect(requests.some((url) => url.startsWith('blob:'))).toBe(true)
})
