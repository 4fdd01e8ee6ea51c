import { queryViewers } from 'mizzle'
import type { Site } from '../colliders/site'
import type { Layout } from './layout'
import { type Surfaces, TILE } from './surfaces'
import { Survey } from './survey'
import type { Tile, TileMap } from './tile-map'

/** A change of slant, in metres aside for each metre up, that is worth a new survey. */
const SLANT_TOLERANCE = 0.1
/** The rank of a tile that is new or whose solids have changed. Each turn of the wind ranks later. */
const URGENT = 0
/** The work of taking up a tile, and of delivering each of its surfaces. */
const TILE_WORK = 64
const DELIVERY_WORK = 6

/** Decides which tiles need a survey, and surveys them a little in each frame, the nearest first. */
export class Surveyor {
  readonly survey: Survey
  /** The rank of each tile that waits. */
  private readonly waiting = new Map<Tile, number>()
  private turns = 0
  private solidsSeen: number
  /** The y of the lowest surface in any tile so far, which bounds the shadow of a change. */
  private lowest = Infinity
  private current: Tile | undefined = undefined
  private isCurrentChanged = false
  private job: Generator<void, Surfaces | undefined> | undefined = undefined

  /** `deliver` gets each tile's new surfaces, or undefined if it is to stay as it is. */
  constructor(
    private readonly site: Site,
    private readonly map: TileMap,
    private readonly deliver: (tile: Tile, surfaces: Surfaces | undefined) => void,
    outer?: Layout,
  ) {
    this.survey = new Survey(site, map.layout, outer)
    this.solidsSeen = site.stage.solids.version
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

  /** Takes in the changes of the solids and of the slant, which is as an `ExposureProbe`'s. */
  watch(slant: Float64Array): void {
    const { probe, shadow } = this.survey.exposer
    const { solids } = this.site.stage
    if (solids.version !== this.solidsSeen) {
      if (!solids.forEachChange(this.solidsSeen, this.noteChange)) {
        for (const tile of this.map.tiles) this.request(tile)
      }
      this.solidsSeen = solids.version
    }
    const turn = Math.abs(slant[0] - probe.slant[0]) + Math.abs(slant[1] - probe.slant[1])
    if (turn <= SLANT_TOLERANCE) return
    probe.slant.set(slant)
    shadow.aim(probe)
    this.turns++
    for (const tile of this.map.tiles)
      if (!this.waiting.has(tile)) this.waiting.set(tile, this.turns)
  }

  /** Does about `work`, in the units of an `Effort`. Returns how much it did. */
  advance(work: number): number {
    const { effort } = this.survey
    effort.work = 0
    while (effort.work < work) {
      if (!this.job && !this.beginNext(work < Infinity)) break
      const step = (this.job as Generator<void, Surfaces | undefined>).next()
      if (!step.done) continue
      const tile = this.current as Tile
      this.current = this.job = undefined
      this.lowest = Math.min(this.lowest, tile.lowest)
      effort.work += TILE_WORK + DELIVERY_WORK * (step.value?.count ?? 0)
      this.deliver(tile, step.value)
    }
    return effort.work
  }

  private readonly noteChange = (min: Float64Array, max: Float64Array): void => {
    const { shadow } = this.survey.exposer
    shadow.groundY = Math.min(this.lowest, this.current?.lowest ?? Infinity)
    shadow.cast(min, max)
    this.map.forEachIn(shadow.area, (tile) => {
      if (tile.isChanged) return
      shadow.groundY = tile.lowest
      shadow.cast(min, max)
      if (shadow.touches(tile)) this.request(tile)
    })
  }

  private beginNext(isOrdered: boolean): boolean {
    if (this.waiting.size === 0) return false
    const tile = isOrdered ? this.findMostPressing() : (this.waiting.keys().next().value as Tile)
    this.waiting.delete(tile)
    this.isCurrentChanged = tile.isChanged
    tile.isChanged = false
    this.current = tile
    this.job = this.survey.run(tile)
    return true
  }

  /** The nearest to a viewer among those of the first rank. */
  private findMostPressing(): Tile {
    const { minX, minZ, cellX, cellZ } = this.map.layout
    const viewers = queryViewers(this.site.stage.world)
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
    this.survey.effort.work += this.waiting.size * viewers.length
    return best as Tile
  }
}
