import type { EntityId } from 'bitecs'
import type { Plan } from '../effect/plan'
import type { Program } from '../effect/program'
import { MizzleError } from '../error'
import { Pose } from '../maths/pose'
import { substream } from '../maths/random'
import { copy } from '../maths/vector'
import { Pool } from '../pool/pool'
import { carry, keepOriginNear } from '../pool/rebase'
import { allocateStorage, type Storage } from '../pool/storage'
import { type Placed, readPose } from '../world/placement'
import type { ParticleState } from '../world/state'

/** One running instance of an effect. */
export class Emitter implements Placed {
  /** One for each plan of the program, in its order. */
  pools: Pool[] = []
  /** Where it is, and where it was when particles were last spawned. */
  readonly pose = new Pose()
  readonly poseBefore = new Pose()

  /** Whether it came to its pose by a jump. */
  hasJumped = false
  /** m/s over the last step. */
  speed = 0
  /** Seconds since it started, at the end and at the start of the last step. */
  time = 0
  timeBefore = 0
  isEmitting = true
  /** Whether it removes itself once it has stopped and its last particle is gone. */
  isDisposable = false
  isKept = false
  /** Whether it has stopped only because its program came to an end, which a retuning may undo. */
  hasRunOut = false
  /** Whether it stops when its program has no more to emit. */
  canEnd = false
  isRemoved = false
  rateScale = 1

  constructor(
    readonly state: ParticleState,
    readonly entity: EntityId,
    public program: Program,
    public stream: number,
  ) {}

  count(): number {
    let count = 0
    for (let i = 0; i < this.pools.length; i++) count += this.pools[i].count
    return count
  }

  /** Reads the entity's pose, and brings the pools' origins and local particles along. */
  locate(): Pose {
    const { pose, pools, state } = this
    const { latest } = state.source
    latest.copy(pose)
    readPose(state, this.entity, latest)
    if (latest.samePlace(pose) && latest.sameTurn(pose)) return pose
    for (let i = 0; i < pools.length; i++) {
      if (pools[i].settings.space === 'local') carry(pools[i], pose, latest, state.source.point)
      else keepOriginNear(pools[i], latest.position)
    }
    pose.copy(latest)
    return pose
  }

  createPool(plan: Plan, storage: Storage): Pool {
    const pool = new Pool(this.state, this.entity, plan, storage)
    if (plan.settings.space === 'local') copy(pool.origin, this.pose.position)
    else keepOriginNear(pool, this.pose.position)
    this.seed(pool)
    return pool
  }

  /** A layer's stream follows its name, so that adding a layer changes no other. */
  seed(pool: Pool): void {
    pool.stream = this.stream
    for (let i = 0; i < pool.layer.length; i++)
      pool.stream = substream(pool.stream, pool.layer.charCodeAt(i))
  }

  jump(): void {
    this.hasJumped = true
  }

  orphan(): void {
    this.isEmitting = this.hasRunOut = false
    this.isDisposable = true
    this.isKept = false
  }

  remove(): void {
    this.isRemoved = true
    this.state.emitterOf.delete(this.entity)
    this.state.version++
    for (const pool of this.pools) pool.release()
  }
}

export function emitterOf(state: ParticleState, entity: EntityId): Emitter {
  const emitter = state.emitterOf.get(entity)
  if (!emitter)
    throw new MizzleError('emitter', entity, 'an emitter of this world that has not been removed')
  return emitter
}

/** Allocates for every plan that `rowsOf` gives a number for, or for none. */
export function allocateAll(
  state: ParticleState,
  plans: readonly Plan[],
  rowsOf: (plan: Plan) => number | undefined,
): (Storage | undefined)[] {
  const storages: (Storage | undefined)[] = []
  for (const plan of plans) {
    const rows = rowsOf(plan)
    const storage = rows === undefined ? undefined : allocateStorage(state.heap, plan, rows)
    if (rows !== undefined && !storage) {
      for (const taken of storages) if (taken) state.heap.free(taken.block)
      const allowed = `small enough for memory, at ${4 * plan.layout.names.length} bytes a particle and under 2 GiB a layer`
      throw new MizzleError(`${plan.field}.capacity`, rows, allowed)
    }
    storages.push(storage)
  }
  return storages
}
