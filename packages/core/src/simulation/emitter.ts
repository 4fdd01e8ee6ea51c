import type { EntityId } from 'bitecs'
import { MizzleError } from '../base/error'
import { Pose, shortWay } from '../base/maths/pose'
import { substream } from '../base/maths/random'
import { type Placed, type Placement, type Placements, readPose } from '../ecs/placement'
import type { LayerSettings } from '../effect/layer'
import type { Plan } from '../effect/plan'
import type { Program } from '../effect/program'
import type { Instance } from '../pool/instance'
import { ParticlePool, type Pool, type PoolContext } from '../pool/pool'
import { allocateAll, type Storage } from '../pool/storage'
import { moveWithEmitter } from './local-space'
import type { Source } from './spawn/source'

/** Seconds. Frame times add up with rounding; a burst due on a frame's edge goes to the later one. */
export const TIME_SLACK = 1e-7

const startingRows = ({ demand }: Plan): number => demand.rows

export interface EmitterContext extends PoolContext, Placements {
  readonly emitters: EmitterList
  readonly source: Source
  readonly teleportSpeed: number
  readonly dt: number
}

/** One running instance of an effect. Only its own methods change it. */
export type Emitter = Readonly<EffectInstance>

export class EffectInstance implements Placed {
  /** One for each plan of the program, in its order. */
  pools: readonly Pool[]
  readonly pose = new Pose()
  /** Where it was when particles were last spawned. Most never move, and so never need a second. */
  private poseBefore = this.pose
  /** It was teleported to its pose, so nothing is spawned along the way. */
  hasJumped: boolean
  /** Its pose has changed since particles were last spawned. */
  private hasMoved = false
  /** m/s over the last step, by its own clock. */
  speed = 0
  /** Seconds since it started, at the end and at the start of the last step. */
  time = 0
  timeBefore = 0
  rateScale = 1
  isEmitting: boolean
  isRemoved = false
  /** It has finished or lost its anchor, so it goes when its last particle does. */
  private isFinished = false
  /** The game asked to `keep` it even then. */
  private isKept: boolean
  /** It stopped only because its program ended, so `updateEmitter` may start it again. */
  private hasRunOut = false
  /** It stops when its program has no more to emit. */
  private canEnd: boolean

  constructor(
    readonly context: EmitterContext,
    readonly entity: EntityId,
    public program: Program,
    private stream: number,
    readonly instance: Instance,
    options: Placement & { paused?: boolean; keep?: boolean },
  ) {
    const storages = allocateAll(context.heap, program.plans, startingRows)
    readPose(context, entity, this.pose)
    // With no position given, the game is likely to write one before the first step.
    this.hasJumped = !options.position && options.attachTo === undefined
    this.isEmitting = !options.paused
    this.isKept = options.keep === true
    this.canEnd = program.end < Infinity
    this.pools = program.plans.map((plan, i) => this.createPool(plan, storages[i] as Storage))
  }

  get removesItself(): boolean {
    return this.isFinished && !this.isKept && !this.isRemoved
  }

  count(): number {
    let count = 0
    for (let i = 0; i < this.pools.length; i++) count += this.pools[i].count
    return count
  }

  createPool(plan: Plan, storage: Storage): Pool {
    const { context, entity, pose, instance } = this
    const pool = new ParticlePool(context, entity, plan, storage, pose.position, instance)
    pool.births.seed(this.stream, plan.name)
    return pool
  }

  /** Reads the entity's pose, and brings the pools' origins and local-space particles along. */
  locate(): Pose {
    const { pose, pools, context } = this
    const { latest, point } = context.source
    latest.copy(pose)
    readPose(context, this.entity, latest)
    if (latest.samePlace(pose) && latest.sameTurn(pose)) return pose
    for (let i = 0; i < pools.length; i++) {
      if (pools[i].settings.space === 'local')
        pools[i].editMotion(0, moveWithEmitter, pose, latest, point)
      else pools[i].keepOriginNear(latest.position)
    }
    if (this.poseBefore === pose) this.poseBefore = new Pose()
    if (!this.hasMoved) this.poseBefore.copy(pose)
    pose.copy(latest)
    this.hasMoved = true
    return pose
  }

