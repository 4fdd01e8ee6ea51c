import type { World } from 'bitecs'
import { MizzleError } from '../base/error'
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
  readonly unobserve: (() => void)[] = []
  viewers: { refresh(): void } | undefined = undefined
  /** The world's random seed, and how many emitters have taken their stream from it. */
  seed = 0
  emittersAdded = 0
  /** Steps in a row that were long enough to be milliseconds. */
  longSteps = 0
  private readonly parts = new Map<object, unknown>()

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
  return state
}

export function poolOf(batch: ParticleBatch, field: string): Pool {
  if (batch instanceof ParticlePool) return batch
  throw new MizzleError(field, batch, 'a batch from queryParticles')
}

/** A pool's context is its world's state. This still works after `disposeParticles`. */
export function stateOfPool(pool: Pool): ParticleState {
  return pool.context as ParticleState
}
