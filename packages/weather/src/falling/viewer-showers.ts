import type { ViewerInfo } from 'mizzle'
import type { FallState } from './fall'
import { Shower } from './shower'
import type { Stage } from './stage'

/** Metres in one frame. After such a jump, positions from the old origin would be too coarse. */
const FAR_JUMP = 1000
/** Emitter seeds are fixed, so the weather does not depend on what else the game has added. */
const FIRST_SEED = 0x57ea_7000
const SEEDS_PER_KIND = 16

/** The particles round one viewer: a shower of each kind. */
export class ViewerShowers {
  readonly showers: readonly Shower[]
  private readonly lastPosition = new Float64Array(3)

  /** `serial` counts the viewers that came before it, so that each has seeds of its own. */
  constructor(
    stage: Stage,
    readonly viewer: ViewerInfo,
    falls: readonly FallState[],
    serial: number,
  ) {
    this.showers = falls.map((fall, kind) => {
      const seed = (FIRST_SEED + (serial * falls.length + kind) * SEEDS_PER_KIND) % 2 ** 31
      return new Shower(stage, viewer.position, fall, seed)
    })
  }

  /** Runs a frame. With `reculls`, it runs the occlusion test on every particle again. */
  update(budget: number, impactBudget: number, reculls: boolean): void {
    const { showers } = this
    if (this.hasJumped()) this.clear()
    let impactRoom = impactBudget
    for (let i = 0; i < showers.length; i++) {
      showers[i].restartIfRemoved()
      impactRoom -= showers[i].impacts?.batch.count ?? 0
    }
    let room = budget
    for (let i = 0; i < showers.length; i++) {
      impactRoom -= showers[i].spawnImpacts(impactBudget, impactRoom)
      room -= showers[i].advance()
    }
    if (reculls) {
      for (const { volumes } of showers) for (const volume of volumes) volume.recull()
    }
    for (let i = 0; i < showers.length; i++) room -= showers[i].fill(room)
  }

  shift(offset: Float64Array): void {
    for (let axis = 0; axis < 3; axis++) this.lastPosition[axis] += offset[axis]
  }

  clear(): void {
    for (const shower of this.showers) shower.clear()
  }

  private hasJumped(): boolean {
    const { lastPosition } = this
    const { position } = this.viewer
    let distance = 0
    for (let axis = 0; axis < 3; axis++) distance += Math.abs(position[axis] - lastPosition[axis])
    lastPosition.set(position)
    return distance > FAR_JUMP
  }
}
