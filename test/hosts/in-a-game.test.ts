import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { expectNear } from '../render/picture'
import { startBrowser } from '../support/browser.mjs'
import { countDifferences, toPicture } from './picture'
import { square } from './scenes'

let harness: Awaited<ReturnType<typeof startBrowser>>
let tab: Awaited<ReturnType<typeof harness.open>>
beforeAll(async () => {
  harness = await startBrowser()
  tab = await harness.open('/test/hosts/in-a-game.page.ts')
})
afterAll(() => harness.close())
afterEach(() => expect(tab.errors.splice(0)).toEqual([]))

const draw = async (host, scene) => toPicture(await tab.call('draw', host, scene))
const frames = async (...args) => (await tab.call(...args)).map(toPicture)
const middle = ({ box: [left, top, width, height] }) => [left + width / 2, top + height / 2]
/** A texture that fills its square to the very edge. */
const GREY = { look: { texture: 'grey' } }

describe.each(['pixi2d', 'pixi7', 'three'])('in %s', (host) => {
  test('emitters of one effect differ in scale and tint, in one draw call', async () => {
    const emitters = [
      square([20, 48, 0], GREY, { scale: 0.5, tint: '#f00' }),
      square([64, 48, 0], GREY, { scale: 2, tint: 0x00ffff }),
    ]
    const picture = await draw(host, { emitters })
    expectNear([picture.at(20, 48), picture.at(64, 48)].flat(), [128, 0, 0, 0, 128, 128], 1)
    expect([picture.lit.length, picture.drawCalls]).toEqual([10 * 10 + 40 * 40, 1])
  })

  test('a scale and a tint that the game writes show after the next step', async () => {
    const [before, after] = await frames('writeInstance', host, square([48, 48, 0], GREY))
    expect([before.box, after.box]).toEqual([
      [38, 38, 20, 20],
      [28, 28, 40, 40],
    ])
    expectNear(after.at(48, 48), [128, 0, 128], 1)
  })

  test('between fixed steps, a particle glides from its last place to its present one', async () => {
    // 20 pixels a step.
    const emitters = [square([0, 48, 0], { ...GREY, velocity: [600, 0, 0] })]
    const pictures = await frames('interpolate', host, { emitters, steps: 3 }, [0, 0.25, 0.5, 1])
    const places = pictures.map((picture) => middle(picture)[0])
    expectNear(places, [40, 45, 50, 60], 0.5)
  })

  test('an emitter follows a nested object with no lag, and ends when that goes', async () => {
    const effect = { ...GREY, rate: 60, lifetime: 0.5, size: 4, space: 'local' }
    const poses = [
      [10, 20, 0],
      [50, 30, Math.PI / 2],
      [70, 80, Math.PI],
    ]
    const parent = host === 'three' ? { position: [7, -3, 0] } : { x: 7, y: -3 }
    const pictures = await frames('followRig', host, { parent }, effect, poses)
    expect(pictures.pop().lit).toEqual([])
    expectNear(pictures.flatMap(middle), [30, 20, 50, 50, 50, 80], 0.5)
  })

  test.each(['resetWorld', 'disposeParticles'])(
    'a view goes on working after %s',
    async (ending) => {
      const levels = [square([20, 20, 0], GREY), square([70, 70, 0], GREY)]
      const [first, between, second] = await frames('changeLevel', host, ending, ...levels)
      expect([first.box, between.lit, second.box]).toEqual([[10, 10, 20, 20], [], [60, 60, 20, 20]])
    },
  )

  test('nothing moves when the origin is shifted', async () => {
    const spray = { rate: 60, speed: [20, 60], spread: 180, size: 4 }
    const looks = [{}, { type: 'ribbon' }, { type: 'streak', exposure: 0.1 }]
    const emitters = looks.map((look) => [{ ...spray, look }, [48, 48, 0]])
    const [before, after] = await frames('shift', host, { emitters, steps: 20 }, [5000, -300])
    expect(before.lit.length).toBeGreaterThan(500)
    expect(countDifferences(before, after)).toBeLessThan(5)
  })
})

