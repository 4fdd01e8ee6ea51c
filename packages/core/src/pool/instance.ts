import type { EntityId } from 'bitecs'
import { add, type Vector, vector } from '../base/maths/vector'
import type { ParticleComponents, Store } from '../ecs/components'
import type { Fill } from '../effect/columns'

/** A smaller scale counts as this, so that sizes can be scaled back up from it. */
export const LEAST_SCALE = 0.001
export const GREATEST_SCALE = 1e4
export const GREATEST_TIME_SCALE = 1000
/** Without this limit, particles that were nearly paused would be flung when they ran on. */
const GREATEST_SPEED_GAIN = 10

/** The values that one emitter gives to the fields of custom components. */
export class StartingValues {
  private readonly range = new Float64Array(2)

  /** Each store holds the low end of a range, at the emitter's id. `widths` has the rest. */
  constructor(
    private readonly emitter: EntityId,
    /** The names of the components. */
    readonly names: readonly string[],
    private readonly widths: ReadonlyMap<Store, number>,
  ) {}

  /** The range that a column is drawn from now. It is valid until the next call. */
  rangeOf({ store, range }: Fill): Float64Array {
    const width = store && this.widths.get(store)
    if (!store || width === undefined || !Number.isFinite(store[this.emitter])) return range
    this.range[0] = store[this.emitter]
    this.range[1] = store[this.emitter] + width
    return this.range
  }
}

/**
 * How one emitter differs from others of its effect. They all share a program, so these are applied
 * where the program's settings are used. The emitter's pools share this object.
 */
export class Instance {
  /** The values of `Scale` and `TimeScale` for the step under way. */
  scale = 1
  timeScale = 1
  /** Seconds by which its clock has fallen behind the world's. */
  lag = 0
  /** Metres added to a place before noise is looked up, so that noise scales about the emitter. */
  readonly noiseShift = vector()
  /** Metres by which the origin's shifts have moved the places that the effect names. */
  placeShift: Vector | undefined = undefined
  /** Metres that it carried its local-space particles in the last step. */
  carried: Vector | undefined = undefined
  /** The groups of force fields and of colliders that stand in for each layer's own. */
  fields: readonly string[] | undefined = undefined
  colliders: readonly string[] | undefined = undefined
  values: StartingValues | undefined = undefined

  /**
   * What moves in the world's time is faster by a slow clock, and particles take on that speed from
   * their emitter and from colliders. This is the share of it that they may take.
   */
  get borrowedShare(): number {
    return Math.min(1, this.timeScale * GREATEST_SPEED_GAIN)
  }

  shift(offset: Vector): void {
    this.placeShift ??= vector()
    add(this.placeShift, offset)
    for (let k = 0; k < 3; k++) this.noiseShift[k] -= offset[k]
  }

  /** Takes in the emitter's `TimeScale`. As with a pose, NaN is a fault and the last value is kept. */
  readTimeScale({ TimeScale }: ParticleComponents, emitter: EntityId): void {
    const value = TimeScale.value[emitter]
    if (value !== this.timeScale && Number.isFinite(value))
      this.timeScale = Math.min(Math.max(value, 0), GREATEST_TIME_SCALE)
  }

  /** The same for `Scale`, for an emitter at a point. Returns the new scale over the old. */
  readScale({ Scale }: ParticleComponents, emitter: EntityId, at: Vector): number {
    const value = Scale.value[emitter]
    if (value === this.scale || !Number.isFinite(value)) return 1
    const scale = Math.min(Math.max(value, LEAST_SCALE), GREATEST_SCALE)
    if (scale === this.scale) return 1
    const ratio = scale / this.scale
    this.scale = scale
    for (let k = 0; k < 3; k++) this.noiseShift[k] = (at[k] + this.noiseShift[k]) * ratio - at[k]
    return ratio
  }
}
