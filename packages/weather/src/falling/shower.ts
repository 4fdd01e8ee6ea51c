import type { FallState } from './fall'
import { BOXES_WITH_IMPACTS, Impacts } from './impacts'
import type { Stage } from './stage'
import { Volume } from './volume'

/** The emitters of one kind of precipitation round one viewer. They exist only while it has particles. */
export class Shower {
  /** Whether the next frame should reach the rows that are wanted without waiting for the sky. */
  atOnce = true
  volumes: Volume[] = []
  impacts: Impacts | undefined
  /** The showers of the same kind round the viewers that came before this one. */
  earlier: readonly Shower[] = []
  private readonly earlierBoxes: Volume[] = []

  constructor(
    private readonly stage: Stage,
    private readonly viewer: Float64Array,
    readonly fall: FallState,
    private readonly seed: number,
  ) {}

  /** Turns the last step's landings into at most `room` pieces, and counts them. */
  spawnImpacts(capacity: number, room: number): number {
    const { stage, fall, volumes } = this
    if (this.impacts && (this.impacts.capacity !== capacity || this.impacts.handle.entity === 0)) {
      this.removeImpacts()
    }
    if (volumes.length === 0 && this.impacts?.batch.count === 0) this.removeImpacts()
    if (!fall.kind.impact || volumes.length === 0 || capacity === 0) return 0
    this.impacts ??= new Impacts(stage, this.viewer, fall, fall.kind.impact, capacity, this.seed)
    let made = 0
    for (let box = 0; box < BOXES_WITH_IMPACTS; box++) {
      made += this.impacts.spawnFromContacts(volumes[box], box, room - made)
    }
    return made
  }

  /** Starts again if the game has removed any of the emitters. */
  restartIfRemoved(): void {
    for (let box = 0; box < this.volumes.length; box++) {
      if (this.volumes[box].handle.entity === 0) this.clear()
    }
  }

  /** Moves the boxes and lets go of spare rows. Returns the rows that are left. */
  advance(): number {
    const { atOnce } = this
    const { wanted, capacity } = this.fall
    if (wanted === 0 && atOnce) this.clear()
    if (wanted > 0 && this.volumes.length === 0) this.addVolumes()
    let live = 0
    for (let box = 0; box < this.volumes.length; box++) {
      const volume = this.volumes[box]
      const rows = this.shareOf(capacity, box) + 1
      if (volume.capacity !== rows) volume.resize(rows)
      volume.advance(this.shareOf(wanted, box), atOnce, this.listEarlier(box))
      live += volume.live
    }
    if (wanted === 0 && live === 0) this.removeVolumes()
    return live
  }

  /** Adds the rows that are missing, nearest first, up to `room`. Returns how many. */
  fill(room: number): number {
    let added = 0
    for (let box = 0; box < this.volumes.length; box++) {
      const volume = this.volumes[box]
      const count = Math.min(this.shareOf(this.fall.wanted, box) - volume.live, room - added)
      if (count <= 0) continue
      volume.add(count, this.atOnce)
      added += count
    }
    this.atOnce = false
    return added
  }

  /** Removes all its particles. If it is still wanted, the next frame brings it back whole. */
  clear(): void {
    this.removeVolumes()
    this.removeImpacts()
    this.atOnce = true
  }

  private listEarlier(box: number): readonly Volume[] {
    const { earlier, earlierBoxes } = this
    let count = 0
    for (let i = 0; i < earlier.length; i++) {
      if (earlier[i].volumes.length > 0) earlierBoxes[count++] = earlier[i].volumes[box]
    }
    if (earlierBoxes.length > count) earlierBoxes.length = count
    return earlierBoxes
  }

  /** A box's part of `rows`. The nearest takes what rounding leaves, so the parts add up. */
  private shareOf(rows: number, box: number): number {
    const { extents } = this.fall
    if (box > 0) return Math.floor(rows * extents[box].share)
    let rest = rows
    for (let outer = 1; outer < extents.length; outer++) rest -= this.shareOf(rows, outer)
    return rest
  }

  private addVolumes(): void {
    const { stage, viewer, fall, seed } = this
    this.volumes = fall.extents.map(
      (extent, box) =>
        new Volume(
          stage,
          viewer,
          fall,
          extent,
          this.shareOf(fall.capacity, box) + 1,
          seed + 1 + box,
        ),
    )
  }

  private removeVolumes(): void {
    if (this.volumes.length === 0) return
    for (const { handle } of this.volumes) this.stage.owned.remove(handle)
    this.volumes = []
  }

  private removeImpacts(): void {
    if (this.impacts) this.stage.owned.remove(this.impacts.handle)
    this.impacts = undefined
  }
}
