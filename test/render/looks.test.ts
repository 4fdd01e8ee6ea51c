import * as mizzle from 'mizzle'
import { builtInTextures } from 'mizzle/three'
import { describe, expect, test } from 'vitest'
import { at, square, usePage } from './page-driver'
import { difference, expectNear } from './picture'

const { draw, drawRows, picture, pictures } = usePage()
const aged = (age) => [{ Lifetime: { age } }]
const moving = (x, y = 0, z = 0) => [{ Velocity: { x, y, z } }]
const [RED, GREEN, BLUE, YELLOW] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
]

describe('billboards', () => {
  test('lie where perspective puts them, at their size', async () => {
    const near = await drawRows(square(), [at(10, -6)])
    const far = await drawRows(square(), [at(10, -6, -32)])
    expectNear([...near.centre, ...near.size], [10, -6, 16, 16], 0.01)
    expectNear([...far.centre, ...far.size], [5, -3, 8, 8], 0.01)
  })

  test.each(['billboard', 'point'])('a %s is a soft round spot', async (type) => {
    const spot = await drawRows({ size: 20, look: { type } }, [at(4, 8)])
    // (1 − r²)² over a disc is a third of its area.
    expectNear(spot.total, (Math.PI * 100) / 3, 2)
    expectNear(spot.centre, [4, 8], 0.1)
  })

  test('take aspect and angle', async () => {
    expect((await drawRows(square({ aspect: 2 }))).size).toEqual([16, 32])
    const turned = await drawRows(square({ texture: 'quadrants' }, { angle: 90 }))
    expect([turned.at(-4, 4), turned.at(-4, -4)]).toEqual([GREEN, RED])
  })

  test('seen from 60° above, upright ones shorten by its cosine and flat ones by its sine', async () => {
    const fov = (2 * Math.atan(0.01) * 180) / Math.PI
    const camera = { position: [0, 1600 * Math.sqrt(3), 1600], fov, far: 5000 }
    const area = async (facing) =>
      (await drawRows(square({ facing }, { size: 32 }), [{}], { camera })).total / 32 ** 2
    const areas = [await area('view'), await area('upright'), await area('ground')]
    expectNear(areas, [1, 0.5, Math.sqrt(3) / 2], 0.02)
  })

  test("off the axis, 'camera' turns to the eye and 'view' does not", async () => {
    const width = async (facing) => (await drawRows(square({ facing }), [at(18)])).size[0]
    const [sin, cos] = [18 / Math.hypot(18, 32), 32 / Math.hypot(18, 32)]
    const edge = (side) => (32 * (18 + side * 8 * cos)) / (32 - side * 8 * sin)
    expectNear([await width('view'), await width('camera')], [16, edge(1) - edge(-1)], 1)
  })

  test('stretch along their velocity, but not when it is at the camera', async () => {
    const effect = square({ facing: 'velocity', stretch: 0.5 }, { size: 6 })
    expect((await drawRows(effect, moving(40))).size).toEqual([26, 6])
    expect((await drawRows(effect, moving(0, 0, 40))).size).toEqual([6, 6])
  })

  test('that tumble show half their area on the whole', async () => {
    const rows = Array.from({ length: 100 }, (_, i) => at((i % 10) * 6 - 27, (i / 10 - 5) * 5.9))
    const camera = { position: [0, 0, 1000], fov: (2 * Math.atan(0.032) * 180) / Math.PI }
    const { total } = await drawRows(square({ facing: 'tumble' }, { size: 5 }), rows, { camera })
    expectNear(total / (100 * 25), 0.5, 0.1)
  })
})

