import { Forcing } from './forcing'
import type { GroundMaps } from './maps'
import { Books, PATCH, PatchStep, waterIn } from './patch'
import { RunOff } from './run-off'
import { settle } from './settle'
import type { Surfaces } from './surfaces'
import type { Surveyor } from './surveyor'
import type { Tile, TileMap } from './tile-map'

/** The work of passing over a tile that needs nothing, where settling one surface is 1. */
const LEAST_WORK = 4

/**
 * One step of the weather over all the tiles of a level, in pieces. It settles every tile before
 * water runs, and publishes last, because snow and water move between tiles in any direction.
 */
export class Sweep {
  readonly books = new Books()
  /** The patch of level ground that has always been under the open sky. It is in no books. */
  readonly open = new Float64Array(PATCH)
  /** Whether the last whole sweep found any. */
  foundStandingWater = false
  private foundBare = true
  private stage: 'settling' | 'running' | 'publishing' | 'done' = 'done'
  private number = 0
  /** The tiles from the highest down, and the next of them or the next row of the maps. */
  private tiles: readonly Tile[] = []
  private next = 0
  private isSorted = false
  private isShown = true
  private drainTime = 1
  private readonly step = new PatchStep(this.books)
  private readonly lateStep = new PatchStep(this.books)
  private readonly openStep = new PatchStep()
  private readonly runOff: RunOff

  constructor(
    private readonly map: TileMap,
    private readonly surveyor: Surveyor,
    private readonly maps?: GroundMaps,
  ) {
    this.runOff = new RunOff(map.layout, this.step)
  }

  get isDone(): boolean {
    return this.stage === 'done'
  }

  /** Starts to apply some weather. A sweep that is not shown leaves the maps to a later one. */
  begin(weather: Forcing, drainTime: number, isShown: boolean): void {
    if (this.foundBare && waterIn(this.open, 0) + weather.rain + weather.snow === 0) return
    this.drainTime = drainTime
    this.step.begin(weather, drainTime)
    this.openStep.begin(weather, drainTime)
    this.openStep.apply(this.open, 0)
    this.maps?.showOpen(this.open)
    if (!this.isSorted || this.tiles !== this.map.tiles)
      this.tiles = this.map.tiles.sort(highestFirst)
    this.isSorted = true
    this.stage = 'settling'
    this.number++
    this.next = 0
    this.isShown = isShown
    this.foundStandingWater = false
    this.foundBare = isShown
  }

  /** Does about `work` surfaces. A tile or a row is never split, so it may do one more. */
  advance(work: number): void {
    for (let done = 0; done < work && !this.isDone; ) {
      if (this.stage === 'settling') done += this.settleTile()
      else if (this.stage === 'running') done += this.runTile()
      else done += this.publishRow()
    }
  }

  finish(): void {
    this.advance(Infinity)
  }

  /** Drops what is left of the step, and starts the history and the books again. */
  clear(): void {
    this.runOff.abandon()
    this.stage = 'done'
    this.foundStandingWater = false
    this.foundBare = true
    this.open.fill(0)
    this.books.clear()
  }

  /** Notes that a tile's surfaces have been replaced or dropped. */
  retire(surfaces: Surfaces | undefined): void {
    if (surfaces) this.runOff.remove(surfaces)
    this.isSorted = false
  }

  /** Notes that the maps have scrolled, so that a sweep which is publishing may miss some rows. */
  noteScroll(): void {
    if (this.stage === 'publishing') this.foundBare = false
  }

  /** Gives a tile that has just been surveyed all the weather that `open` has had and it has not. */
  catchUp(tile: Tile): void {
    const { surfaces } = tile
    if (this.stage === 'settling' && tile.sweep !== this.number) this.holdBack(tile)
    if (surfaces && tile.backlog) {
      this.lateStep.begin(tile.backlog, this.drainTime)
      if (settle(surfaces, this.lateStep, this.map.layout) !== 'bare') this.foundBare = false
    }
    tile.backlog = undefined
  }

  private holdBack(tile: Tile): void {
    tile.sweep = this.number
    tile.backlog ??= new Forcing()
    tile.backlog.add(this.step.forcing, 1)
    this.foundBare = false
  }

  private settleTile(): number {
    if (this.next === this.tiles.length) {
      this.stage = 'running'
      return 0
    }
    const tile = this.tiles[this.next++]
    const { surfaces } = tile
    if (!surfaces) return LEAST_WORK
    let isStanding = false
    if (tile.sweep === this.number) {
      isStanding = this.step.forcing.rain + this.step.forcing.melt > 0
    } else if (this.surveyor.isOutOfDate(tile)) {
      // Otherwise snow would go on falling under a new roof until the survey found it.
      this.holdBack(tile)
    } else {
      tile.sweep = this.number
      const finding = settle(surfaces, this.step, this.map.layout)
      isStanding = finding === 'standing water'
      if (finding !== 'bare') this.foundBare = false
    }
    if (isStanding) this.foundStandingWater = true
    this.runOff.add(surfaces, isStanding)
    return Math.max(surfaces.count, LEAST_WORK)
  }

  private runTile(): number {
    const visits = this.runOff.advance()
    if (visits >= 0) return Math.max(visits, LEAST_WORK)
    this.stage = this.isShown && this.maps ? 'publishing' : 'done'
    this.next = 0
    return 0
  }

  private publishRow(): number {
    const maps = this.maps as GroundMaps
    maps.showRow(this.next++)
    if (this.next === maps.rows) this.stage = 'done'
    return maps.columns
  }
}

function highestFirst(a: Tile, b: Tile): number {
  return (b.surfaces?.meanY ?? 0) - (a.surfaces?.meanY ?? 0)
}
