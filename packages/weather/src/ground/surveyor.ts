import { queryViewers } from 'mizzle'
import type { Site } from '../colliders/site'
import type { Layout } from './layout'
import { type Surfaces, TILE } from './surfaces'
import { Survey } from './survey'
import type { Tile, TileMap } from './tile-map'

/** A change of slant, in metres aside for each metre up, that is worth a new survey. */
const SLANT_TOLERANCE = 0.1
/**
 * The priority of a tile that is new or whose solids have changed. Lower goes first, and each
 * change of the wind's slant gets a higher number.
 */
const URGENT = 0
/** The work of taking up a tile, and of delivering each of its surfaces. */
const TILE_WORK = 64
const DELIVERY_WORK = 6

/** Decides which tiles need a survey, and surveys them a little in each frame, the nearest first. */
export class Surveyor {
  readonly survey: Survey
  /** The tiles that wait for a survey, each with its priority. */
  private readonly waiting = new Map<Tile, number>()
  private slantChanges = 0
  private solidsSeen: number
  /** The y of the lowest surface in any tile so far, which bounds the shadow of a change. */
  private lowest = Infinity
  private current: Tile | undefined = undefined
  private isCurrentChanged = false
  private job: Generator<void, Surfaces | undefined> | undefined = undefined

  /** `onSurveyed` gets each tile's new surfaces, or undefined if the tile is to stay as it is. */
  constructor(
    private readonly site: Site,
    private readonly map: TileMap,
    private readonly onSurveyed: (tile: Tile, surfaces: Surfaces | undefined) => void,
    outer?: Layout,
  ) {
    this.survey = new Survey(site, map.layout, outer)
    this.solidsSeen = site.geometry.solids.version
  }

  /** Whether the solids in or near a tile may no longer be those that its surfaces show. */
  isOutOfDate(tile: Tile): boolean {
    return tile.isChanged || (tile === this.current && this.isCurrentChanged)
  }

  /** Asks for a survey of a tile, ahead of those that only the wind has changed. */
  request(tile: Tile): void {
    tile.isChanged = true
    this.lowest = Math.min(this.lowest, tile.lowest)
    this.waiting.set(tile, URGENT)
  }

  forget(tile: Tile): void {
    this.waiting.delete(tile)
    if (tile === this.current) this.current = this.job = undefined
  }

  /** The world has moved, and risen by so many metres. A survey that is under way starts again. */
  shift(rise: number): void {
    const { current } = this
    this.lowest += rise
    if (!current) return
    current.isChanged ||= this.isCurrentChanged
    this.waiting.set(current, URGENT)
    this.current = this.job = undefined
  }

  /**
   * Queues the tiles that a change of the solids or of the slant affects. `slant` is the same as
   * `ExposureProbe.slant`.
   */
  queueChanges(slant: Float64Array): void {
    this.queueSolidChanges()
    this.turnTo(slant, SLANT_TOLERANCE)
  }

  queueSolidChanges(): void {
    const { solids } = this.site.geometry
    if (solids.version === this.solidsSeen) return
    if (!solids.forEachChange(this.solidsSeen, this.noteChange)) {
      for (const tile of this.map.tiles) this.request(tile)
    }
    this.solidsSeen = solids.version
  }

  /** Queues every tile for a survey at a new slant, if it differs by more than `tolerance`. */
  turnTo(slant: Readonly<ArrayLike<number>>, tolerance: number): void {
    const { probe, shadow } = this.survey.baker
    const turn = Math.abs(slant[0] - probe.slant[0]) + Math.abs(slant[1] - probe.slant[1])
    if (turn <= tolerance) return
    probe.slant.set(slant)
    shadow.setSlant(probe)
    this.slantChanges++
    for (const tile of this.map.tiles)
      if (!this.waiting.has(tile)) this.waiting.set(tile, this.slantChanges)
  }

  /** Does about `work`, in the units of a `WorkCounter`. Returns how much it did. */
  advance(work: number): number {
    const { counter } = this.survey
    counter.work = 0
    while (counter.work < work) {
      if (!this.job && !this.beginNext(work < Infinity)) break
      const step = (this.job as Generator<void, Surfaces | undefined>).next()
      if (!step.done) continue
      const tile = this.current as Tile
      this.current = this.job = undefined
      this.lowest = Math.min(this.lowest, tile.lowest)
      counter.work += TILE_WORK + DELIVERY_WORK * (step.value?.count ?? 0)
      this.onSurveyed(tile, step.value)
    }
    return counter.work
  }

  private readonly noteChange = (min: Float64Array, max: Float64Array): void => {
    const { shadow } = this.survey.baker
    shadow.groundY = Math.min(this.lowest, this.current?.lowest ?? Infinity)
    shadow.project(min, max)
    this.map.forEachIn(shadow.area, (tile) => {
      if (tile.isChanged) return
      shadow.groundY = tile.lowest
      shadow.project(min, max)
      if (shadow.overlapsTile(tile)) this.request(tile)
    })
  }

  private beginNext(isOrdered: boolean): boolean {
    if (this.waiting.size === 0) return false
    const tile = isOrdered ? this.findHighestPriority() : (this.waiting.keys().next().value as Tile)
    this.waiting.delete(tile)
    this.isCurrentChanged = tile.isChanged
    tile.isChanged = false
    this.current = tile
    this.job = this.survey.run(tile)
    return true
  }

  /** Of the tiles with the most urgent priority, the nearest to a viewer. */
  private findHighestPriority(): Tile {
    const { minX, minZ, cellX, cellZ } = this.map.layout
    const viewers = queryViewers(this.site.geometry.world)
    let best: Tile | undefined
    let bestRank = Infinity
    let nearest = Infinity
    this.waiting.forEach((rank, tile) => {
      if (rank > bestRank) return
      for (let i = 0; i < viewers.length; i++) {
        const x = minX + (tile.x + 0.5) * TILE * cellX - viewers[i].position[0]
        const z = minZ + (tile.z + 0.5) * TILE * cellZ - viewers[i].position[2]
        if (rank === bestRank && x * x + z * z >= nearest) continue
        best = tile
        bestRank = rank
        nearest = x * x + z * z
      }
    })
    this.survey.counter.work += this.waiting.size * viewers.length
    return best as Tile
  }
}
