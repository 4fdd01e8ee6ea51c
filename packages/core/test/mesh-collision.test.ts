import { removeEntity } from 'bitecs'
import fc from 'fast-check'
import { addCollider, countParticles, raycast, stepParticles, teleport } from 'mizzle'
import {
  BoxGeometry,
  ConeGeometry,
  IcosahedronGeometry,
  PlaneGeometry,
  Triangle,
  Vector3,
} from 'three'
import { describe, expect, test } from 'vitest'
import { colliderOf, meshOf, quads, randomFrom, soup } from './meshes'
import { burst, byId, distance, expectNear, GRAVITY, KERNELS, particles, run, scene } from './scene'

const floor = (more = {}) =>
  colliderOf(new PlaneGeometry(60, 60, 50, 50).rotateX(-Math.PI / 2), more)

function trianglesOf(collider) {
  const { geometry, matrixWorld } = meshOf(collider)
  const flat = (geometry.index ? geometry.toNonIndexed() : geometry).getAttribute('position')
  const corner = (i) => new Vector3().fromBufferAttribute(flat, i).applyMatrix4(matrixWorld)
  return Array.from(
    { length: flat.count / 3 },
    (_, i) => new Triangle(corner(3 * i), corner(3 * i + 1), corner(3 * i + 2)),
  )
}

/** For a convex mesh that is wound outwards. */
function countOutside(world, collider) {
  const faces = trianglesOf(collider)
    .filter((triangle) => triangle.getArea() > 1e-9)
    .map((triangle) => [triangle.a, triangle.getNormal(new Vector3())])
  const isOutside = (p) => faces.some(([corner, normal]) => !(normal.dot(p) < normal.dot(corner)))
  return particles(world).filter(isOutside).length
}

describe('a mesh floor acts as a plane does', () => {
  const cases = ['die', 'bounce', 'slide', 'stick', 'hide'].flatMap((response) => [
    [response, 0],
    [response, 0.2],
  ])
  test.each(cases)('%s, with a radius of %f', (response, radius) => {
    const [expected, actual] = [{ type: 'plane' }, floor()].map((collider) => {
      const effect = { gravity: GRAVITY, speed: 3, spread: 70, collision: { response, radius } }
      const { world, batch } = scene(burst(40, effect), { position: [0, 1, 0] })
      const entity = addCollider(world, collider)
      const struck = new Set()
      run(world, 2.5, 60, () => {
        const { count, collider, y, normalY } = batch.contacts
        for (let i = 0; i < count; i++)
          struck.add(collider[i] === entity && Math.abs(y[i]) < 1e-3 && normalY[i] > 0.9999)
      })
      expect([...struck]).toEqual([true])
      return byId(particles(world))
    })
    expect(actual.map(({ id, a }) => [id, a])).toEqual(expected.map(({ id, a }) => [id, a]))
    for (const [i, p] of actual.entries()) expect(distance(p, expected[i])).toBeLessThan(0.01)
  })
})

describe('resting and sliding', () => {
  const slide = (friction, radius = 0) =>
    burst(1, { gravity: GRAVITY, collision: { response: 'slide', friction, radius } })

  test.each([0, 0.1, 0.7])('on a slope of 30° with friction %f follows Coulomb’s law', (mu) => {
    const { world, batch } = scene(slide(mu))
    addCollider(world, floor({ rotation: [30, 0, 0] }))
    run(world, 2)
    const gain = Math.max(0, 9.81 * (0.5 - mu * Math.cos(Math.PI / 6)))
    expectNear(distance(particles(world)[0]), 2 * gain, 0.02 + 0.02 * gain)
    expect(batch.contacts.count).toBe(0)
  })

  test.each([
    [0, 0],
    [0.1, 0],
    [0.1, 0.05],
    [0.4, 0],
  ])('down a gutter with friction %f and radius %f, both sides brake it', (mu, radius) => {
    const { world, batch } = scene(slide(mu, radius), { position: [0, 1.5 * radius + 0.001, 0] })
    const side = (x) => [
      [0, 0, -30],
      [0, 0, 30],
      [x, 1, 30],
      [x, 1, -30],
    ]
    addCollider(world, { ...quads(side(1), side(-1)), rotation: [20, 0, 0] })
    run(world, 2)
    const tilt = (20 * Math.PI) / 180
    const gain = Math.max(0, 9.81 * (Math.sin(tilt) - mu * Math.SQRT2 * Math.cos(tilt)))
    expectNear(distance(particles(world)[0]), 2 * gain, 0.1 + 0.04 * gain)
    expect(batch.contacts.count).toBe(0)
  })

  test('a radius keeps particles from every face, edge and corner', () => {
    const collision = { response: 'bounce', radius: 0.3, restitution: 0.8 }
    const shape = { type: 'box', size: [6, 0, 6] }
    const { world } = scene(burst(60, { gravity: GRAVITY, shape, collision }), {
      position: [0, 7, 0],
    })
    const collider = { type: 'mesh', positions: soup(5, 40, 3), scale: [1, 0.6, -1] }
    const triangles = trianglesOf(collider).filter((triangle) => triangle.getArea() > 0)
    addCollider(world, collider)
    let nearest = Infinity
    run(world, 2.5, 30, () => {
      for (const { x, y, z } of particles(world)) {
        const p = new Vector3(x, y, z)
        for (const triangle of triangles)
          nearest = Math.min(nearest, triangle.closestPointToPoint(p, new Vector3()).distanceTo(p))
      }
    })
    expectNear(nearest, 0.305, 0.005)
  })
})