describe('curves', () => {
  test('set colour, alpha and size by the share of life', async () => {
    const effect = square({
      colourOverLife: [
        [0, '#ff0000'],
        [0.5, '#0000ff'],
      ],
      alphaOverLife: [
        [0.25, 1],
        [0.75, 0.5],
      ],
      sizeOverLife: [
        [0, 0],
        [0.5, 2],
        [1, 1],
      ],
    })
    const young = await drawRows(effect, aged(2.5))
    const old = await drawRows(effect, aged(7.5))
    expectNear([...young.at(0, 0), ...young.size], [128, 0, 128, 16, 16], 1)
    expectNear([...old.at(0, 0), ...old.size], [0, 0, 128, 24, 24], 1)
    expect((await drawRows(effect, aged(-1))).total).toBe(0)
  })

  test('stay at their start for a particle that lives for ever', async () => {
    const alphaOverLife = [
      [0, 0.5],
      [1, 0],
    ]
    const lasting = await drawRows(square({ alphaOverLife }, { lifetime: 'forever' }), aged(1e4))
    expectNear(lasting.at(0, 0)[0], 128)
  })

  test('distanceFade is half way at the middle of either band', async () => {
    for (const distanceFade of [{ near: [22, 42] }, { near: 3, far: [30, 34] }]) {
      expectNear((await drawRows(square({ distanceFade }))).at(0, 0)[0], 128)
    }
  })
})

describe('textures', () => {
  test("a user's is drawn the right way up, and a spritesheet frame alone", async () => {
    const whole = await drawRows(square({ texture: 'quadrants' }))
    const corners = [whole.at(-4, 4), whole.at(4, 4), whole.at(-4, -4), whole.at(4, -4)]
    expect(corners).toEqual([RED, GREEN, BLUE, YELLOW])
    const frame = await drawRows(square({ texture: 'blueFrame' }))
    expect([frame.at(-7, 7), frame.at(7, -7)]).toEqual([BLUE, BLUE])
  })

  test('the built-in ones all differ, and the disc has the area of one', async () => {
    const totals = []
    for (const texture of builtInTextures.filter((name) => name !== 'square')) {
      const { total, at } = await drawRows(square({ texture }, { size: 60 }))
      expect(at(-29, 29)).toEqual([0, 0, 0])
      expect(total).toBeGreaterThan(100)
      totals.push(Math.round(total))
    }
    expect(new Set(totals).size).toBe(7)
    expectNear(totals[0] / (Math.PI * 30 ** 2), 1, 0.05)
  })

  test.each([
    [{}, aged(3), GREEN],
    [{}, aged(10), YELLOW],
    [{ frames: 3 }, aged(9), BLUE],
    [{ cycles: 2 }, aged(5.5), RED],
    [{ play: 'random' }, [{ Random: { value: 0.6 }, Lifetime: { age: 9 } }], BLUE],
  ])('a flipbook of %j shows the right frame for %j', async (options, rows, colour) => {
    const flipbook = { columns: 2, rows: 2, ...options }
    const frame = await drawRows(square({ texture: 'quadrants', flipbook }), rows)
    expect([frame.at(-4, 4), frame.at(4, -4)]).toEqual([colour, colour])
  })
})

describe('streaks', () => {
  const effect = { size: 1, look: { type: 'streak' } }
  const environment = { exposure: 0.1 }

  test('trail behind for the exposure time', async () => {
    const streak = await drawRows(effect, moving(0, -200), { environment })
    expectNear([streak.size[1], ...streak.centre], [20, 0, 10], 2.5)
    const own = { ...effect, look: { type: 'streak', exposure: 0.05 } }
    expectNear((await drawRows(own, moving(0, -200), { environment })).centre, [0, 5], 0.1)
  })

  test('follow velocity relative to the camera', async () => {
    const more = { environment, camera: { velocity: [200, 0, 0] } }
    expectNear((await drawRows(effect, [{}], more)).centre, [10, 0], 0.1)
    expectNear((await drawRows(effect, moving(200), more)).centre, [0, 0], 0.1)
  })

  test('that start behind the camera stay on their own side', async () => {
    const rows = [{ ...at(4, 0, 16), Velocity: { z: -300 } }]
    const streak = await drawRows({ ...effect, size: 0.3 }, rows, { environment })
    expect(streak.at(30, 0)[0]).toBeGreaterThan(0)
    expect(streak.at(4, 0)[0] + streak.at(-20, 0)[0]).toBe(0)
  })
})

