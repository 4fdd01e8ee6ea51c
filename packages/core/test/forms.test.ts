import { addComponent, addEntity } from 'bitecs'
import {
  addCollider,
  addEmitter,
  countParticles,
  loadEffect,
  particleComponents,
  raycast,
  saveEffect,
  stepParticles,
  teleport,
} from 'mizzle'
import { Color, Euler, Mesh, Quaternion, Texture, Vector3 } from 'three'
import { describe, expect, test, vi } from 'vitest'
import { burst, distance, errorOf, newborn, newWorld, particles, run } from './scene'

// Pixi reads the browser's name as it loads.
vi.stubGlobal('navigator', { userAgent: '' })
const PIXI = await import('pixi.js')

const TURN = new Euler(0.3, 1.1, -0.7, 'XYZ')
const QUATERNION = new Quaternion().setFromEuler(TURN)
const ARM = burst(1, { offset: [1, 2, 3] })
/** Where three.js puts the end of the arm. */
const tipAt = (turn) => new Vector3(1, 2, 3).applyQuaternion(turn).add({ x: 5, y: 6, z: 7 })

test.each([
  [{ x: 1, y: 2, z: 3 }, 3],
  [new Vector3(1, 2, 3), 3],
  [new Float32Array([1, 2, 3]), 3],
  [new PIXI.Point(1, 2), 0],
  [new PIXI.Container({ x: 1, y: 2 }).position, 0],
])('a point is taken in form %#', (point, z) => {
  const [p] = newborn(1, { offset: point, velocity: point }, { position: point })
  expect([p.x, p.y, p.z, p.vx, p.vy, p.vz].map(Math.round)).toEqual([2, 4, 2 * z, 1, 2, z])

  const world = newWorld()
  const ball = addCollider(world, { type: 'sphere', radius: 1, center: point })
  const hit = { distance: 0, collider: 0, point: new Vector3(), normal: new Vector3() }
  raycast(world, { x: 1, y: 9, z }, point, hit)
  expect(hit.point.distanceTo({ x: 1, y: 3, z })).toBeLessThan(1e-9)
  teleport(world, ball, point)
  expect(particleComponents(world).Position.y[ball]).toBe(2)
})

test.each([
  0xff8800,
  '#f80',
  '#F80F',
  { r: 1, g: 136 / 255, b: 0 },
  new Color('#ff8800'),
  new PIXI.Color('#ff8800'),
])('a colour is taken in form %#', (colour) => {
  const [{ r, g, b, a }] = newborn(1, { colour })
  expect([r, g, b, a].map((part) => Math.round(255 * part))).toEqual([255, 136, 0, 255])
  const saved = loadEffect(
    saveEffect({ colour: [colour, 0], look: { colourOverLife: [[0, colour]] } }),
  )
  expect(saved.colour).toEqual([expect.stringMatching(/^#ff8800/i), '#000000'])
})

test.each([TURN, QUATERNION, QUATERNION.toArray(), QUATERNION.toJSON()])(
  'a turn is taken in form %#',
  (rotation) => {
    const [p] = newborn(1, ARM, { position: [5, 6, 7], rotation })
    expect(distance(p, tipAt(QUATERNION))).toBeLessThan(1e-4)
  },
)

test('a quaternion that points straight up or down loses nothing', () => {
  for (const pitch of [Math.PI / 2, -Math.PI / 2]) {
    const rotation = new Quaternion().setFromEuler(new Euler(pitch, 0.4, 0.9, 'YXZ'))
    const [p] = newborn(1, ARM, { position: [5, 6, 7], rotation })
    expect(distance(p, tipAt(rotation))).toBeLessThan(1e-4)
  }
})

test.each([
  [{ position: new Mesh() }, {}, /options.position is a three.js Mesh/],
  [{ attachTo: new Mesh() }, {}, /options.attachTo is a three.js Mesh.*view.track/],
  [{ attachTo: new PIXI.Sprite() }, {}, /a Pixi container.*view.track/],
  [{ position: QUATERNION }, {}, /a three.js Quaternion/],
  [{}, { gravity: new Mesh() }, /effect.gravity is a three.js Mesh/],
  [{}, { look: { texture: new Texture() } }, /effect.look.texture is a three.js Texture/],
  [{}, { look: { texture: PIXI.Texture.WHITE } }, /effect.look.texture is a Pixi Texture/],
  [{ position: { x: 1, y: 2, Z: 3 } }, {}, /options.position/],
])("a host's object in the wrong place is named (%#)", (options, effect, message) => {
  expect(errorOf(() => addEmitter(newWorld(), effect, options)).message).toMatch(message)
})

describe("an emitter follows a game's own components", () => {
  const columns = (values) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, [0, value]]))
  const { x, y, z, w } = QUATERNION
  const aboutZ = new Quaternion().setFromEuler(new Euler(0, 0, 0.5))
  const inRadians = { rotationUnit: 'radians' }

  describe.each([
    ['arrays', () => columns({ x: 5, y: 6, z: 7 })],
    ['vectors', () => [undefined, new Vector3(5, 6, 7)]],
    ['lists', () => [undefined, [5, 6, 7]]],
  ])('with a Position of %s', (_, createPosition) => {
    test.each([
      ['the parts of a quaternion', columns({ x, y, z, w }), {}, QUATERNION],
      ['quaternions', [undefined, QUATERNION], {}, QUATERNION],
      ['Eulers', [undefined, TURN], {}, QUATERNION],
      [
        'radians',
        columns({ x: TURN.x, y: TURN.y, z: TURN.z }),
        { ...inRadians, rotationOrder: 'XYZ' },
        QUATERNION,
      ],
      ['one angle', columns({ angle: 0.5 }), inRadians, aboutZ],
      ['degrees', columns({ z: 90 / Math.PI }), { rotationUnit: 'degrees' }, aboutZ],
    ])('and a Rotation of %s', (_, Rotation, convention, turn) => {
      const Position = createPosition()
      const world = newWorld({ Position, Rotation, ...convention })
      const car = addEntity(world, Position)
      addComponent(world, car, Rotation)
      addEmitter(world, ARM, { attachTo: car })
      stepParticles(world, 0.01)
      expect(distance(particles(world)[0], tipAt(turn))).toBeLessThan(1e-4)
    })
  })

  test('but does not guess the unit of its angles', () => {
    expect(errorOf(() => newWorld({ Rotation: { y: [] } })).field).toBe('options.rotationUnit')
  })
})

test('a function is followed in the same step, until it gives nothing', () => {
  const world = newWorld()
  let pose = { position: [0, 0, 0], rotation: [0, 0, 0] }
  const attachTo = () => pose
  addEmitter(world, { ...ARM, rate: 1, lifetime: 0.3, space: 'local' }, { attachTo })
  const shield = addCollider(world, { type: 'sphere', radius: 1 }, { attachTo })
  stepParticles(world, 0.1)
  pose = { position: new Vector3(5, 6, 7), rotation: QUATERNION }
  stepParticles(world, 0.1)
  expect(distance(particles(world)[0], tipAt(QUATERNION))).toBeLessThan(1e-4)
  expect(particleComponents(world).Position.z[shield]).toBe(7)
  pose = undefined
  run(world, 1)
  expect([countParticles(world), raycast(world, [5, 9, 7], [5, 6, 7])]).toEqual([0, false])
})
