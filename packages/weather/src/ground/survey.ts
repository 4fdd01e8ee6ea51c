import type { ColliderInfo } from 'mizzle'
import type { Site } from '../colliders/site'
import { ExposureBaker } from './exposure-baker'
import { isCoarse, type Layout } from './layout'
import { Linker } from './links'
import { Rasteriser } from './rasterise'
import { CELLS, type Surfaces, TILE } from './surfaces'
import { locateCell, type Tile } from './tile-map'
import { TriangleList } from './triangle-list'
import { WorkCounter } from './work-counter'

// The work of looking at a solid's bounds, and of linking a surface, in the units of a `WorkCounter`.
const BOUNDS_WORK = 0.25
const SURFACE_WORK = 12

/** Finds a tile's surfaces and their exposure. It can be paused, so as to spread over frames. */
export class Survey {
  readonly counter = new WorkCounter()
  readonly baker: ExposureBaker
  private readonly rasteriser: Rasteriser
  private readonly linker: Linker
  private readonly point = new Float64Array(3)

  /** `outer` is the layout of the level that keeps the base wherever this one finds no structure. */
  constructor(
    private readonly site: Site,
    private readonly layout: Layout,
    private readonly outer?: Layout,
  ) {
    const triangles = new TriangleList(site.geometry.world, this.counter)
    this.rasteriser = new Rasteriser(site, layout, triangles, this.counter)
    this.baker = new ExposureBaker(site, layout, triangles, this.counter)
    this.linker = new Linker(layout)
  }

  /** Builds the surfaces of the base alone, without yielding. */
  rasteriseBase(tile: Tile): Surfaces {
    const surfaces = this.rasteriser.rasteriseBase(tile)
    this.finishRaster(tile, surfaces)
    return surfaces
  }

  /** Returns the tile's new surfaces, or undefined if it is to stay as it is. */
  *run(tile: Tile): Generator<void, Surfaces | undefined> {
    const { site, rasteriser, outer } = this
    if (outer && this.isWithin(tile, outer)) return undefined
    if (!tile.surfaces) tile.lowest = this.findLowestBase(tile)
    let structures = this.findStructures(tile)
    const wasPlain = !tile.hasStructures && tile.surfaces?.hasBase === site.hasBase
    const leavesBase = outer !== undefined && !tile.isInSave
    const needsNone = !tile.surfaces && (leavesBase || !site.hasBase)
    if (structures.length === 0 && (wasPlain || needsNone)) return undefined

    const searchedTo = tile.lowest
    const surfaces = yield* rasteriser.run(tile, structures)
    this.finishRaster(tile, surfaces)
    // A lower surface can be shaded by more structures, so search again.
    if (tile.lowest < searchedTo) structures = this.findStructures(tile)
    tile.hasStructures = structures.length > 0
    if (tile.hasStructures) yield* this.baker.run(tile, surfaces, structures)
    yield
    return surfaces
  }

  /** Whether a level that is just as fine keeps the whole tile already. */
  private isWithin({ x, z }: Tile, outer: Layout): boolean {
    if (isCoarse(outer)) return false
    const { minX, minZ, cellX, cellZ } = this.layout
    const u = (minX + (x * TILE - 0.5) * cellX - outer.minX) / outer.cellX + 0.5
    const v = (minZ + (z * TILE - 0.5) * cellZ - outer.minZ) / outer.cellZ + 0.5
    const endU = u + (TILE * cellX) / outer.cellX
    const endV = v + (TILE * cellZ) / outer.cellZ
    return u >= 0 && v >= 0 && endU <= outer.columns && endV <= outer.rows
  }

  /** Every third cell is close enough, as it only bounds the shadows. */
  private findLowestBase(tile: Tile): number {
    const { point } = this
    let lowest = Infinity
    for (let row = 0; row < TILE && this.site.hasBase; row += 3) {
      for (let column = 0; column < TILE; column += 3) {
        locateCell(this.layout, tile, row * TILE + column, point)
        this.site.dropToBase(point)
        lowest = Math.min(lowest, point[1])
      }
    }
    this.counter.work += CELLS / 4
    return lowest
  }

  private finishRaster(tile: Tile, surfaces: Surfaces): void {
    let lowest = Infinity
    let highest = -Infinity
    for (let i = 0; i < surfaces.count; i++) {
      lowest = Math.min(lowest, surfaces.y[i])
      highest = Math.max(highest, surfaces.y[i])
    }
    tile.lowest = lowest
    tile.highest = highest
    this.linker.linkWithin(surfaces)
    this.counter.work += SURFACE_WORK * surfaces.count
  }

  /** Those that stand in the tile, or whose shadow may fall on it. */
  private findStructures(tile: Tile): ColliderInfo[] {
    const { site } = this
    const { shadow } = this.baker
    const { solids } = site.geometry
    shadow.groundY = tile.lowest
    this.counter.work += BOUNDS_WORK * solids.members.length
    return shadow.findCasters(tile, solids).filter(site.isStructure)
  }
}
