import type { EntityId, World } from 'bitecs'
import type { ColliderSet } from '../collision/collider-set'
import type { MeshStore } from '../collision/mesh/mesh-store'
import type { Program } from '../effect/program'
import type { Emitter } from '../emitter/emitter'
import { MizzleError } from '../error'
import type { Field } from '../forces/field'
import type { Pass } from '../forces/force'
import type { Anemometer } from '../forces/sample-wind'
import type { Heap } from '../memory/heap'
import type { Compactor } from '../pool/compact'
import type { ContactList } from '../pool/contact-list'
import type { EntityIndex } from '../pool/entity-index'
import type { NeighbourGrid } from '../pool/neighbours'
import type { WrappedList } from '../pool/wrap'
import type { CustomShape } from '../shapes/custom'
import type { Source } from '../spawn/source'
import type { ParticleComponents, Store } from './components'
import type { Attachment, Placed } from './placement'
import type { CachedQuery } from './query'
import type { ViewerState } from './viewer'
import type { ViewerList } from './viewers'

/** The key under which a world carries its particles. Two copies of Mizzle agree on it. */
export const STATE: unique symbol = Symbol.for('mizzle.particles')

/** All that Mizzle keeps for one world. */
export interface ParticleState {
  readonly world: World
  readonly seed: number
  /** m/s. */
  readonly teleportSpeed: number
  readonly components: ParticleComponents
  /** `Position` and then `Rotation`, by axis. An adopted 2D position has a z of ours here. */
  readonly poseStores: readonly Store[]
  /** Marks the entities that we made, and those that they are attached to. */
  readonly Watched: object
  readonly custom: Map<string, object>
  readonly shapes: Map<string, CustomShape<unknown>>
  readonly programs: Map<string, Program>
  readonly programOfObject: WeakMap<object, Program>
  readonly heap: Heap
  readonly placed: Map<EntityId, Placed>
  readonly attachments: Attachment[]
  /** In the order they were added. Removed ones stay until a system next starts. */
  readonly emitters: Emitter[]
  readonly emitterOf: Map<EntityId, Emitter>
  readonly fields: Field[]
  readonly particleEntities: EntityIndex
  readonly queries: CachedQuery[]
  readonly viewer: ViewerState
  readonly unobserve: (() => void)[]
  /** Working space. */
  readonly source: Source
  readonly pass: Pass
  readonly compactor: Compactor
  readonly noContacts: ContactList
  readonly wrapped: WrappedList
  anemometer: Anemometer | undefined
  neighbourGrid: NeighbourGrid | undefined
  /** Made by the first `addCollider`, so that a game with none bundles none of it. */
  colliders: ColliderSet | undefined
  meshes: MeshStore | undefined
  viewers: ViewerList | undefined
  emittersAdded: number
  /** Rises when a batch comes, goes or changes its components. */
  version: number
  /** Seconds integrated so far, and in the step under way. */
  time: number
  dt: number
  /** Steps in a row that were long enough to be milliseconds. It stays put once warned of. */
  longSteps?: number
}

export type StatefulWorld = World & { [STATE]?: ParticleState }

export function stateOf(world: World): ParticleState {
  const state = (world as StatefulWorld | undefined)?.[STATE]
  if (!state) throw new MizzleError('world', world, 'a world that initParticles has been called on')
  return state
}

export function checkStep(dt: number): void {
  if (!(typeof dt === 'number' && dt >= 0 && dt <= 1e9)) {
    throw new MizzleError('dt', dt, 'a number of seconds from 0 to 1000000000')
  }
}

/** The emitters, with those that were removed now taken out. Call it only as a system starts. */
export function liveEmitters({ emitters, emitterOf }: ParticleState): readonly Emitter[] {
  if (emitters.length === emitterOf.size) return emitters
  let kept = 0
  for (const emitter of emitters) if (!emitter.isRemoved) emitters[kept++] = emitter
  emitters.length = kept
  return emitters
}
