import type { ColliderInfo } from 'mizzle'
import { ExposureProbe, LIFT, RAYS } from '../exposure'
import type { Site } from '../site'
import { isCoarse, type Layout } from './layout'
import { Linker } from './links'
import { Rasteriser } from './rasterise'
import { Shadow } from './shadow'
import { CELLS, NONE, SIDES, type Surfaces, TILE } from './surfaces'
import type { Tile } from './tile-map'

// The work of each part of a survey, where settling one surface is 1.
const RAY_WORK = 40
const STRUCTURE_WORK = 60
const CELL_WORK = 4
const BOUNDS_WORK = 0.25
const SURFACE_WORK = 12
/** Work after which a survey offers to pause. */
const SLICE = 1024

/** Between two neighbours whose exposures differ by no more than this, no rays are cast. */
const SMOOTH = 0.25

/** Finds a tile's surfaces and their exposure. It can be paused, so as to spread over frames. */
export class Survey {
  readonly probe: ExposureProbe
  readonly shadow: Shadow
  /** Work done so far. The caller resets it. */
  work = 0
  private readonly rasteriser: Rasteriser
  private readonly linker: Linker
  private pausedAt = 0
  /** The difference of exposure across which the tile under way is interpolated. */
  private tolerance = SMOOTH

  /** `outer` is the layout of the level that keeps the base wherever this one finds no structure. */
  constructor(
    private readonly site: Site,
    private readonly layout: Layout,
    private readonly outer?: Layout,
  ) {
    this.probe = new ExposureProbe(site)
    this.shadow = new Shadow(layout)
    this.shadow.aim(this.probe)
    this.rasteriser = new Rasteriser(site, layout)
    this.linker = new Linker(layout)
  }

  /** The surfaces of the base alone, at once. */
  layBase(tile: Tile): Surfaces {
    for (let cell = 0; cell < CELLS; cell++) this.rasteriser.addCell(tile, cell, [])
    const surfaces = this.finishRaster(tile)
    this.linker.linkWithin(surfaces)
    return surfaces
  }

  /** Returns the tile's new surfaces, or undefined if it is to stay as it is. */
  *run(tile: Tile): Generator<void, Surfaces | undefined> {
    const { site, rasteriser, outer } = this
    const { solids } = site.stage
    if (outer && this.isWithin(tile, outer)) return undefined
    if (!tile.surfaces) tile.lowest = this.findLowestBase(tile)
    let structures = this.findStructures(tile)
    const wasPlain = !tile.hasStructures && tile.surfaces?.hasBase === site.hasBase
    const needsNone = !tile.surfaces && (outer !== undefined || !site.hasBase)
    if (structures.length === 0 && (wasPlain || needsNone)) return undefined

    for (let cell = 0; cell < CELLS; cell++) {
      this.work += CELL_WORK + STRUCTURE_WORK * rasteriser.addCell(tile, cell, structures)
      if (!this.isDueToPause()) continue
      const { version } = solids
      yield
      if (solids.version !== version) structures = structures.filter(solids.has)
    }
    const searchedTo = tile.lowest
    const surfaces = this.finishRaster(tile)
    this.linker.linkWithin(surfaces)
    this.work += SURFACE_WORK * surfaces.count
    // A lower surface lies in the shadow of more.
    if (tile.lowest < searchedTo) structures = this.findStructures(tile)
    tile.hasStructures = structures.length > 0
    if (tile.hasStructures) yield* this.expose(tile, surfaces, structures)
    yield
    return surfaces
  }

  private isDueToPause(): boolean {
    if (Math.abs(this.work - this.pausedAt) < SLICE) return false
    this.pausedAt = this.work
    return true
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
    const { point } = this.probe
    let lowest = Infinity
    for (let row = 0; row < TILE && this.site.hasBase; row += 3) {
      for (let column = 0; column < TILE; column += 3) {
        this.locate(tile, row * TILE + column)
        this.site.dropToBase(point)
        lowest = Math.min(lowest, point[1])
      }
    }
    this.work += CELLS / 4
    return lowest
  }

