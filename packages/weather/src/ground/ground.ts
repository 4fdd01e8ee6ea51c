import type { Obstacles } from '../obstacles'
import { CoverMap } from './cover-map'
import { Forcing } from './forcing'
import type { Grid } from './grid'
import { ICE, LIQUID, PATCH, PatchStep, publish, SNOW, SNOW_DEPTH } from './patch'
import { runOffRow } from './run-off'
import { publishRow, settleGround, settleTops } from './settle'
import { type Slopes, surveySlopes } from './slopes'
import { Tracks } from './tracks'
import { cellsToMove, scrollWindow } from './window'

/** Cubic metres of water, since the ground was last cleared. The others add up to `fallen`. */
export interface WaterBalance {
  /** What has landed on the ground map and the roofs over it. */
  fallen: number
  /** What lies there now as liquid. */
  water: number
  /** What lies there now as snow or hail. */
  snow: number
  /** What lies there now as ice. */
  ice: number
  drained: number
  evaporated: number
  /** What has left over the map's edge or from a roof, less what a moving window has taken in. */
  runOff: number
}

/** Work for one frame, in cells. A row is never split, so a frame may do one row more. */
const CELLS_A_FRAME = 4096
/** The work of casting a cell's rays, in cells. */
const COST_OF_COVER = 24
/** Seconds of weather that are worth a sweep. */
const SHORTEST_SWEEP = 0.5
/** A leap takes steps of this many seconds, unless that would be more than `MOST_LEAP_STEPS`. */
const LEAP_STEP = 20
const MOST_LEAP_STEPS = 48

/**
 * The water and snow on the ground. The weather is added up while a sweep goes over the grid, a
 * few rows a frame, and the next sweep applies that sum, so the frame rate does not matter.
 */
export class Ground {
  /** One second of the weather now. */
  readonly rates = new Forcing()
  readonly tracks = new Tracks()
  /** Seconds for standing water to fall to 1/e. */
  drainTime = 1
  /** Seconds on the ground for each second given to `update`. */
  speed = 1
  private readonly pending = new Forcing()
  private readonly step = new PatchStep()
  /** The open patch is a yardstick and not a place, so its books are kept apart. */
  private readonly openStep = new PatchStep()
  private readonly coverMap: CoverMap
  private readonly slopes: Slopes
  /** The next row of the sweep. It is past the last row between sweeps. */
  private row: number
  private isBare = true
  private hasStandingWater = false
  /** The steps within a leap are never seen. */
  private isPublishing = true

  constructor(
    readonly grid: Grid,
    obstacles: Obstacles,
    private readonly slant: Float64Array,
  ) {
    this.coverMap = new CoverMap(grid, obstacles)
    this.slopes = surveySlopes(grid)
    this.row = grid.rows
  }

  /** Whether snow lies in the open. */
  get hasSnow(): boolean {
    return this.grid.openStore[SNOW] > 0
  }

  /** Keeps the tracks' window, and on the endless plane the grid's, around a point. */
  follow(viewer: Float64Array): void {
    const { grid } = this
    this.tracks.follow(viewer)
    if (grid.terrain) return
    const columns = cellsToMove(viewer[0], grid.minX, grid.cellX, grid.columns)
    const rows = cellsToMove(viewer[2], grid.minZ, grid.cellZ, grid.rows)
    if (columns === 0 && rows === 0) return
    // Rows that the sweep has done must not change places with rows that it has not.
    this.finishSweep()
    const before = this.totalLying()
    scrollWindow(grid, [columns, rows])
    this.coverMap.scrolled(columns, rows)
    this.step.runOff += before - this.totalLying()
  }

  /** Lets a frame of `dt` seconds pass, at a bounded cost. */
  update(dt: number): void {
    const { pending, grid } = this
    pending.add(this.rates, dt * this.speed)
    this.tracks.fillSome()
    if (this.row >= grid.rows && pending.seconds >= SHORTEST_SWEEP) this.beginSweep()
    let work = 0
    while (this.row < grid.rows && work < CELLS_A_FRAME) work += this.sweepRow()
  }

