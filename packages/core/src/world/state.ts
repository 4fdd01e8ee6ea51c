import { observe, onAdd, onRemove, type World } from 'bitecs'
import { MizzleError } from '../base/error'
import { internalsOf } from '../ecs/handle'
import { forgetPlaced } from '../ecs/placement'
import type { Program, ProgramCache } from '../effect/program'
import type { ShapeRegistry } from '../effect/shapes/custom'
import type { ParticleBatch } from '../pool/batch'
import { ParticlePool, type Pool } from '../pool/pool'
import { Simulation } from '../simulation/simulation'

/** The key under which a world carries its particles. Two copies of Mizzle agree on it. */
export const STATE: unique symbol = Symbol.for('mizzle.particles')

/** All that Mizzle keeps for one world. */
export class ParticleState extends Simulation implements ProgramCache {
  readonly custom = new Map<string, object>()
  readonly shapes: ShapeRegistry = new Map()
  readonly programs = new Map<string, Program>()
  readonly programOfObject = new WeakMap<object, Program>()
  viewers: { refresh(): void } | undefined = undefined
  /** The world's random seed, and how many emitters have taken their stream from it. */
  seed = 0
  emittersAdded = 0
  /** Steps in a row that were long enough to be milliseconds. */
  longSteps = 0
  /** Whether `resetWorld` has been called on its world. */
  wasReset = false
  private readonly parts = new Map<object, unknown>()
  private unobservers: (() => void)[] = []
  /** bitECS's map of the entities that are being observed. `resetWorld` replaces it. */
  private observed: object | undefined = undefined

  observeWorld(): void {
    const { world, components, poseStores, placed, particleEntities, claimedIds } = this
    const { Position, Lifetime } = components
    const z = poseStores[2]
    // A 2D game knows nothing of our z, so it could not reset it for the next entity with an id.
    const forgetDepth = (entity: number): void => {
      if (entity < z.length) z[entity] = 0
    }
    const notePosition = (entity: number): void => {
      if (!placed.has(entity) && !particleEntities.owners[entity]) claimedIds.clear()
    }
    this.observed = internalsOf(world)?.entityComponents
    this.unobservers = [
      observe(world, onRemove(this.Watched), (entity) => forgetPlaced(this, entity)),
      observe(world, onRemove(Lifetime), (entity) => particleEntities.lose(entity)),
    ]
    if (!Position.z) this.unobservers.push(observe(world, onRemove(Position), forgetDepth))
    if (!claimedIds.isEmpty) this.unobservers.push(observe(world, onAdd(Position), notePosition))
  }

  stopObserving(): void {
    for (const unobserve of this.unobservers.splice(0)) unobserve()
  }

  /** `resetWorld` removes every entity and observer, and tells nobody. This catches up with it. */
  noticeReset(): void {
    const { world, placed, components, poseStores } = this
    const entities = internalsOf(world)?.entityComponents
    if (entities === this.observed) return
    this.observed = entities
    this.wasReset = true
    this.particleEntities.forgetAll()
    this.claimedIds.clear()
    this.attachments.length = 0
    for (const entity of [...placed.keys()]) forgetPlaced(this, entity)
    if (!components.Position.z) (poseStores[2] as number[]).fill(0)
    if (entities && this.unobservers.length > 0) this.observeWorld()
  }

  /** This world's one instance of a class, made on first use, for a feature's own state. */
  part<T>(Part: new (state: ParticleState) => T): T {
    if (!this.parts.has(Part)) this.parts.set(Part, new Part(this))
    return this.parts.get(Part) as T
  }
}

export type StatefulWorld = World & { [STATE]?: ParticleState }

export function stateOf(world: World): ParticleState {
  const state = (world as StatefulWorld | undefined)?.[STATE]
  if (!state) throw new MizzleError('world', world, 'a world that initParticles has been called on')
  if (!internalsOf(world)) throw new MizzleError('world', 'deleted', 'not given to deleteWorld')
  state.noticeReset()
  return state
}

export function poolOf(batch: ParticleBatch, field: string): Pool {
  if (!(batch instanceof ParticlePool))
    throw new MizzleError(field, batch, 'a batch from queryParticles')
  batch.context.noticeReset()
  return batch
}

/** A pool's context is its world's state. This still works after `disposeParticles`. */
export function stateOfPool(pool: Pool): ParticleState {
  return pool.context as ParticleState
}