describe('particles under a pixel', () => {
  test.each([
    [{ type: 'billboard' }, 1 / 4],
    [{ type: 'billboard', texture: 'disc' }, (Math.PI / 4) * 0.98 ** 2],
    [{ type: 'point' }, 1 / 4],
    [{ type: 'streak' }, 1],
  ])('%j gives light by its area, wherever it falls', async (look, share) => {
    for (const [size, x, y] of [
      [0.9, 0, 0],
      [0.9, 0.5, 0.5],
      [0.9, 0.25, 0.625],
      [0.45, 0.125, 0],
    ]) {
      const { total } = await drawRows({ size, look }, [at(x, y)])
      expectNear(total, share * size ** 2, 0.015)
    }
  })
})

describe('meshes', () => {
  const arrow = { type: 'mesh', positions: [-0.25, 0, 0, 0.25, 0, 0, 0, 1, 0], indices: [0, 1, 2] }
  const solid = (look, layer) => ({ size: 24, ...layer, look: { ...arrow, ...look } })

  test('are scaled by size, and turned by angle or along their path', async () => {
    const upright = await drawRows(solid({ align: 'upright' }))
    expectNear([upright.total / 144, ...upright.centre], [1, 0, 8], 0.15)
    const turned = await drawRows(solid({ align: 'upright' }, { angle: 60 }))
    expectNear(turned.total / 144, 0.5, 0.05)
    expectNear((await drawRows(solid({ align: 'velocity' }), moving(-3))).centre, [-8, 0], 0.15)
    const tumbled = await drawRows(solid({ align: 'tumble' }))
    expect(difference(tumbled, await drawRows(solid({}, { angle: 70 })))).toBe(255)
  })

  test("are lit by Lambert's law", async () => {
    const sunDirection = [0, Math.sqrt(3), 1]
    const environment = { ambient: [0, 0, 0], sunColour: [1, 1, 1], sunDirection }
    const lit = await drawRows(solid({ align: 'upright', lit: true }), [{}], { environment })
    expectNear(lit.at(0, 4)[0], 255 * 0.5 ** (1 / 2.2))
  })

  const positions = [-0.5, 0.5, 0, 0.5, 0.5, 0, -0.5, -0.5, 0, 0.5, -0.5, 0]
  const card = (look) =>
    solid({ positions, indices: [0, 1, 2, 2, 1, 3], align: 'upright', ...look })
  const cornersOf = ({ at }) => [at(-6, 6), at(6, 6), at(-6, -6), at(6, -6)]

  test('take a texture over x and y, or by their uvs', async () => {
    const texture = 'quadrants'
    expect(cornersOf(await drawRows(card({ texture })))).toEqual([RED, GREEN, BLUE, YELLOW])
    const turned = await drawRows(card({ texture, uvs: [0, 1, 0, 0, 1, 1, 1, 0] }))
    expect(cornersOf(turned)).toEqual([BLUE, RED, YELLOW, GREEN])
  })

  test('play a flipbook, and are cut out by their texture', async () => {
    const played = card({ texture: 'quadrants', flipbook: { columns: 2, rows: 2 } })
    expect(cornersOf(await drawRows(played, aged(3)))).toEqual(Array(4).fill(GREEN))
    expectNear((await drawRows(card({ texture: 'disc' }))).total / (Math.PI * 12 ** 2), 1, 0.06)
  })

  test('hide one another by depth, with no sorting', async () => {
    const rows = [at(0, 0, 1, [1, 0, 0]), at(0, 0, 0, [0, 1, 0])]
    expect((await drawRows(solid({ align: 'upright', sort: 'none' }), rows)).at(0, 4)).toEqual(RED)
  })
})

