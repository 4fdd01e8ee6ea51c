import type { Obstacles } from '../obstacles'
import { balanceOf, totalLying, type WaterBalance } from './balance'
import { CoverMap } from './cover-map'
import { Forcing } from './forcing'
import type { Grid } from './grid'
import { LONGEST_FLOW_STEP, PatchStep, publish, SNOW, SNOW_DEPTH, waterIn } from './patch'
import { Sweep } from './sweep'
import { Tracks } from './tracks'
import { cellsToMove, scrollWindow } from './window'

/** Work for one frame, in cells. A sweep does each cell twice, or three times if water stands. */
const CELLS_A_FRAME = 8192
/** Seconds of weather that are worth a sweep. */
const SHORTEST_SWEEP = 0.5
/** A leap takes steps of at most this many seconds, unless that would be too many steps. */
const LEAP_STEP = 20
const MOST_LEAP_STEPS = 24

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
  timeScale = 1
  private readonly pending = new Forcing()
  private readonly step = new PatchStep()
  /** The open patch is a yardstick and not a place, so its books are kept apart. */
  private readonly openStep = new PatchStep()
  private readonly coverMap: CoverMap
  private readonly sweep: Sweep

  constructor(
    readonly grid: Grid,
    obstacles: Obstacles,
    private readonly slant: Float64Array,
  ) {
    this.coverMap = new CoverMap(grid, obstacles)
    this.sweep = new Sweep(grid, this.coverMap, this.step)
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
    this.sweep.finish()
    const before = totalLying(grid)
    scrollWindow(grid, [columns, rows])
    this.coverMap.scrolled(columns, rows)
    this.step.runOff += before - totalLying(grid)
  }

  /** Lets a frame of `dt` seconds pass, at a bounded cost. */
  update(dt: number): void {
    const { pending, sweep } = this
    pending.add(this.rates, dt * this.timeScale)
    this.tracks.fillSome()
    if (sweep.isDone && pending.seconds >= SHORTEST_SWEEP) this.beginSweep(true)
    sweep.advance(CELLS_A_FRAME)
  }

  /** Lets `seconds` pass, and brings every cell up to date. */
  leap(seconds: number): void {
    const { rates, sweep } = this
    const longest = Math.min(LEAP_STEP, LONGEST_FLOW_STEP * this.drainTime)
    const steps = Math.min(Math.max(Math.ceil(seconds / longest), 1), MOST_LEAP_STEPS)
    sweep.finish()
    // The weather that frames have added up came first, and may have been other weather.
    if (seconds > 0 && this.pending.seconds > 0) {
      this.beginSweep(false)
      sweep.finish()
    }
    for (let left = steps; left > 0; ) {
      // Only moving water needs short steps.
      const taken = rates.rain + rates.melt > 0 || sweep.foundStandingWater ? 1 : left
      left -= taken
      this.pending.add(rates, (seconds * taken) / steps)
      this.beginSweep(left === 0)
      sweep.finish()
    }
    this.tracks.fillAll()
  }

  /** Makes the ground dry and bare, and starts the books again. */
  clear(): void {
    const { grid, step } = this
    this.pending.clear()
    this.sweep.abandon()
    for (const store of [grid.surfaceStore, grid.topStore, grid.openStore, grid.open]) store.fill(0)
    for (const layer of [grid.surface, grid.tops]) {
      layer.data.fill(0)
      layer.touch(0, grid.rows)
    }
    step.fallen = step.drained = step.evaporated = step.runOff = 0
    this.tracks.clear()
  }

  balance(): WaterBalance {
    return balanceOf(this.grid, this.step)
  }

  private beginSweep(isShown: boolean): void {
    const { grid, step, openStep, pending } = this
    this.coverMap.watch(this.slant)
    const isBare = this.sweep.foundBare && waterIn(grid.openStore, 0) === 0
    if (isBare && pending.rain + pending.snow === 0 && !this.coverMap.isStale) {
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
    this.sweep.begin(isShown)
  }
}
