import { removeEntity } from 'bitecs'
import fc from 'fast-check'
import { addCollider, particleComponents, raycast, teleport } from 'mizzle'
import { configureWeather, weatherScene } from 'mizzle/weather'
import { expect, it } from 'vitest'
import { frame, makeWorld, refusal, run, terrainOf } from './rig'

const BOX = { type: 'box', center: [0, 4, 0], size: [2, 2, 2] }
const TRIANGLE = { type: 'mesh', positions: [0, 1, 0, 1, 1, 0, 0, 1, 1] }
const isSolid = (world, entity) =>
  weatherScene(world).solids.list.some((solid) => solid.entity === entity)

it('the solids are the fixed colliders that face the sky', () => {
  const world = makeWorld({}, { budget: 0, shelter: { size: [2, 2, 2] } })
  const normals = [
    [1, 2, 0],
    [1, 0, 0],
    [0, 0, -1],
    [1, -2, 0],
  ]
  const planes = normals.map((normal) => addCollider(world, { type: 'plane', normal }))
  addCollider(world, BOX)
  const { solids } = weatherScene(world)
  expect(planes.map((plane) => isSolid(world, plane))).toEqual([true, false, false, false])
  expect(solids.list.map(({ type }) => type)).toEqual(['plane', 'plane', 'box'])
  expect(raycast(world, [0, 1.5, 0], [0, 2.9, 0], undefined, solids.has)).toBe(false)
})

it.each([
  ['is teleported in every frame', 'teleport', 1, true],
  ['is put elsewhere once a second', 'write', 60, true],
  ['moves in every frame', 'write', 1, false],
  ['moves in every third frame', 'write', 3, false],
])('a collider that %s', (_name, how, period, staysSolid) => {
  const world = makeWorld({}, { budget: 0 })
  const box = addCollider(world, BOX)
  for (let i = 1; i <= 8 * period; i++) {
    if (how === 'teleport') teleport(world, box, [i, 4, 0])
    else if (i % period === 0) particleComponents(world).Position.x[box] = i
    frame(world)
  }
  run(world, 1)
  expect(isSolid(world, box)).toBe(staysSolid)
})

it('a change is logged with its own bounds, until there are too many', () => {
  const world = makeWorld({}, { budget: 0 })
  const { solids } = weatherScene(world)
  const start = solids.version
  const box = addCollider(world, BOX)
  frame(world)
  teleport(world, box, [10, 4, 0])
  frame(world)
  removeEntity(world, box)
  const spans = []
  expect(solids.forEachChange(start, (min, max) => spans.push([min[0], max[0]]))).toBe(true)
  expect(spans.flat()).toEqual([-1, 1, -1, 1, 9, 11, 9, 11])
  for (let i = 0; i < 5000; i++) addCollider(world, BOX)
  expect(solids.forEachChange(start, () => spans.push([]))).toBe(false)
  expect(spans.length).toBe(4)
})

it('the floor is there as the option says', () => {
  const world = makeWorld({}, { budget: 0 })
  const hasFloor = (hasTerrain = false) => {
    frame(world)
    const isHit = raycast(world, [50, 1, 0], [50, -1, 0])
    expect(weatherScene(world).hasGround).toBe(isHit || hasTerrain)
    return isHit
  }
  expect(hasFloor()).toBe(true)
  const mesh = addCollider(world, TRIANGLE)
  expect(hasFloor()).toBe(false)
  configureWeather(world, { floor: true })
  expect(hasFloor()).toBe(true)
  removeEntity(world, mesh)
  configureWeather(world, { floor: false })
  expect(hasFloor()).toBe(false)
  configureWeather(world, { floor: 'auto', terrain: terrainOf(() => -5) })
  expect(hasFloor(true)).toBe(false)
  expect(refusal(() => configureWeather(world, { floor: 0 as never })).field).toBe('options.floor')
})

it('the list follows any sequence of colliders that come and go', () => {
  const batches = fc.array(fc.array(fc.integer({ min: -8, max: 6 }), { maxLength: 5 }))
  const property = fc.property(batches, (steps) => {
    const world = makeWorld({}, { budget: 0, floor: false })
    const boxes = []
    for (const step of steps) {
      for (const index of step) {
        if (index >= 0 && index < boxes.length) removeEntity(world, boxes.splice(index, 1)[0])
        else boxes.push(addCollider(world, BOX))
      }
      const listed = weatherScene(world).solids.list.map(({ entity }) => entity)
      expect(listed.toSorted()).toEqual(boxes.toSorted())
    }
  })
  fc.assert(property, { seed: 11, numRuns: 20 })
})

it('finds the solids whose bounds touch a box', () => {
  const world = makeWorld({}, { budget: 0 })
  const centres = [
    [0, 4, 0],
    [5, 4, 0],
    [0, 9, 0],
    [0, 4, -5],
  ]
  const boxes = centres.map((center) => addCollider(world, { ...BOX, center }))
  const { solids } = weatherScene(world)
  const findIn = (min, max) => new Set(solids.findIn(min, max).map(({ entity }) => entity))
  expect(findIn([-1, 1, -1], [4, 7, 1])).toEqual(new Set([boxes[0], boxes[1]]))
  removeEntity(world, boxes[0])
  expect(findIn([0, 1, -4], [0, Infinity, 0])).toEqual(new Set([boxes[2], boxes[3]]))
})