describe('nothing leaks', () => {
  const vessels = [
    new BoxGeometry(2, 2, 2, 2, 2, 2),
    new IcosahedronGeometry(1.5, 1),
    new ConeGeometry(0.6, 8, 3).rotateX(Math.PI),
    new BoxGeometry(2, 0.06, 2),
  ]
  const trial = fc.record({
    vessel: fc.nat(vessels.length - 1),
    response: fc.constantFrom('bounce', 'slide'),
    radius: fc.constantFrom(0, 0, 0.01, 0.2),
    speed: fc.constantFrom(1, 30, 500),
    far: fc.constantFrom(0, 0, 900),
    tilt: fc.constantFrom(0, 35),
    drive: fc.constantFrom(0, 0, 40),
    spin: fc.constantFrom(0, 0, 300),
    hertz: fc.constantFrom(60, 9),
  })

  test('out of a closed mesh, however sharp, fast or far away, even as it drives and spins', () => {
    fc.assert(
      fc.property(trial, ({ vessel, response, radius, speed, far, tilt, drive, spin, hertz }) => {
        const collision = { response, radius, restitution: response === 'bounce' ? 0.7 : undefined }
        const effect = burst(40, { gravity: GRAVITY, speed, spread: 180, collision })
        const { world, Position, Rotation } = scene(effect, { position: [far, 0, 0] })
        const collider = colliderOf(vessels[vessel], { center: [far, 0, 0] })
        const entity = addCollider(world, { ...collider, rotation: [tilt, 0, tilt] })
        stepParticles(world, 1e-4)
        run(world, 1, hertz, (time) => {
          Position.x[entity] = far + drive * time
          Rotation.z[entity] = tilt + spin * time
        })
        const end = { center: [far + drive, 0, 0], rotation: [tilt, 0, tilt + spin] }
        expect([countParticles(world), countOutside(world, { ...collider, ...end })]).toEqual([
          40, 0,
        ])
      }),
      { seed: 2, numRuns: 120 },
    )
  })

  const paddles = {
    mesh: colliderOf(new PlaneGeometry(8, 2).rotateY(Math.PI / 2)),
    box: { type: 'box', size: [0.001, 2, 8] },
  }
  test.each(['mesh', 'box'])('past a thin %s that sweeps the floor they rest on', (kind) => {
    const shape = { type: 'box', size: [2, 0, 2] }
    const collision = { response: 'slide', friction: 0.5 }
    const { world, Position } = scene(burst(50, { gravity: GRAVITY, shape, collision }))
    addCollider(world, floor())
    const paddle = addCollider(world, { ...paddles[kind], center: [-2, 0, 0] })
    run(world, 1, 60, (time) => {
      Position.x[paddle] = 6 * time - 2
    })
    for (const { x, y } of particles(world)) {
      expect(x).toBeGreaterThan(4)
      expectNear(y, 0, 0.002)
    }
  })
})

test.each(KERNELS)(
  'a large pool misses no contact as it travels and things change (%s)',
  (kernel) => {
    const dt = 1 / 60
    const effect = {
      rate: 5000,
      lifetime: 0.6,
      velocity: [[-4, 4], [-14, 3], 2],
      shape: { type: 'box', size: [10, 10, 10] },
      collision: { response: 'die' },
    }
    const { world, emitter, batch, Position } = scene(effect, { kernel })
    const { point, between } = randomFrom(6)
    const heights = Array.from({ length: 400 }, () => between(-7, -5))
    addCollider(world, { type: 'heightfield', size: [90, 90], columns: 20, rows: 20, heights })
    addCollider(world, { type: 'mesh', positions: soup(7, 1500, 1), scale: [30, 2, 30] })
    const props = []
    let checked = 0
    for (let frame = 0; frame < 150; frame++) {
      const place = [15 * Math.sin(frame / 25), 0, 12 * Math.cos(frame / 17)]
      const near = () => point(4).map((offset, k) => place[k] + offset)
      ;[Position.x[emitter], , Position.z[emitter]] = place
      const prop = frame % 2 ? { type: 'box', size: [2, 0.1, 1] } : colliderOf(new BoxGeometry())
      if (frame % 3 === 0) props.push(addCollider(world, { ...prop, center: near() }))
      if (frame % 7 === 6) removeEntity(world, props.shift())
      if (frame % 5 === 0) teleport(world, props[0], near())
      const before = frame > 30 && frame % 2 === 0 ? particles(world) : []
      const ahead = (p) => [p.x + 0.99 * p.vx * dt, p.y + 0.99 * p.vy * dt, p.z + 0.99 * p.vz * dt]
      const doomed = before.filter((p) => raycast(world, [p.x, p.y, p.z], ahead(p)))
      stepParticles(world, dt)
      const alive = new Set(before.length > 0 ? particles(world).map((p) => `${p.id} ${p.vx}`) : [])
      expect(doomed.filter((p) => alive.has(`${p.id} ${p.vx}`))).toEqual([])
      checked += doomed.length
    }
    expect(batch.count).toBeGreaterThan(1024)
    expect(checked).toBeGreaterThan(1000)
  },
)
