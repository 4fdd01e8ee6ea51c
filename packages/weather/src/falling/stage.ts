import type { EntityId, World } from 'bitecs'
import { type ParticleBatch, type ParticleComponents, queryParticles } from 'mizzle'
import type { OwnedEntities } from '../colliders/owned-entities'
import type { Geometry } from '../colliders/site'
import type { WeatherComponents } from '../model/components'
import type { Air } from '../wind/air'

/** Metres aside for each metre of fall. Snow in a gale leans more, but eddies then fill the lee. */
export const STEEPEST_SLANT = 2
/** The same for flakes among meshes. Eddies carry them down into a street that lies across the wind. */
const STEEPEST_SLANT_OF_FLAKES = 0.4
/** m/s². */
export const GRAVITY = 9.81

/** The world as falling particles meet it. */
export interface Stage extends Geometry {
  readonly components: ParticleComponents & WeatherComponents
  readonly owned: OwnedEntities
  readonly air: Air
  /** World metres. */
  readonly viewer: Float64Array
  /** Core's `readOrigin`, which is live. */
  readonly latestOrigin: Readonly<ArrayLike<number>>
  /** Seconds of the step that is about to be taken. */
  dt: number
}

/** The most that a collider's shadow leans, for particles that flutter or that do not. */
export function steepestSlant({ solids }: Stage, flutters = false): number {
  return flutters && solids.hasMesh ? STEEPEST_SLANT_OF_FLAKES : STEEPEST_SLANT
}

/** The batch of an emitter with one layer. */
export function batchOf(world: World, emitter: EntityId): ParticleBatch {
  return queryParticles(world, []).find((batch) => batch.emitter === emitter) as ParticleBatch
}

/** Keeps an emitter at the viewer, so that core keeps its batch's origin near its particles. */
export function followViewer({ components }: Stage, emitter: EntityId, viewer: Float64Array): void {
  const { Position } = components
  Position.x[emitter] = viewer[0]
  Position.y[emitter] = viewer[1]
  Position.z[emitter] = viewer[2]
}
