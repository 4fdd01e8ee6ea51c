import { removeEntity } from 'bitecs'
import { addCollider, addEmitter, MizzleError, stepParticles } from 'mizzle'
import { PlaneGeometry } from 'three'
import { describe, expect, test } from 'vitest'
import { colliderOf } from './meshes'
import { burst, KERNELS, newWorld, particles, run, scene } from './scene'

const sheet = (side, more = {}) =>
  colliderOf(new PlaneGeometry(side, side, 8, 8).rotateX(-Math.PI / 2), more)

/** A cloud 20 m wide, from 5 to 6 m up, that falls at 6 m/s and drifts east at `drift`. */
function cloud(collision, { count = 5000, drift = 0, kernel = 'simd' } = {}) {
  const shape = { type: 'box', size: [20, 1, 20] }
  const made = scene(burst(count, { shape, collision }), { position: [0, 5.5, 0], kernel })
  stepParticles(made.world, 1e-6)
  const velocity = made.batch.get(made.Velocity)
  velocity.x.fill(drift)
  velocity.y.fill(-6)
  velocity.z.fill(0)
  return made
}

function contactsOver(seconds, { world, batch }, before = () => {}) {
  const found = []
  const { contacts, origin } = batch
  for (let frame = 0; frame < 60 * seconds; frame++) {
    before()
    stepParticles(world, 1 / 60)
    for (let i = 0; i < contacts.count; i++) {
      const [x, y, z] = [contacts.x, contacts.y, contacts.z].map((axis, k) => origin[k] + axis[i])
      found.push({ x, y, z, collider: contacts.collider[i] })
    }
  }
  return found
}

describe('meshTolerance', () => {
  /** The roof is 3 m up and reaches 4 m each way. */
  const beyondRoof = ({ x, z }) => Math.max(Math.abs(x), Math.abs(z)) - 4

  test.each(KERNELS)('stops particles near a roof and lets none through, with %s', (kernel) => {
    const made = cloud({ response: 'die', meshTolerance: 1 }, { drift: 6, kernel })
    const roof = addCollider(made.world, sheet(8, { center: [0, 3, 0] }))
    const ground = addCollider(made.world, sheet(80))
    const found = contactsOver(1.1, made)
    expect(found).toHaveLength(5000)
    const high = found.filter(({ y }) => y > 0.11)
    expect(new Set(high.map(({ collider }) => collider))).toEqual(new Set([roof]))
    expect(Math.max(...high.map(({ y }) => Math.abs(y - 3)))).toBeLessThan(0.11)
    expect(Math.max(...high.map(beyondRoof))).toBeGreaterThan(0.05)
    expect(Math.max(...high.map(beyondRoof))).toBeLessThan(1)
    const low = found.filter(({ y }) => y <= 0.11)
    expect(low.filter(({ x, z }) => beyondRoof({ x: x - 3, z }) < -0.01)).toEqual([])
    expect(new Set(low.map(({ collider }) => collider))).toEqual(new Set([ground]))
  })

  test('is exact when the map is too coarse for it', () => {
    const made = cloud({ response: 'die', meshTolerance: 0.05 })
    addCollider(made.world, sheet(8, { center: [0, 3, 0] }))
    const found = contactsOver(0.6, made)
    expect(found.length).toBeGreaterThan(700)
    expect(Math.max(...found.map(beyondRoof))).toBeLessThan(1e-4)
  })

  test('takes up the whole of a new mesh within 24 steps', () => {
    const made = cloud({ response: 'die', meshTolerance: 1 })
    addCollider(made.world, sheet(80))
    const creep = (steps) => {
      for (let step = 0; step < steps; step++) stepParticles(made.world, 1e-4)
    }
    run(made.world, 1 / 60)
    creep(2)
    const roof = addCollider(made.world, sheet(60, { center: [0, 3, 0] }))
    creep(24)
    const found = contactsOver(1.1, made)
    expect(found.filter(({ collider }) => collider === roof)).toHaveLength(5000)
  })

  test('forgets a mesh that is removed', () => {
    const made = cloud({ response: 'die', meshTolerance: 1 })
    const roof = addCollider(made.world, sheet(8, { center: [0, 3, 0] }))
    addCollider(made.world, sheet(80))
    run(made.world, 0.1)
    removeEntity(made.world, roof)
    expect(contactsOver(1, made).filter(({ y }) => Math.abs(y) < 0.01)).toHaveLength(5000)
  })
})

describe.each([{ meshTolerance: 1 }, { ignoresFixedMeshes: true }])('%o', (shortcut) => {
  test('leaves boxes and moving meshes exact', () => {
    const made = cloud({ response: 'die', ...shortcut })
    addCollider(made.world, sheet(80))
    const box = addCollider(made.world, { type: 'box', center: [-5, 2, 0], size: [4, 2, 4] })
    const mover = addCollider(made.world, sheet(4, { center: [5, 3, 0] }))
    const found = contactsOver(0.6, made, () => {
      made.Position.y[mover] += 1e-4
    })
    for (const [collider, middle] of [
      [box, -5],
      [mover, 5],
    ]) {
      const hits = found.filter((contact) => contact.collider === collider)
      const reach = hits.map(({ x, z }) => Math.max(Math.abs(x - middle), Math.abs(z)))
      expect(hits.length).toBeGreaterThan(160)
      expect(Math.max(...reach)).toBeLessThan(2.001)
    }
  })

  test('is refused for a response that needs the true surface', () => {
    const effect = { collision: { response: 'bounce', ...shortcut } }
    expect(() => addEmitter(newWorld(), effect)).toThrow(MizzleError)
  })
})

test.each([50, 5000])('ignoresFixedMeshes lets %d particles through to a plane', (count) => {
  const made = cloud({ response: 'die', ignoresFixedMeshes: true }, { count })
  addCollider(made.world, sheet(80, { center: [0, 3, 0] }))
  const plane = addCollider(made.world, { type: 'plane' })
  expect(contactsOver(1.1, made).filter(({ collider }) => collider === plane)).toHaveLength(count)
  expect(particles(made.world)).toEqual([])
})
