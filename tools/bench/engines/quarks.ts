import { type Material, MeshBasicMaterial, Scene } from 'three'
import * as quarks from 'three.quarks'
import { placeOf, rateOf } from '../scenarios.ts'
import type { Simulation, Work } from '../types.ts'

const { ConstantValue, Vector3 } = quarks
const all = (value: number) => new Vector3(value, value, value)

/** three.quarks has no box. This one costs less than any of its own shapes. */
function boxShape({ box, velocity }: Work): quarks.EmitterShape {
  return {
    toJSON: () => ({ type: 'box' }),
    clone() {
      return this
    },
    type: 'box',
    update() {},
    initialize(particle) {
      particle.position.set((Math.random() - 0.5) * box, 0, (Math.random() - 0.5) * box)
      particle.velocity.set(velocity[0], velocity[1], velocity[2])
    },
  }
}

function behavioursOf({ gravity, turbulence, curves, restitution, height }: Work) {
  const ground = {
    resolve(position: quarks.Vector3, normal: quarks.Vector3) {
      if (position.y >= -height) return false
      position.y = -height
      normal.set(0, 1, 0)
      return true
    },
  }
  const fade = () =>
    new quarks.Gradient(
      [
        [new Vector3(1, 1, 0), 0],
        [new Vector3(1, 0, 0), 1],
      ],
      [
        [1, 0],
        [0, 1],
      ],
    )
  const shrink = () => new quarks.PiecewiseBezier([[new quarks.Bezier(1, 2 / 3, 1 / 3, 0), 0]])
  return [
    gravity && new quarks.ApplyForce(new Vector3(0, 1, 0), new ConstantValue(gravity)),
    turbulence && new quarks.TurbulenceField(all(2), 1, all(turbulence), all(0.5)),
    curves && new quarks.ColorOverLife(fade()),
    curves && new quarks.SizeOverLife(shrink()),
    restitution && new quarks.ApplyCollision(ground, restitution),
  ].filter((behaviour) => typeof behaviour === 'object')
}

/** A system for the work, in local space, which spares it a transform for each birth. */
export function createSystem(work: Work, material: Material) {
  const emission = work.burst
    ? {
        looping: false,
        autoDestroy: true,
        duration: 0.001,
        emissionOverTime: new ConstantValue(0),
        emissionBursts: [
          { time: 0, count: new ConstantValue(work.burst), probability: 1, cycle: 1, interval: 0 },
        ],
      }
    : { emissionOverTime: new ConstantValue(rateOf(work)) }
  return new quarks.ParticleSystem({
    ...emission,
    material,
    shape: boxShape(work),
    startLife: new quarks.IntervalValue(...work.lifetime),
    startSize: new ConstantValue(work.size ?? 0.1),
    behaviors: behavioursOf(work),
  })
}

/** Simulation only: with no BatchedRenderer, no vertex buffer is filled. */
export function create(work: Work): Simulation {
  const scene = new Scene()
  const material = new MeshBasicMaterial()
  const systems = new Set<quarks.ParticleSystem>()

  function add(index: number) {
    const system = createSystem(work, material)
    system.emitter.position.set(...placeOf(index, work))
    scene.add(system.emitter)
    systems.add(system)
  }

  for (let i = 0; i < work.emitters; i++) add(i)
  return {
    step(dt) {
      for (let i = 0; i < (work.shots ?? 0); i++) add(i)
      for (const system of systems) {
        // @ts-expect-error It is private, as a BatchedRenderer is meant to call it.
        system.update(dt)
        if (!system.emitter.parent) systems.delete(system)
      }
    },
    count: () => [...systems].reduce((sum, system) => sum + system.particleNum, 0),
  }
}
