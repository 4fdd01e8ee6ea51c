import { addComponent, addEntity, createWorld, query, removeEntity } from 'bitecs'
import { rateOf } from '../scenarios.ts'
import type { Simulation, Work } from '../types.ts'

/** Entity ids to spare, as a share of the live count. */
const HEADROOM = 1.2

/** What a bitECS user would write by hand: typed arrays indexed by entity, and one query. */
export function create(work: Work): Simulation {
  const { box, height, velocity, gravity, lifetime } = work
  const column = () => new Float32Array(Math.ceil(work.count * HEADROOM))
  const Position = { x: column(), y: column(), z: column() }
  const Velocity = { x: column(), y: column(), z: column() }
  const Lifetime = { age: column(), span: column() }
  const components = [Position, Velocity, Lifetime]
  const world = createWorld()
  const dead: number[] = []
  let owed = 0

  function spawn() {
    const entity = addEntity(world)
    for (const component of components) addComponent(world, entity, component)
    Position.x[entity] = (Math.random() - 0.5) * box
    Position.y[entity] = height
    Position.z[entity] = (Math.random() - 0.5) * box
    Velocity.x[entity] = velocity[0]
    Velocity.y[entity] = velocity[1]
    Velocity.z[entity] = velocity[2]
    Lifetime.age[entity] = 0
    Lifetime.span[entity] = lifetime[0] + Math.random() * (lifetime[1] - lifetime[0])
  }

  function step(dt: number) {
    for (owed += rateOf(work) * dt; owed >= 1; owed--) spawn()
    const entities = query(world, components)
    for (let i = 0; i < entities.length; i++) {
      const entity = entities[i]
      Velocity.y[entity] += gravity * dt
      Position.x[entity] += Velocity.x[entity] * dt
      Position.y[entity] += Velocity.y[entity] * dt
      Position.z[entity] += Velocity.z[entity] * dt
      Lifetime.age[entity] += dt
      if (Lifetime.age[entity] >= Lifetime.span[entity]) dead.push(entity)
    }
    while (dead.length > 0) removeEntity(world, dead.pop() as number)
  }

  return { step, count: () => query(world, components).length }
}