  /** Advances its time, and measures how fast it has moved. */
  advance(): void {
    const { pose, poseBefore } = this
    const { dt, teleportSpeed } = this.context
    this.timeBefore = this.time
    const step = dt * this.instance.timeScale
    this.time += step
    this.speed = 0
    if (!this.hasMoved || this.hasJumped) return
    let squared = 0
    for (let k = 0; k < 3; k++) squared += (pose.position[k] - poseBefore.position[k]) ** 2
    this.hasJumped = Math.sqrt(squared) / dt > teleportSpeed
    if (!this.hasJumped) this.speed = Math.sqrt(squared) / step
  }

  /** Sets the source moving along the path that it took in this step. Call it before each run. */
  setSource({ space, inheritVelocity }: LayerSettings): void {
    const { pose, poseBefore } = this
    const { source } = this.context
    const dt = this.context.dt * this.instance.timeScale
    source.reset(pose)
    if (!this.hasMoved || this.hasJumped) return
    source.isTurning = space === 'world' && !pose.sameTurn(poseBefore)
    for (let k = 0; k < 3; k++) {
      const velocity = (pose.position[k] - poseBefore.position[k]) / dt
      source.velocity[k] = velocity * inheritVelocity * this.instance.borrowedShare
      if (space === 'world') source.travel[k] = velocity
      if (source.isTurning) source.turning[k] = shortWay(pose.angles[k] - poseBefore.angles[k]) / dt
    }
  }

  stopIfRunOut(): void {
    if (!(this.canEnd && this.time - TIME_SLACK > this.program.end)) return
    this.isEmitting = false
    this.isFinished = this.hasRunOut = true
  }

  /** Starts the next step's path here. If it was not located, its next pose counts as a jump. */
  endSpawn(wasLocated: boolean): void {
    this.hasMoved = false
    this.hasJumped = !wasLocated
  }

  start(): void {
    if (this.isEmitting) return
    if (this.time > 0) {
      this.stream = substream(this.stream, 0)
      for (const pool of this.pools) pool.births.seed(this.stream, pool.layer)
    }
    this.time = 0
    this.isEmitting = true
    this.isFinished = this.hasRunOut = false
  }

  stop(): void {
    this.isEmitting = this.hasRunOut = false
  }

  setRateScale(scale: number): void {
    this.rateScale = scale
  }

  setProgram(program: Program, pools: readonly Pool[]): void {
    // Turning a rate down to nothing does not make a one-shot of an emitter that had no end.
    this.canEnd = program.duration < Infinity || (this.canEnd && program.end < Infinity)
    if (this.hasRunOut && this.time < program.end) {
      this.isEmitting = true
      this.isFinished = this.hasRunOut = false
    }
    this.program = program
    this.pools = pools
    this.context.emitters.version++
  }

  jump(): void {
    this.hasJumped = true
  }

  orphan(): void {
    this.stop()
    this.isFinished = true
    this.isKept = false
  }

  remove(): void {
    this.isRemoved = true
    this.context.emitters.delete(this.entity)
    for (const pool of this.pools) pool.release()
  }
}

/** The emitters of a world, in the order they were added. */
export class EmitterList {
  readonly byEntity = new Map<EntityId, Emitter>()
  /** Removed emitters stay in this until a system next starts, so that a loop over it is safe. */
  readonly all: Emitter[] = []
  /** Rises when a pool comes, goes or changes its components. */
  version = 0

  add(emitter: Emitter): Emitter {
    this.all.push(emitter)
    this.byEntity.set(emitter.entity, emitter)
    this.version++
    return emitter
  }

  delete(entity: EntityId): void {
    this.byEntity.delete(entity)
    this.version++
  }

  get(entity: EntityId): Emitter {
    const emitter = this.byEntity.get(entity)
    if (emitter) return emitter
    throw new MizzleError('emitter', entity, 'an emitter of this world that has not been removed')
  }

  /** Drops the removed emitters from `all`, and returns it. Call it only as a system starts. */
  prune(): readonly Emitter[] {
    const { all } = this
    if (all.length === this.byEntity.size) return all
    let kept = 0
    for (const emitter of all) if (!emitter.isRemoved) all[kept++] = emitter
    all.length = kept
    return all
  }
}