describe('among the habits of three.js', () => {
  const eye = { position: [0, 0, 10], target: [0, 0, 0], fov: 90 }
  const wall = { position: [0, 0, 0], size: 30, color: '#000000' }

  test('a view that is disposed of draws again once it is added again', async () => {
    const [first, disposed, again] = await frames('disposeAndAdd', {
      emitters: [square([48, 48, 0], GREY)],
    })
    expect([first.box, disposed.lit]).toEqual([[38, 38, 20, 20], []])
    expect(countDifferences(again, first, 0)).toBe(0)
  })

  test("code that walks the scene finds only the game's own mesh", async () => {
    const emitters = [['firePreset', [0, 0, 1]]]
    const scene = { eye, emitters, squares: [wall], weather: { rain: 20 }, steps: 10 }
    const found = await tab.call('walkScene', scene)
    expect(found).toMatchObject({ meshes: 1, triangles: 2, size: [30, 30, 0], loadedMeshes: 1 })
    expect(found.drawCalls).toBeGreaterThan(3)
    expect(found.addedJson).toBeLessThan(1000)
  })

  test.each(['plane', 'viewPlane'])('a clipping %s cuts particles', async (kind) => {
    // 4.8 pixels a metre. What is right of x = 1.25 is cut.
    const emitters = [square([0, 0, 0], { ...GREY, size: 5 })]
    const picture = await draw('three', { eye, emitters, [kind]: [-1, 0, 0, 1.25] })
    expect(picture.box).toEqual([36, 36, 18, 24])
  })

  test.each(['ACESFilmicToneMapping', 'AgXToneMapping'])(
    'sparks stay orange under %s, and follow its exposure',
    async (toneMapping) => {
      const scene = { eye, emitters: [['sparksPreset', [0, -2, 6]]], steps: 45 }
      const total = async (output) => {
        const { lit, at } = await draw('three', { ...scene, output })
        return [0, 1, 2].map((i) => lit.reduce((sum, place) => sum + at(...place)[i], 0))
      }
      const [plain, mapped] = [await total({}), await total({ toneMapping })]
      expect(plain[2] / plain[0]).toBeLessThan(0.6)
      for (const i of [1, 2]) expect(mapped[i] / mapped[0]).toBeCloseTo(plain[i] / plain[0], 1)
      expect((await total({ toneMapping, exposure: 0.1 }))[0]).toBeLessThan(mapped[0] / 2)
    },
  )

  // A quarter of white: 64 if it is blended in sRGB on the canvas, 137 if in linear light.
  test.each([
    ['on the canvas', {}, 64],
    ['with antialiasing and a stencil', { renderer: { antialias: true, stencil: true } }, 64],
    ['with logarithmic depth', { renderer: { logarithmicDepthBuffer: true } }, 64],
    ['with reversed depth', { renderer: { reversedDepthBuffer: true } }, 64],
    ['in a composer', { composer: {} }, 137],
    ['in a multisampled composer', { composer: { samples: 4 } }, 137],
    ["given the composer's own depth texture", { composer: { sharesDepth: true }, view: {} }, 137],
  ])('soft particles take one option %s', async (_, settings, grey) => {
    const emitters = [square([0, 0, 1], { size: 4, look: { softness: 4 } })]
    const scene = { eye, emitters, squares: [wall], view: { softParticles: true }, ...settings }
    expectNear((await draw('three', scene)).at(48, 48), [grey, grey, grey])
  })

  test('a private part that a later three.js has dropped is named', async () => {
    const message = await tab.call('hideGlTextures', { emitters: [square([48, 48, 0])] })
    expect(message).toMatch(/three: __webglTexture.*update Mizzle/)
  })
})