describe('ribbons and strands', () => {
  const ribbon = (look, steps, motion = { velocity: [20, 0, 0] }) => {
    const band = { type: 'ribbon', points: 16, duration: 1, taper: 0, fade: 0, ...look }
    const effect = { size: 4, ...motion, look: band }
    return draw({ emitters: [{ effect, rows: [{}] }], steps: Array(steps).fill(1 / 60) })
  }

  test('a ribbon covers its duration of the path, at an even length', async () => {
    for (const steps of [75, 77, 78]) {
      const { total, centre } = await ribbon({}, steps)
      expectNear(total, 20 * 4, 8)
      expectNear(centre, [steps / 3 - 10, 0], 1)
    }
    expectNear((await ribbon({}, 30)).total, 10 * 4, 4)
  })

  test('a ribbon bends with the path', async () => {
    const arc = await ribbon({}, 60, { velocity: [24, 80, 0], gravity: [0, -160, 0] })
    expect([arc.at(12, 20)[0], arc.at(6, 15)[0], arc.at(12, 5)[0]]).toEqual([255, 255, 0])
  })

  test.each(['taper', 'fade'])('%s takes half of a ribbon, from the tail', async (key) => {
    const { total, centre } = await ribbon({ [key]: 1 }, 75)
    expectNear(total, 40, 4)
    expectNear(centre[0], 25 - 20 / 3, 1)
  })

  const strand = (look, layer, rows = [{}]) =>
    drawRows({ size: 3, ...layer, look: { type: 'strand', segments: 16, ...look } }, rows)

  test('a strand is the whole flight at once, with curves from root to tip', async () => {
    const colourOverLife = [
      [0, '#ff0000'],
      [1, '#0000ff'],
    ]
    const layer = { velocity: [12, 40, 0], gravity: [0, -40, 0] }
    const arc = await strand({ duration: 2, colourOverLife }, layer)
    expectNear(arc.at(12, 20), [122, 0, 133], 8)
    expectNear(arc.centre[0], 12, 1)
    expect((await strand({ duration: 2, segments: 1 }, layer)).at(12, 20)[0]).toBe(0)
  })

  test.each([[1], [[0.999, 1.001]]])('a strand feels drag of %j and wind', async (drag) => {
    const layer = { velocity: [30, 0, 0], drag, wind: [10, 0, 0] }
    expectNear((await strand({}, layer)).size[0], 10 + 20 * (1 - Math.exp(-1)), 1)
  })

  test('sway moves the tip and not the root', async () => {
    const swayed = await strand({ sway: 10 }, { velocity: [0, 24, 0] }, aged(0.9))
    expect([swayed.at(0, 1)[0], swayed.at(0, 22)[0]]).toEqual([255, 0])
  })
})

describe('shader hooks', () => {
  test("embers take their colour from their Heat, and an integer field's value", async () => {
    const vertex = `void hook(inout Particle p) {
      p.colour.rgb = vec3(Heat.kelvin / 1000.0, (Heat.kelvin - 1000.0) / 1000.0, Heat.kind / 5.0);
    }`
    const effect = square({ hook: 'embers' }, { components: { Heat: { kelvin: 0 } } })
    const rows = [
      { ...at(-12), Heat: { kelvin: 600, kind: 0 } },
      { ...at(12), Heat: { kelvin: 1400, kind: 1 } },
    ]
    const embers = await drawRows(effect, rows, { hooks: { embers: { vertex } } })
    expectNear([...embers.at(-12, 0), ...embers.at(12, 0)], [153, 0, 0, 255, 102, 51], 1)
  })

  test('read their uniforms at each render', async () => {
    const vertex = 'uniform vec3 uTint; void hook(inout Particle p) { p.colour.rgb = uTint; }'
    const spec = { emitters: [{ effect: square({ hook: 'tint' }), rows: [{}] }] }
    const frames = await pictures('drawWithUniform', { spec, vertex })
    expect(frames.map((frame) => frame.at(0, 0))).toEqual([RED, GREEN])
  })

  test('can bring a particle from outside the view, and shade its pixels', async () => {
    const hook = {
      vertex: 'void hook(inout Particle p) { p.position += p.velocity * p.age; }',
      fragment: 'vec4 hook(vec4 colour, vec2 uv) { return colour * step(0.5, uv.y); }',
    }
    const rows = [{ ...at(500), Velocity: { x: -245 }, Lifetime: { age: 2 } }]
    const half = await drawRows(square({ hook: 'hook' }), rows, { hooks: { hook } })
    expectNear([...half.centre, ...half.size], [10, -4, 16, 8], 0.01)
  })
})

const presets = Object.entries(mizzle).filter(([name]) => name.endsWith('Preset'))

test('there are twelve presets', () => {
  expect(presets).toHaveLength(12)
})

test.each(presets)('%s shows within half a second', async (_, effect) => {
  expect((await picture('drawPreset', effect)).total).toBeGreaterThan(0)
})