  private finishRaster(tile: Tile): Surfaces {
    const surfaces = this.rasteriser.finish()
    let lowest = Infinity
    for (let i = 0; i < surfaces.count; i++) lowest = Math.min(lowest, surfaces.y[i])
    tile.lowest = lowest
    return surfaces
  }

  /** Those that stand in the tile, or whose shadow may fall on it. */
  private findStructures(tile: Tile): ColliderInfo[] {
    const { shadow, site } = this
    const { solids } = site.stage
    shadow.groundY = tile.lowest
    this.work += BOUNDS_WORK * solids.members.length
    return shadow.findCasters(tile, solids).filter(site.isStructure)
  }

  /**
   * Casts rays from every second cell of every second row. The cells between those, and then the
   * rows between, take the mean of their neighbours where that is safe.
   */
  private *expose(tile: Tile, surfaces: Surfaces, structures: ColliderInfo[]): Generator<void> {
    // Rays through meshes are slow, and a coarse level is read only where there is no finer one.
    const isRough = isCoarse(this.layout) && structures.some(({ type }) => type === 'mesh')
    this.probe.rays = isRough ? RAYS / 2 : RAYS
    this.tolerance = isRough ? 1 : SMOOTH
    for (let pass = 0; pass < 3; pass++) {
      for (let next = 0; next < surfaces.count; ) {
        next = this.exposeSome(tile, surfaces, structures, pass, next)
        yield
      }
    }
  }

  /** Goes on with a pass from surface `start` until a pause is due. Returns where it stopped. */
  private exposeSome(
    tile: Tile,
    surfaces: Surfaces,
    structures: ColliderInfo[],
    pass: number,
    start: number,
  ): number {
    for (let surface = start; surface < surfaces.count; surface++) {
      const cell = surfaces.cell[surface]
      const isOddRow = Math.floor(cell / TILE) % 2 === 1
      if ((isOddRow ? 2 : cell % 2) !== pass) continue
      if (pass > 0 && this.interpolate(surfaces, surface, isOddRow ? 2 : 0)) continue
      this.castRays(tile, surfaces, surface, structures)
      if (this.isDueToPause()) return surface + 1
    }
    return surfaces.count
  }

  private castRays(tile: Tile, surfaces: Surfaces, surface: number, near: ColliderInfo[]): void {
    const { probe, shadow, layout } = this
    const { point } = probe
    this.locate(tile, surfaces.cell[surface])
    point[1] = shadow.groundY = surfaces.y[surface]
    probe.ceiling = -Infinity
    for (let i = 0; i < near.length; i++) {
      const { min, max } = near[i]
      if (max[1] <= probe.ceiling || max[1] <= point[1] + LIFT) continue
      shadow.cast(min, max)
      if (shadow.holds(point)) probe.ceiling = max[1]
    }
    // Rays that started aside from a structure's surface could start beneath it.
    probe.radius = surfaces.isOnBase(surface) ? Math.min(layout.cellX, layout.cellZ) / 2 : 0
    surfaces.exposure[surface] = probe.measure(this.site.isStructure)
    this.work +=
      CELL_WORK + (near.length >> 2) + (probe.ceiling > point[1] ? RAY_WORK * probe.rays : 0)
  }

  /** Puts the probe at the middle of a cell. */
  private locate({ x, z }: Tile, cell: number): void {
    const { minX, minZ, cellX, cellZ } = this.layout
    this.probe.point[0] = minX + (x * TILE + (cell % TILE)) * cellX
    this.probe.point[2] = minZ + (z * TILE + Math.floor(cell / TILE)) * cellZ
  }

  /** Takes the mean exposure of the neighbours on `side` and opposite it, if they are alike. */
  private interpolate(surfaces: Surfaces, surface: number, side: number): boolean {
    const { links, exposure } = surfaces
    const before = links[SIDES * surface + side]
    const after = links[SIDES * surface + side + 1]
    if (before === NONE || after === NONE) return false
    if (Math.abs(exposure[before] - exposure[after]) > this.tolerance) return false
    const isRoofed = surfaces.isRoofed(surface)
    if (surfaces.isRoofed(before) !== isRoofed || surfaces.isRoofed(after) !== isRoofed)
      return false
    exposure[surface] = (exposure[before] + exposure[after]) / 2
    return true
  }
}
