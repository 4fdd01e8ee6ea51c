import type { EntityId } from 'bitecs'
import { Pose } from '../base/maths/pose'
import { substream } from '../base/maths/random'
import { add, type Vector } from '../base/maths/vector'
import { Carry } from '../collision/carry'
import type { MoveContext } from '../ecs/move-rate'
import type { Placed, Placements, ResolvedPlacement } from '../ecs/placement'
import { readPose } from '../ecs/poses'
import type { LayerSettings } from '../effect/layer'
import type { Plan } from '../effect/plan'
import type { Program } from '../effect/program'
import type { Instance } from '../pool/instance'
import { ParticlePool, type Pool, type PoolContext } from '../pool/pool'
import { allocateAll, type Storage } from '../pool/storage'
import type { EmitterList } from './emitter-list'
import { EmitterPath } from './emitter-path'
import { moveWithEmitter } from './local-space'
import type { Source } from './spawn/source'

/** Seconds. Frame times add up with rounding; a burst due on a frame's edge goes to the later one. */
export const TIME_SLACK = 1e-7

const startingRows = ({ demand }: Plan): number => demand.rows

export interface EmitterContext extends PoolContext, Placements, MoveContext {
  readonly emitters: EmitterList<Emitter>
  readonly source: Source
}

export interface StartOptions extends ResolvedPlacement {
  readonly paused?: boolean
  readonly keep?: boolean
  readonly onEnd?: (emitter: EntityId) => void
}

/** One running instance of an effect. Only its own methods change it. */
export type Emitter = Readonly<EffectInstance>

export class EffectInstance implements Placed {
  /** One for each plan of the program, in its order. */
  pools: readonly Pool[]
  readonly pose = new Pose()
  /** Most emitters never move, and so never need these. The second is for local space. */
  path: EmitterPath | undefined = undefined
  carry: Carry | undefined = undefined
  /** It was teleported to its pose, so nothing is spawned along the way. */
  private hasJumped: boolean
  private hasRestarted = false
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
  /** It has emitted since `onEnd` was last due. */
  private isPlaying: boolean
  private readonly isAttached: boolean
  private readonly onEnd: StartOptions['onEnd']

  constructor(
    readonly context: EmitterContext,
    readonly entity: EntityId,
    public program: Program,
    private stream: number,
    readonly instance: Instance,
    options: StartOptions,
  ) {
    const storages = allocateAll(context.heap, program.plans, startingRows)
    readPose(context, entity, this.pose)
    this.isAttached = options.attachTo !== undefined
    // With no position given, the game is likely to write one before the first step.
    this.hasJumped = !options.position && !this.isAttached
    this.isEmitting = this.isPlaying = !options.paused
    this.isKept = options.keep === true
    this.onEnd = options.onEnd
    this.canEnd = program.end < Infinity
    this.pools = program.plans.map((plan, i) => this.createPool(plan, storages[i] as Storage))
  }

  get removesItself(): boolean {
    return this.isFinished && !this.isKept && !this.isRemoved
  }

  /** Whether something is to happen once its last particle has gone. */
  get isEnding(): boolean {
    return !this.isEmitting && (this.isPlaying || this.removesItself)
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
    const { scratchPose: latest, source } = context
    latest.copy(pose)
    readPose(context, this.entity, latest)
    if (latest.samePlace(pose) && latest.sameTurn(pose)) return pose
    for (let i = 0; i < pools.length; i++) {
      if (pools[i].settings.space === 'local') {
        this.carry ??= new Carry(pose)
        pools[i].editMotion(0, moveWithEmitter, pose, latest, source.point)
      } else pools[i].keepOriginNear(latest.position)
    }
    this.path ??= new EmitterPath(pose)
    this.path.noteMove()
    pose.copy(latest)
    return pose
  }

  /** Finds the path that it takes in this step. */
  move(): void {
    // Once it has stopped, most particles no longer care where their emitter is.
    const needsPose = this.isEmitting || this.isAttached || this.program.followsEmitter
    if (needsPose) {
      this.locate()
      if (this.hasJumped) this.carry?.stop()
      // A game moves a waiting emitter to place it, but an anchor's moves are real.
      if (this.hasJumped || (this.hasRestarted && !this.isAttached)) this.path?.stop()
      else this.path?.advance(this.context)
      if (this.hasRestarted) this.path?.skipToEnd()
    }
    this.hasJumped = !needsPose
    this.hasRestarted = false
  }

  /** Takes up the moves that local-space particles are to be carried through in this step. */
  beginCarry(): void {
    if (!this.program.isLocal) return
    this.instance.carried = undefined
    if (this.context.dt === 0) return
    this.locate()
    if (this.hasJumped) this.carry?.stop()
    this.carry?.begin(this.context)
    this.instance.carried = this.carry?.move
  }

  advance(): void {
    this.timeBefore = this.time
    this.time += this.context.dt * this.instance.timeScale
  }

  /** Sets the source moving along the path that it took in this step. Call it before each run. */
  setSource({ space, inheritVelocity }: LayerSettings): void {
    const { source, dt } = this.context
    const { timeScale, borrowedShare } = this.instance
    source.reset(this.pose)
    const gain = (inheritVelocity * borrowedShare) / timeScale
    this.path?.drive(source, dt * timeScale, gain, space === 'local')
  }

  stopIfRunOut(): void {
    if (!(this.canEnd && this.time - TIME_SLACK > this.program.end)) return
    this.isEmitting = false
    this.isFinished = this.hasRunOut = true
  }

  start(): void {
    if (this.isEmitting) return
    if (this.time > 0) {
      this.stream = substream(this.stream, 0)
      for (const pool of this.pools) pool.births.seed(this.stream, pool.layer)
    }
    this.time = 0
    this.resume()
  }

  stop(): void {
    this.isEmitting = this.hasRunOut = false
  }

  /** Call when it `isEnding` and has no particle left. The game may start it again, or remove it. */
  end(): void {
    if (!this.isPlaying) return
    this.isPlaying = false
    this.onEnd?.(this.entity)
  }

  setRateScale(scale: number): void {
    this.rateScale = scale
  }

  setProgram(program: Program, pools: readonly Pool[]): void {
    // Turning a rate down to nothing does not make a one-shot of an emitter that had no end.
    this.canEnd = program.duration < Infinity || (this.canEnd && program.end < Infinity)
    if (this.hasRunOut && this.time < program.end) this.resume()
    this.program = program
    this.pools = pools
    this.context.emitters.version++
  }

  jump(): void {
    this.hasJumped = true
  }

  orphan(): void {
    this.isKept = false
    // A one-shot that has yet to begin plays where its anchor was, as a blast on a dying enemy must.
    if (this.canEnd && this.isEmitting && this.time === 0) return
    this.stop()
    this.isFinished = true
  }

  shift(offset: Vector, movesEntities: boolean): void {
    add(this.pose.position, offset)
    this.path?.shift(offset)
    this.carry?.shift(offset)
    this.instance.shift(offset)
    for (const pool of this.pools) pool.shift(offset, movesEntities)
  }

  remove(): void {
    this.isRemoved = true
    this.context.emitters.delete(this.entity)
    for (const pool of this.pools) pool.release()
  }

  private resume(): void {
    this.isEmitting = this.isPlaying = this.hasRestarted = true
    this.isFinished = this.hasRunOut = false
  }
}
