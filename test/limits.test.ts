import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { contrast, openDemo } from './demo/play'
import { toPicture } from './hosts/picture'
import { startBrowser } from './support/browser.mjs'
import { leastWebGl } from './support/least-webgl.mjs'

const before = (page) => page.addInitScript(leastWebGl)

let harness: Awaited<ReturnType<typeof startBrowser>>
beforeAll(async () => {
  harness = await startBrowser()
})
afterAll(() => harness?.close())

const longestCurve = (value) => Array.from({ length: 16 }, (_, i) => [i / 15, value])
/** The most uniforms that a look can have. */
const HEAVIEST = {
  lit: true,
  colourOverLife: longestCurve([1, 1, 1, 1]),
  alphaOverLife: longestCurve(1),
  sizeOverLife: longestCurve(1),
  distanceFade: { far: [100, 200] },
}
const LOOKS = [
  { type: 'billboard', texture: 'smoke', softness: 1, groundFade: 1, cloudShading: 0.5 },
  { type: 'point' },
  { type: 'streak' },
  {
    type: 'mesh',
    align: 'upright',
    positions: [-1, -1, 0, 1, -1, 0, 0, 1, 0],
    indices: Array.from({ length: 512 * 3 }, (_, i) => i % 3),
  },
  { type: 'ribbon', points: 32, texture: 'square' },
  { type: 'strand', segments: 32, sway: 1, texture: 'square' },
]

describe('on the least WebGL2 that a device may offer', () => {
  let tab: Awaited<ReturnType<typeof harness.open>>
  beforeAll(async () => {
    tab = await harness.open('/test/limits.page.ts', { before })
  })
  afterEach(() => expect(tab.errors.splice(0)).toEqual([]))
  afterAll(() => tab?.close())

  test('what goes beyond it is noticed', async () => {
    await tab.page.evaluate(() => {
      const gl = new OffscreenCanvas(1, 1).getContext('webgl2')
      gl.bindTexture(gl.TEXTURE_2D, gl.createTexture())
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.R8, 2049, 1)
      const program = gl.createProgram()
      for (const [type, source] of [
        [gl.VERTEX_SHADER, 'uniform vec4 u[257]; void main() { gl_Position = u[gl_VertexID]; }'],
        [gl.FRAGMENT_SHADER, 'void main() {}'],
      ]) {
        const shader = gl.createShader(type)
        gl.shaderSource(shader, `#version 300 es\n${source}`)
        gl.compileShader(shader)
        gl.attachShader(program, shader)
      }
      gl.linkProgram(program)
    })
    expect(tab.errors.splice(0).join()).toMatch(/MAX_TEXTURE_SIZE.*MAX_VERTEX_UNIFORM_VECTORS/)
  })

  test.each(LOOKS)('the heaviest $type is drawn', async (look) => {
    const effect = { size: 8, speed: 20, look: { ...HEAVIEST, ...look } }
    const emitters = [{ effect, rows: [{}] }]
    const { lit } = await tab.call('drawParticles', { emitters, steps: [0.1, 0.1, 0.1] })
    expect(lit).toBeGreaterThan(0.002)
  })

  test('more particles than a texture holds take a second draw', async () => {
    const effect = { lifetime: 1, bursts: [{ time: 0, count: 470_000 }], look: { type: 'point' } }
    // Of no size, as only the uploads matter.
    const emitters = [{ effect: { ...effect, size: 0 } }]
    expect((await tab.call('drawParticles', { emitters })).drawCalls).toBe(2)
  })

  test.each([
    ['terrain, sky and lamps', { terrain: true, sky: true }, 0.99],
    ['lying snow', {}, 0.4],
  ])('weather is drawn with %s', async (_, drawing, least) => {
    const { lit } = await tab.call('drawWeather', {
      conditions: { rain: 2, snow: 4, hail: 1, temperature: -3 },
      drawing: { ...drawing, farSpecks: 100 },
      options: { budget: 300 },
      environment: { lights: [{ position: [0, 3, -5] }] },
      boxes: [{ center: [0, 0.5, -5], size: [1, 1, 1] }],
      slope: [0, 0],
      groundSeconds: 3600,
      size: [32, 32],
    })
    expect(lit).toBeGreaterThan(least)
  })
})

test('the other hosts draw on it', async () => {
  const tab = await harness.open('/test/hosts/hosts.page.ts', { before })
  const spot = { bursts: [{ count: 1 }], size: 20, look: { texture: 'square' } }
  const flat = await tab.call('draw', 'pixi7', { emitters: [[spot, [48, 48, 0]]] })
  const deep = await tab.call('draw', 'three', {
    weather: { rain: 5 },
    budget: 300,
    drawing: { terrain: { colour: '#ffffff' }, farSpecks: 100 },
    eye: { position: [0, 2, 0], target: [0, 0, -1] },
  })
  expect(toPicture(flat).at(48, 48)[0]).toBe(255)
  expect(toPicture(deep).at(48, 48)[0]).toBeGreaterThan(30)
  expect(tab.errors).toEqual([])
  await tab.close()
})

test("the demo's top tier is drawn on it, in a window wider than a texture", async () => {
  const tab = await openDemo(harness, '', { before, width: 2100, height: 40 })
  await tab.set({ quality: 'high' })
  await tab.step(0.1)
  expect(contrast(await tab.picture())).toBeGreaterThan(5)
  expect(tab.errors).toEqual([])
})
