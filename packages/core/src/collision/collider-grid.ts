import type { Vector } from '../base/maths/vector'
import type { Collider } from './collider'
import { GridLevel, type Visitor } from './grid-level'
import type { Probe } from './probe'

/** The cells of each level are this many times as wide as those of the one below. */
const LEVEL_RATIO = 4
/** Metres. */
const SMALLEST_CELL = 1 / 16
/** A collider joins the first level whose cells are at least this share of its size. */
const LEAST_CELL_SHARE = 0.75
/** Cells are wide enough to be numbered below this, so that the numbers are exact. */
const FARTHEST_CELL = 1e12
/** One that moves stays in its level while its size is within this range of cells. */
const KEPT_SIZES = [0.2, 2]

/** The broad phase: a hierarchical spatial hash, with a level for each size of collider in use. */
export class ColliderGrid {
  /** From the widest cells to the narrowest. */
  private readonly levels: GridLevel[] = []
  private searches = 0

  /** Adds a collider, or takes in a change of its bounds. */
  place(collider: Collider): void {
    const { swept, level } = collider
    const distance = Math.abs(swept[0]) + Math.abs(swept[1]) + Math.abs(swept[2])
    const size = Math.max(
      swept[3] - swept[0],
      swept[4] - swept[1],
      swept[5] - swept[2],
      distance / FARTHEST_CELL,
    )
    const inCells = size * (level?.cellsPerMetre ?? 0)
    if (level && inCells >= KEPT_SIZES[0] && inCells <= KEPT_SIZES[1]) {
      level.move(collider)
      return
    }
    // An endless collider ends up with endless cells, of which there are 0 a metre.
    let cell = size < Infinity ? SMALLEST_CELL : Infinity
    while (cell < LEAST_CELL_SHARE * size) cell *= LEVEL_RATIO
    if (level?.cellsPerMetre === 1 / cell) {
      level.move(collider)
      return
    }
    this.remove(collider)
    this.levelWith(1 / cell).add(collider)
  }

  remove(collider: Collider): void {
    const { level } = collider
    if (!level) return
    level.remove(collider)
    if (level.members.length === 0) this.levels.splice(this.levels.indexOf(level), 1)
  }

  /** Finds the probe's first hit. */
  search(probe: Probe): void {
    probe.start()
    this.trace(probe)
  }

  /** The same for a probe that has been started, and may have a hit already. */
  trace(probe: Probe): void {
    const { levels } = this
    const search = this.nextSearch()
    for (let i = 0; i < levels.length; i++) levels[i].trace(probe, search)
  }

  /** Visits at least the colliders that touch a box, each once. */
  visitBox(box: Vector, visitor: Visitor): void {
    const { levels } = this
    const search = this.nextSearch()
    for (let i = 0; i < levels.length; i++) levels[i].visitBox(box, visitor, search)
  }

  private nextSearch(): number {
    this.searches = (this.searches + 1) & 0x3fffffff
    return this.searches
  }

  private levelWith(cellsPerMetre: number): GridLevel {
    const { levels } = this
    let index = 0
    while (index < levels.length && levels[index].cellsPerMetre < cellsPerMetre) index++
    if (levels[index]?.cellsPerMetre !== cellsPerMetre)
      levels.splice(index, 0, new GridLevel(cellsPerMetre))
    return levels[index]
  }
}
