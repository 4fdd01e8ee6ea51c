import { addComponent, addEntity, getAllEntities, removeEntity } from 'bitecs'
import fc from 'fast-check'
import {
  addCollider,
  addViewer,
  forEachTriangle,
  particleComponents,
  queryColliders,
  queryViewers,
  raycast,
  setViewer,
  stepParticles,
  teleport,
} from 'mizzle'
import { BoxGeometry, IcosahedronGeometry, PlaneGeometry, Triangle, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { colliderOf, hitOf, meshOf, quads, randomFrom, soup, threeHit } from './meshes'
import { errorOf, expectNear, newWorld, run } from './scene'

const FLOOR = quads([
  [-1, 0, -1],
  [-1, 0, 1],
  [1, 0, 1],
  [1, 0, -1],
])
const heightAt = (world, x, z) => hitOf(world, [x, 50, z], [x, -50, z])?.point[1]

/** Returns how many of the rays hit. */
function compareRays(world, meshes, { point }, count, reach) {
  let hits = 0
  for (let i = 0; i < count; i++) {
    const [from, to] = [point(reach), point(reach)]
    const expected = threeHit(meshes, from, to)
    const hit = hitOf(world, from, to)
    expect([hit !== undefined, raycast(world, from, to)]).toEqual([!!expected, !!expected])
    if (!expected) continue
    hits++
    expectNear(hit.distance, expected.distance, 1e-6)
    const normal = expected.face.normal.clone()
    normal.applyNormalMatrix(expected.object.normalMatrix.getNormalMatrix(expected.object.matrix))
    if (normal.dot(new Vector3(...to).sub(new Vector3(...from))) > 0) normal.negate()
    expect(normal.distanceTo(new Vector3(...hit.normal))).toBeLessThan(1e-6)
  }
  return hits
}

describe('rays against meshes', () => {
  const factor = fc.constantFrom(1, -1, 0.4, 2.5)
  const angle = fc.constantFrom(0, 0, 90, 31, -140)
  const placement = fc.record({
    center: fc.tuple(factor, factor, factor),
    rotation: fc.tuple(angle, angle, angle),
    scale: fc.oneof(factor, fc.tuple(factor, factor, factor)),
  })

  test('agree with three.js on any triangles, from the first moment on', () => {
    let hits = 0
    const counts = fc.constantFrom(1, 5, 40, 300, 2500)
    fc.assert(
      fc.property(fc.nat(), counts, placement, (seed, count, placed) => {
        const world = newWorld()
        const collider = { type: 'mesh', positions: soup(seed, count), ...placed }
        const meshes = [meshOf(collider)]
        const random = randomFrom(seed + 1)
        addCollider(world, collider)
        hits += compareRays(world, meshes, random, 12, 8)
        run(world, 0.1)
        hits += compareRays(world, meshes, random, 12, 8)
      }),
      { seed: 3, numRuns: 50 },
    )
    expect(hits).toBeGreaterThan(300)
  })

  test('agree with three.js on a dense model with one stray triangle far away', () => {
    const world = newWorld()
    const stray = [1e6, 0, 0, 1e6, 1, 0, 1e6, 0, 1]
    const twins = Array(1500).fill([0, 0, 0, 1, 0, 0, 0, 0, 1]).flat()
    const collider = { type: 'mesh', positions: [...stray, ...soup(1, 3000), ...twins] }
    addCollider(world, collider)
    run(world, 0.5)
    expect(compareRays(world, [meshOf(collider)], randomFrom(2), 100, 6)).toBeGreaterThan(50)
  })

  test.each([1e-3, 1, 1e4])('find no crack at any corner or edge of a ball of %f m', (scale) => {
    const world = newWorld()
    const ball = colliderOf(new IcosahedronGeometry(1, 3), { scale })
    addCollider(world, ball)
    const at = (i) => Array.from(ball.positions.subarray(3 * i, 3 * i + 3), (x) => x * scale)
    for (let i = 0; i < ball.positions.length / 3; i++) {
      const next = at(i % 3 === 2 ? i - 2 : i + 1)
      for (const target of [at(i), at(i).map((x, k) => (x + next[k]) / 2)]) {
        const outside = target.map((x) => 2 * x)
        expect(raycast(world, [0, 0, 0], outside) && raycast(world, outside, [0, 0, 0])).toBe(true)
      }
    }
  })

  test('follow any sequence of adding, moving and removing, among colliders of all sizes', () => {
    const command = fc.constantFrom('add', 'add', 'add', 'move', 'teleport', 'remove', 'step')
    const shapes = [colliderOf(new BoxGeometry()), { type: 'mesh', positions: soup(4, 20, 1) }]
    let hits = 0
    fc.assert(
      fc.property(fc.nat(), fc.array(command, { minLength: 150, maxLength: 200 }), (seed, list) => {
        const world = newWorld()
        const { Position } = particleComponents(world)
        const random = randomFrom(seed)
        const models = new Map()
        for (const [i, type] of list.entries()) {
          const entity = [...models.keys()][Math.floor(random.between(0, models.size))]
          const center = random.point(12)
          if (type === 'add') {
            const collider = { ...shapes[i % 2], center, scale: 10 ** random.between(-0.5, 1) }
            models.set(addCollider(world, collider), collider)
          } else if (type === 'step' || entity === undefined) {
            stepParticles(world, 0.01)
          } else if (type === 'remove') {
            removeEntity(world, entity)
            models.delete(entity)
          } else {
            models.get(entity).center = center
            if (type === 'teleport') teleport(world, entity, center)
            else [Position.x[entity], Position.y[entity], Position.z[entity]] = center
          }
        }
        stepParticles(world, 0.01)
        expect(queryColliders(world).map(({ entity }) => entity)).toEqual([...models.keys()])
        hits += compareRays(world, [...models.values()].map(meshOf), random, 60, 14)
      }),
      { seed: 8, numRuns: 15 },
    )
    expect(hits).toBeGreaterThan(300)
  })

  test('a filter chooses the colliders, and may cast rays of its own', () => {
    const world = newWorld()
    const [, middle] = [3, 2, 1].map((y) => addCollider(world, { ...FLOOR, center: [0, y, 0] }))
    const isCovered = ({ max }) => raycast(world, [0, max[1] + 0.1, 0], [0, 9, 0])
    expect(hitOf(world, [0, 5, 0], [0, 0, 0], isCovered).collider).toBe(middle)
    expect(raycast(world, [0, 5, 0], [0, 0, 0], undefined, () => false)).toBe(false)
    expect(errorOf(() => raycast(world, [0, 5, 0], [0, 0, 0], undefined, 1)).field).toBe('filter')
  })
})

describe('the arrays of a mesh', () => {
  test('may be refilled: each collider keeps what it was given', () => {
    const world = newWorld()
    const positions = Float32Array.from(FLOOR.positions)
    const indices = Uint16Array.of(0, 1, 2)
    const first = addCollider(world, { type: 'mesh', positions, indices })
    indices.set([3, 4, 5])
    addCollider(world, { type: 'mesh', positions, indices, center: [10, 0, 0] })
    for (let i = 1; i < positions.length; i += 3) positions[i] = 7
    addCollider(world, { type: 'mesh', positions, indices, center: [20, 0, 0] })
    positions.fill(NaN)
    const heights = (z) => [0, 10, 20].map((x) => heightAt(world, x, z))
    expect([heights(0.5), heights(-0.5)]).toEqual([
      [0, undefined, undefined],
      [undefined, 0, 7],
    ])
    removeEntity(world, first)
    expect(heights(-0.5)).toEqual([undefined, 0, 7])
  })

  test('are held once for all their placements', () => {
    const world = newWorld()
    const tile = colliderOf(new PlaneGeometry(1, 1, 100, 100))
    const before = process.memoryUsage().arrayBuffers
    for (let i = 0; i < 100; i++) addCollider(world, { ...tile, center: [i, 0, 0], scale: 1 + i })
    run(world, 1)
    const given = tile.positions.byteLength + tile.indices.byteLength
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(20 * given)
  })

  const three = [0, 0, 0, 1, 0, 0, 0, 0, 1]
  test.each([
    [{ positions: undefined }, 'collider.positions'],
    [{ positions: 'positions' }, 'collider.positions'],
    [{ positions: [] }, 'collider.positions.length'],
    [{ positions: three.slice(3) }, 'collider.positions.length'],
    [{ positions: [...three, 1], indices: [0, 1, 2] }, 'collider.positions.length'],
    [{ positions: { length: 9 * 8_000_001 } }, 'collider.positions.length'],
    [{ positions: Float32Array.from(three).fill(NaN, 4) }, 'collider.positions[4]'],
    [{ positions: [...three.slice(1), '1'] }, 'collider.positions[8]'],
    [{ positions: [...three.slice(1), 1e10] }, 'collider.positions[8]'],
    [{ indices: null }, 'collider.indices'],
    [{ indices: [0, 1] }, 'collider.indices.length'],
    [{ indices: { length: 3 * 8_000_001 } }, 'collider.indices.length'],
    [{ indices: [0, 1, 3] }, 'collider.indices[2]'],
    [{ indices: [0, 1.5, 2] }, 'collider.indices[1]'],
    [{ indices: Uint32Array.of(2 ** 32 - 1, 1, 2) }, 'collider.indices[0]'],
    [{ scale: [1, 0, 1] }, 'collider.scale'],
  ])('are refused when bad, and nothing changes: case %#', (fault, field) => {
    const world = newWorld()
    const error = errorOf(() => addCollider(world, { type: 'mesh', positions: three, ...fault }))
    expect(error.field).toBe(field)
    expect([queryColliders(world), getAllEntities(world)]).toEqual([[], []])
  })
})

describe('forEachTriangle', () => {
  function trianglesOf(collider, min = [-9, -Infinity, -9], max = [9, Infinity, 9], detail = 0) {
    const world = newWorld()
    const triangles = []
    const keep = (corners) =>
      triangles.push(new Triangle(...[0, 3, 6].map((at) => new Vector3().fromArray(corners, at))))
    forEachTriangle(world, addCollider(world, collider), min, max, keep, detail)
    return triangles
  }
  const sum = (list, of) => list.reduce((total, item) => total + of(item), 0)

  test.each([
    [{ type: 'box', size: [1, 2, 3], rotation: [10, 20, 30] }, 6],
    [{ type: 'sphere', radius: 2 }, (32 / 3) * Math.PI],
    [colliderOf(new BoxGeometry(1, 2, 3, 4, 4, 4), { rotation: [5, 0, 70] }), 6],
    [colliderOf(new BoxGeometry(), { scale: [-1, 2, 3] }), 6],
  ])('encloses the volume of a solid, wound outwards: case %#', (collider, volume) => {
    const triangles = trianglesOf({ ...collider, center: [1, 2, 3] })
    expectNear(sum(triangles, ({ a, b, c }) => a.dot(b.cross(c)) / 6) / volume, 1, 0.01)
  })

  const heights = Array.from({ length: 81 }, (_, i) => (i % 9) - 4)
  test.each([
    [{ type: 'plane', normal: [-1, 1, 0] }],
    [{ type: 'heightfield', size: [8, 8], columns: 9, rows: 9, heights }],
  ])('covers the box with the ground y = x, facing up: case %#', (collider) => {
    const triangles = trianglesOf(collider, [-4, -Infinity, -4], [4, Infinity, 4])
    const level = (triangle) => triangle.getArea() * triangle.getNormal(new Vector3()).y
    expectNear(sum(triangles, level), 64, 1e-6)
    for (const { a, b, c } of triangles) for (const p of [a, b, c]) expectNear(p.y, p.x, 1e-6)
  })

  test('gives only what is near the box, and less for less detail', () => {
    const floor = colliderOf(new PlaneGeometry(16, 16, 64, 64).rotateX(-Math.PI / 2))
    expect(trianglesOf(floor, [0.1, -1, 0.1], [0.9, 1, 0.9])).toHaveLength(32)
    expect(trianglesOf(floor, [0, 1, 0], [1, 2, 1])).toHaveLength(0)
    const coarse = trianglesOf(floor, undefined, undefined, 5)
    expect(coarse.length).toBeLessThan(64 * 64)
    expect(sum(coarse, (triangle) => triangle.getArea())).toBeGreaterThan(255.9)
  })

  test('refuses bad arguments', () => {
    const world = newWorld()
    const good = [addCollider(world, FLOOR), [0, 0, 0], [1, 1, 1], () => {}, 0]
    const bad = { entity: 99, min: [0, NaN, 0], max: [Infinity, 0, 0], visit: 1, detail: -1 }
    for (const [i, [field, value]] of Object.entries(bad).entries()) {
      const given = good.map((other, k) => (k === i ? value : other))
      expect(errorOf(() => forEachTriangle(world, ...given)).field).toBe(field)
    }
  })
})

test('viewers are listed after that of setViewer, follow their anchors and go with them', () => {
  const world = newWorld()
  const { Position } = particleComponents(world)
  const car = addEntity(world)
  addComponent(world, car, Position)
  teleport(world, car, [10, 0, 0])
  setViewer(world, { position: [1, 2, 3] })
  const viewer = addViewer(world, { position: [0, 1, 0], attachTo: car })
  const listed = () => queryViewers(world).map(({ entity, position }) => [entity, ...position])
  Position.x[car] = 20
  expect(listed()).toEqual([
    [0, 1, 2, 3],
    [viewer, 20, 1, 0],
  ])
  removeEntity(world, car)
  stepParticles(world, 0.01)
  expect(listed()).toEqual([[0, 1, 2, 3]])
})
