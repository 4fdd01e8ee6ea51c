import {
  $internal,
  entityExists,
  observe,
  onRemove,
  removeComponent,
  removeEntity,
  type World,
} from 'bitecs'
import { MizzleError } from '../base/error'
import * as s from '../base/schema'
import { checkStore, createComponents, type PositionComponent } from '../ecs/components'
import { forgetPlaced } from '../ecs/placement'
import { chooseBackend } from '../kernels/backend'
import { Heap } from '../kernels/heap'
import { ParticleState, STATE, type StatefulWorld } from './state'

const optionsSchema = s.object({
  /** The same seed and the same steps give the same particles. */
  seed: s.optional(s.integer({ min: -Number.MAX_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER }), 1),
  /** `'auto'` takes WebAssembly SIMD where it runs, and plain JavaScript elsewhere. */
  kernel: s.optional(s.choice(['auto', 'simd', 'scalar']), 'auto'),
  /** m/s. An emitter that moves faster than this has jumped, and leaves nothing along the way. */
  teleportSpeed: s.optional(s.number({ min: 0, max: 1e9, unit: 'm/s' }), 400),
  Position: s.optional(s.anything()),
})

/** Options of `initParticles`. */
export interface ParticleOptions extends s.Input<typeof optionsSchema> {
  /** The game's own position component, to use in place of the built-in one. */
  Position?: PositionComponent
}

function checkWorld(world: World): void {
  const internals = (world as { [$internal]?: { entityIndex: { versioning: boolean } } })?.[
    $internal
  ]
  if (!internals) throw new MizzleError('world', world, 'a world made by createWorld of bitECS 0.4')
  if (internals.entityIndex.versioning) {
    throw new MizzleError('world', 'withVersioning', 'made without it: such ids overrun arrays')
  }
  if ((world as StatefulWorld)[STATE]) {
    const allowed = 'new to initParticles, or given to disposeParticles first'
    throw new MizzleError('world', 'initialised', allowed)
  }
}

/** Readies a bitECS world for particles. Returns which kernels it will run. */
export function initParticles(
  world: World,
  options: ParticleOptions = {},
): { kernel: 'simd' | 'scalar' } {
  checkWorld(world)
  const Position = options?.Position
  const plain = Position ? { ...options, Position: undefined } : options
  const { seed, kernel, teleportSpeed } = s.parse(optionsSchema, plain, 'options')
  if (Position !== undefined) {
    for (const axis of ['x', 'y'] as const) checkStore(Position?.[axis], `options.Position.${axis}`)
    checkStore(Position.z ?? [], 'options.Position.z')
  }
  const components = createComponents(Position)
  const state = new ParticleState(world, components, new Heap(chooseBackend(kernel)), teleportSpeed)
  const z = state.poseStores[2]
  state.seed = seed ^ (seed / 2 ** 32)
  state.unobserve.push(
    observe(world, onRemove(state.Watched), (entity) => forgetPlaced(state, entity)),
    observe(world, onRemove(components.Lifetime), (entity) => state.particleEntities.lose(entity)),
  )
  if (!components.Position.z) {
    // A 2D game knows nothing of our z, so it could not reset it for the next entity with an id.
    const forgetDepth = (entity: number): void => {
      if (entity < z.length) z[entity] = 0
    }
    state.unobserve.push(observe(world, onRemove(components.Position), forgetDepth))
  }
  Object.defineProperty(world, STATE, { value: state, configurable: true })
  return { kernel: state.heap.backend.name }
}

/** Removes every particle, emitter, collider and force field, and frees their memory. Safe twice. */
export function disposeParticles(world: World): void {
  const state = (world as StatefulWorld | undefined)?.[STATE]
  if (!state) return
  for (const { anchor } of [...state.attachments]) {
    const isGames = !state.placed.has(anchor) && entityExists(world, anchor)
    if (isGames) removeComponent(world, anchor, state.Watched)
  }
  for (const entity of [...state.placed.keys()]) removeEntity(world, entity)
  for (const unobserve of state.unobserve) unobserve()
  state.heap.arenas.length = 0
  delete (world as StatefulWorld)[STATE]
}