  /** Lets `seconds` pass, and brings every cell up to date. */
  leap(seconds: number): void {
    const { rates } = this
    const steps = Math.min(Math.max(Math.ceil(seconds / LEAP_STEP), 1), MOST_LEAP_STEPS)
    this.finishSweep()
    for (let left = steps; left > 0; ) {
      // Only moving water needs short steps.
      const taken = rates.rain + rates.melt > 0 || this.hasStandingWater ? 1 : left
      left -= taken
      this.pending.add(rates, (seconds * taken) / steps)
      this.isPublishing = left === 0
      this.beginSweep()
      this.finishSweep()
    }
    this.tracks.fillAll()
  }

  /** Makes the ground dry and bare, and starts the books again. */
  clear(): void {
    const { grid, step } = this
    this.pending.clear()
    this.row = grid.rows
    this.isBare = true
    for (const store of [grid.surfaceStore, grid.topStore, grid.openStore, grid.open]) store.fill(0)
    for (const layer of [grid.surface, grid.tops]) {
      layer.data.fill(0)
      layer.touch(0, grid.rows)
    }
    step.fallen = step.drained = step.evaporated = step.runOff = 0
    this.tracks.clear()
  }

  balance(): WaterBalance {
    const { step } = this
    const area = this.grid.cellX * this.grid.cellZ
    return {
      fallen: step.fallen * area,
      water: this.sum(LIQUID) * area,
      snow: this.sum(SNOW) * area,
      ice: this.sum(ICE) * area,
      drained: step.drained * area,
      evaporated: step.evaporated * area,
      runOff: step.runOff * area,
    }
  }

  private sum(part: number): number {
    const { surfaceStore, topStore } = this.grid
    let sum = 0
    for (let at = part; at < surfaceStore.length; at += PATCH)
      sum += surfaceStore[at] + topStore[at]
    return sum
  }

  private totalLying(): number {
    return this.sum(LIQUID) + this.sum(SNOW) + this.sum(ICE)
  }

  private beginSweep(): void {
    const { grid, step, openStep, pending } = this
    this.coverMap.watch(this.slant)
    if (this.isBare && pending.rain + pending.snow === 0 && !this.coverMap.isStale) {
      pending.clear()
      return
    }
    openStep.begin(pending, this.drainTime)
    step.begin(pending, this.drainTime)
    pending.clear()
    const depthBefore = grid.openStore[SNOW_DEPTH]
    openStep.apply(grid.openStore, 0)
    publish(grid.openStore, grid.open, 0)
    this.tracks.weather(depthBefore, grid.openStore[SNOW_DEPTH], step.forcing.snowDepth)
    this.row = 0
    this.hasStandingWater = false
    this.isBare = this.isPublishing && grid.open[0] + grid.open[2] + grid.open[3] === 0
  }

  private finishSweep(): void {
    while (this.row < this.grid.rows) this.sweepRow()
  }

  /**
   * Settles the next row. Water moves only between settled rows, so the row before it runs off,
   * and the one before that is then final. Returns the work done, in cells.
   */
  private sweepRow(): number {
    const { grid, step } = this
    const row = this.row++
    const covered = this.coverMap.refresh(row, step)
    settleGround(grid, this.slopes, step, row)
    settleTops(grid, step, row)
    if (row >= 1) this.runOff(row - 1)
    if (row >= 2) this.publish(row - 2)
    if (row === grid.rows - 1) {
      this.runOff(row)
      this.publish(row - 1)
      this.publish(row)
    }
    return grid.columns + covered * COST_OF_COVER
  }

  private runOff(row: number): void {
    if (runOffRow(this.grid, this.step, row)) this.hasStandingWater = true
  }

  private publish(row: number): void {
    if (this.isPublishing && publishRow(this.grid, row)) this.isBare = false
  }
}
