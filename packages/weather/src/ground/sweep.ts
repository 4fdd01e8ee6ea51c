import type { CoverMap } from './cover-map'
import type { Grid } from './grid'
import type { PatchStep } from './patch'
import { RunOff } from './run-off'
import { publishRow, settleGround, settleTops } from './settle'
import { type Slopes, surveySlopes } from './slopes'

/** The work of casting a cell's rays, where settling, draining or publishing a cell is 1. */
const COST_OF_COVER = 48

/**
 * One step of the weather over the whole grid, in pieces. It settles every row before water runs,
 * and publishes last, because snow and water move between rows in either direction.
 */
export class Sweep {
  /** What the last whole sweep found. */
  foundStandingWater = false
  foundBare = true
  private stage: 'settling' | 'running' | 'publishing' | 'done' = 'done'
  private row = 0
  private isShown = true
  private readonly slopes: Slopes
  private readonly runOff: RunOff

  constructor(
    private readonly grid: Grid,
    private readonly coverMap: CoverMap,
    private readonly step: PatchStep,
  ) {
    this.slopes = surveySlopes(grid)
    this.runOff = new RunOff(grid, step)
  }

  get isDone(): boolean {
    return this.stage === 'done'
  }

  /** Starts to apply the step. One that is not shown leaves the maps to a later one. */
  begin(isShown: boolean): void {
    this.stage = 'settling'
    this.row = 0
    this.isShown = isShown
    this.foundStandingWater = false
    this.foundBare = isShown
  }

  /** Does about `work` cells. A row is never split, so it may do one row more. */
  advance(work: number): void {
    const { columns } = this.grid
    for (let done = 0; done < work && !this.isDone; done += columns) {
      if (this.stage === 'settling') done += this.settleRow() * COST_OF_COVER
      else if (this.stage === 'publishing') this.publishRow()
      else if (this.runOff.advance(columns)) this.beginPublishing()
    }
  }

  finish(): void {
    while (!this.isDone) this.advance(this.grid.columns)
  }

  /** Drops what is left of the step, for ground that has been cleared. */
  abandon(): void {
    this.stage = 'done'
    this.foundStandingWater = false
    this.foundBare = true
  }

  /** Returns for how many cells it cast rays. */
  private settleRow(): number {
    const { grid, step } = this
    const row = this.row++
    const covered = this.coverMap.refresh(row, step)
    if (settleGround(grid, this.slopes, step, row)) this.foundStandingWater = true
    settleTops(grid, step, row)
    if (this.row < grid.rows) return covered
    if (this.foundStandingWater) {
      this.stage = 'running'
      this.runOff.begin()
    } else {
      this.beginPublishing()
    }
    return covered
  }

  private beginPublishing(): void {
    this.stage = this.isShown ? 'publishing' : 'done'
    this.row = 0
  }

  private publishRow(): void {
    if (publishRow(this.grid, this.row++)) this.foundBare = false
    if (this.row === this.grid.rows) this.stage = 'done'
  }
}
