import { addEntity } from 'bitecs'
import {
  addCollider,
  addEmitter,
  countParticles,
  particleComponents,
  startEmitter,
  stepParticles,
  teleport,
} from 'mizzle'
import { describe, expect, test } from 'vitest'
import { burst, expectNear, GRAVITY, newWorld, particles, run, scene, speedOf } from './scene'

const WALL = [0, -2, -2, 0, 2, -2, 0, 0, 4]
const FLOOR = [-4, 0.5, -4, 8, 0.5, -4, -4, 0.5, 8]

function addAnchor(world) {
  const { Position } = particleComponents(world)
  const anchor = addEntity(world, Position)
  Position.x[anchor] = Position.y[anchor] = Position.z[anchor] = 0
  return anchor
}

describe.each([0, 60])('a kept one-shot that is moved and started %i frames later', (gap) => {
  const hit = burst(1, { lifetime: 0.01 + 1 / 60, inheritVelocity: 1 })
  test.each([
    ['alone', hit],
    ['in local space', { ...hit, space: 'local' }],
    [
      'with a sub-emitter',
      {
        ...hit,
        subEmitters: [{ on: 'death', layer: 'puff' }],
        layers: { puff: { lifetime: 0.1 } },
      },
    ],
  ])('fires at its new place, at rest, %s', (_, effect) => {
    const options = { keep: true, paused: true, position: [0, 0, 0] }
    const { world, emitter, Position } = scene(effect, options)
    for (const x of [3, 6, 2]) {
      run(world, gap / 60)
      Position.x[emitter] = x
      startEmitter(world, emitter)
      stepParticles(world, 1 / 60)
      expect(particles(world, 'main').at(-1)).toMatchObject({ x, vx: 0 })
    }
  })
})

describe.each([
  { type: 'sphere', radius: 1 },
  { type: 'box', size: [1, 1, 1] },
  { type: 'mesh', positions: WALL },
])('a $type', (collider) => {
  function setUp() {
    const mote = scene(burst(1, { collision: { response: 'bounce' } }), { position: [5, 0, 0] })
    run(mote.world, 0.1)
    return { ...mote, speed: () => speedOf(particles(mote.world)[0]) }
  }

  test('that is added and then placed flings nothing', () => {
    const { world, Position, speed } = setUp()
    Position.x[addCollider(world, collider)] = 6.5
    run(world, 0.1)
    expect(speed()).toBe(0)
  })

  test.each([
    ['jumps', (_world, Position, entity) => Object.assign(Position.x, { [entity]: 50 })],
    ['is teleported', (world, _, entity) => teleport(world, entity, [6.5, 0, 0])],
  ])('that %s flings nothing, nor does one whose anchor does', (_, jump) => {
    for (const isAttached of [false, true]) {
      const { world, Position, speed } = setUp()
      const attachTo = isAttached ? addAnchor(world) : undefined
      const entity = addCollider(world, { ...collider, center: [0, 0, 0] }, { attachTo })
      run(world, 0.1)
      jump(world, Position, attachTo ?? entity)
      run(world, 0.1)
      expect(speed()).toBe(0)
    }
  })

  test('that drives through still strikes', () => {
    const { world, Position, speed } = setUp()
    const entity = addCollider(world, { ...collider, center: [0, 0, 0] })
    run(world, 0.5, 60, (time) => {
      Position.x[entity] = 30 * time
    })
    expectNear(speed(), 45, 0.1)
  })
})

describe.each([
  { type: 'box', size: [4, 1, 4] },
  { type: 'mesh', positions: FLOOR },
])('a particle that is stuck to a $type', (collider) => {
  test.each([
    ['is teleported', (world, entity) => teleport(world, entity, [100, 0, 0]), 1 / 60],
    ['jumps', () => {}, 1 / 60],
    ['is moved in a pause', () => {}, 0],
    ['moves while the effect is paused', (_, __, pause) => pause(), 1 / 60],
  ])('goes with it when it %s', (_, jump, dt) => {
    const effect = burst(1, { gravity: GRAVITY, collision: { response: 'stick' } })
    const { world, emitter, Position, Rotation, TimeScale } = scene(effect, {
      position: [1.5, 1, 0],
    })
    const entity = addCollider(world, collider)
    run(world, 1)
    Position.x[entity] = 100
    Rotation.y[entity] = 90
    jump(world, entity, () => Object.assign(TimeScale.value, { [emitter]: 0 }))
    stepParticles(world, dt)
    run(world, 1)
    const [{ x, y, z }] = particles(world)
    for (const error of [x - 100, y - 0.5, z + 1.5]) expectNear(error, 0, 0.005)
  })
})

describe('particles in local space', () => {
  const cloud = burst(1000, {
    space: 'local',
    shape: { type: 'sphere', radius: 1 },
    collision: { response: 'die' },
  })

  test.each([
    { type: 'box', center: [5, 0, 0], size: [0.1, 9, 9] },
    { type: 'mesh', center: [5, 0, 0], positions: WALL, scale: 3 },
    { type: 'plane', center: [5, 0, 0], normal: [-1, 0, 0] },
  ])('are not carried through a $type', (wall) => {
    const { world, emitter, Position } = scene(cloud, { position: [0, 0, 0], keep: true })
    addCollider(world, wall)
    run(world, 1, 60, (time) => {
      Position.x[emitter] = 20 * time
    })
    expect(countParticles(world)).toBe(0)
  })

  test('are not swung through a wall, but are teleported past one', () => {
    const arm = { ...cloud, offset: [5, 0, 0] }
    const { world, emitter, Rotation } = scene(arm, { position: [0, 0, 20], keep: true })
    addCollider(world, { type: 'box', center: [0, 0, -5], size: [0.01, 9, 6] })
    addCollider(world, { type: 'box', center: [0, 0, 10], size: [99, 9, 0.1] })
    run(world, 0.1)
    teleport(world, emitter, [0, 0, 0])
    run(world, 0.1)
    expect(countParticles(world)).toBe(1000)
    run(world, 0.5, 60, (time) => {
      Rotation.y[emitter] = 360 * time
    })
    expect(countParticles(world)).toBe(0)
  })

  test('stay in a sealed cabin that carries them, and keep their speed', () => {
    const world = newWorld()
    const { Position } = particleComponents(world)
    const cabin = addAnchor(world)
    for (const axis of [0, 1, 2]) {
      for (const side of [-1, 1]) {
        const wall = { center: [0, 0, 0].with(axis, side), size: [2.2, 2.2, 2.2].with(axis, 0.1) }
        addCollider(world, { type: 'box', ...wall }, { attachTo: cabin })
      }
    }
    const collision = { response: 'bounce', restitution: 1, friction: 0 }
    const flies = burst(200, { speed: 1, spread: 180, space: 'local', collision })
    addEmitter(world, flies, { attachTo: cabin })
    run(world, 5, 60, (time) => {
      Position.x[cabin] = 10 * time
    })
    for (const p of particles(world)) {
      expect(Math.max(Math.abs(p.x - 50), Math.abs(p.y), Math.abs(p.z))).toBeLessThan(0.96)
      expectNear(speedOf(p), 1, 0.01)
    }
  })
})
