import type { ColliderInfo } from 'mizzle'
import { ExposureProbe, HIGHEST_COVER, LIFT, RAYS } from '../colliders/exposure'
import type { Site } from '../colliders/site'
import { isCoarse, type Layout } from './layout'
import { RayBatch } from './ray-batch'
import { ShadowBounds } from './shadow-bounds'
import { NONE, SIDES, type Surfaces, TILE } from './surfaces'
import { locateCell, type Tile } from './tile-map'
import { isMadeOfTriangles, type TriangleList } from './triangle-list'
import type { WorkCounter } from './work-counter'

// The work of each part, in the units of a `WorkCounter`.
const RAY_WORK = 40
const SURFACE_WORK = 4
const BATCHED_RAY_WORK = 2

/** Between two neighbours whose exposures differ by no more than this, no single rays are cast. */
const SMOOTH = 0.25
/** Metres of height of the lowest layer in which cover is looked for. Each next one ends twice as high. */
const FIRST_LAYER = 6
/** Triangles that a batch is cast against between two chances to pause. */
const TRIANGLES_PER_SLICE = 512

/**
 * Bakes the exposure of a tile's surfaces, which is their occlusion from the precipitation. It
 * casts their rays in batches against a list of the triangles nearby, or one by one where those are
 * too many or a solid is not made of triangles.
 */
export class ExposureBaker {
  readonly probe: ExposureProbe
  readonly shadow: ShadowBounds
  private readonly batch = new RayBatch()
  /** For each surface, a bit for each of its batched rays that has met a triangle. */
  private readonly hits = new Uint8Array(this.batch.isHit.length)
  /** A copy of the probe's, which the wind may change during a pause. */
  private readonly direction = new Float64Array(2)
  /** The difference of exposure across which the tile under way is interpolated. */
  private tolerance = SMOOTH

  constructor(
    private readonly site: Site,
    private readonly layout: Layout,
    private readonly triangles: TriangleList,
    private readonly counter: WorkCounter,
  ) {
    this.probe = new ExposureProbe(site)
    this.shadow = new ShadowBounds(layout)
    this.shadow.setSlant(this.probe)
  }

  /** `structures` are all those that may shade the tile. */
  *run(tile: Tile, surfaces: Surfaces, structures: ColliderInfo[]): Generator<void> {
    // Large cells hold many triangles each, and are read only where there are no finer ones.
    const isRough = isCoarse(this.layout) && structures.some(({ type }) => type === 'mesh')
    this.probe.rays = isRough ? RAYS / 2 : RAYS
    this.tolerance = isRough ? 1 : SMOOTH
    if (surfaces.count === 0) return
    const suitsBatches = !isRough && structures.every(isMadeOfTriangles)
    if (suitsBatches && (yield* this.listOccluders(tile, structures))) {
      yield* this.castInBatches(tile, surfaces, structures)
    } else {
      yield* this.castSingly(tile, surfaces, structures)
    }
  }

  /** The rays fan out as they rise, so it searches in layers. Returns false if there is too much. */
  private *listOccluders(tile: Tile, structures: ColliderInfo[]): Generator<void, boolean> {
    const { triangles, shadow } = this
    const { min, max } = triangles
    const highest = tile.highest + LIFT + HIGHEST_COVER
    triangles.clear()
    for (const structure of structures) {
      const top = Math.min(structure.max[1], highest)
      min[1] = Math.max(structure.min[1], tile.lowest + LIFT)
      while (min[1] <= top && this.site.geometry.solids.has(structure)) {
        const height = min[1] - tile.lowest
        max[1] = Math.min(min[1] + Math.max(height, FIRST_LAYER), top)
        shadow.boundRays(tile, min, max)
        if (!triangles.add(structure)) return false
        if (this.counter.shouldYield()) yield
        if (max[1] === top) break
        min[1] = max[1]
      }
    }
    return true
  }

  private *castInBatches(tile: Tile, surfaces: Surfaces, near: ColliderInfo[]): Generator<void> {
    const { probe, batch, triangles, hits, direction, counter } = this
    hits.fill(0, 0, surfaces.count)
    for (let ray = 0; ray < RAYS; ray++) {
      this.beginBatch(tile, surfaces, ray)
      for (let start = 0; start < triangles.count; start += TRIANGLES_PER_SLICE) {
        const end = Math.min(start + TRIANGLES_PER_SLICE, triangles.count)
        counter.work += end - start + (batch.cast(triangles, start, end, direction) >> 1)
        if (counter.shouldYield()) yield
      }
      for (let i = 0; i < surfaces.count; i++) hits[i] |= batch.isHit[i] << ray
    }
    probe.ceiling = near.reduce((highest, { max }) => Math.max(highest, max[1]), -Infinity)
    for (let next = 0; next < surfaces.count; ) {
      next = this.readHits(tile, surfaces, next)
      yield
    }
  }

  /** Starts a batch of the same ray of every surface. */
  private beginBatch(tile: Tile, surfaces: Surfaces, ray: number): void {
    const { probe, batch } = this
    for (let surface = 0; surface < surfaces.count; surface++) {
      this.placeProbe(tile, surfaces, surface)
      probe.writeStart(ray, batch.starts, 3 * surface)
    }
    probe.writeDirection(ray, this.direction)
    batch.begin(surfaces.count, this.direction)
    this.counter.work += BATCHED_RAY_WORK * surfaces.count
  }

  /** Turns hits into exposures from surface `start` until a pause is due. Returns where it stopped. */
  private readHits(tile: Tile, surfaces: Surfaces, start: number): number {
    for (let surface = start; surface < surfaces.count; surface++) {
      this.placeProbe(tile, surfaces, surface)
      this.measure(surfaces, surface, this.hits[surface])
      if (this.counter.shouldYield()) return surface + 1
    }
    return surfaces.count
  }

  /**
   * Casts rays from every second cell of every second row. The cells between those, and then the
   * rows between, take the mean of their neighbours where that is safe.
   */
  private *castSingly(tile: Tile, surfaces: Surfaces, near: ColliderInfo[]): Generator<void> {
    for (let pass = 0; pass < 3; pass++) {
      for (let next = 0; next < surfaces.count; ) {
        next = this.continuePass(tile, surfaces, near, pass, next)
        yield
      }
    }
  }

  /** Goes on with a pass from surface `start` until a pause is due. Returns where it stopped. */
  private continuePass(
    tile: Tile,
    surfaces: Surfaces,
    near: ColliderInfo[],
    pass: number,
    start: number,
  ): number {
    for (let surface = start; surface < surfaces.count; surface++) {
      const cell = surfaces.cell[surface]
      const isOddRow = Math.floor(cell / TILE) % 2 === 1
      if ((isOddRow ? 2 : cell % 2) !== pass) continue
      if (pass > 0 && this.interpolate(surfaces, surface, isOddRow ? 2 : 0)) continue
      this.placeProbe(tile, surfaces, surface)
      this.findCeiling(near)
      this.measure(surfaces, surface, undefined)
      if (this.counter.shouldYield()) return surface + 1
    }
    return surfaces.count
  }

  private placeProbe(tile: Tile, surfaces: Surfaces, surface: number): void {
    const { probe, layout } = this
    locateCell(layout, tile, surfaces.cell[surface], probe.point)
    probe.point[1] = surfaces.y[surface]
    // Rays that started aside from a structure's surface could start beneath it.
    probe.radius = surfaces.isOnBase(surface) ? Math.min(layout.cellX, layout.cellZ) / 2 : 0
  }

  /** Ends the probe's rays at the top of the highest structure that may shade it. */
  private findCeiling(near: ColliderInfo[]): void {
    const { probe, shadow } = this
    const { point } = probe
    shadow.groundY = point[1]
    probe.ceiling = -Infinity
    for (let i = 0; i < near.length; i++) {
      const { min, max } = near[i]
      if (max[1] <= probe.ceiling || max[1] <= point[1] + LIFT) continue
      shadow.project(min, max)
      if (shadow.contains(point)) probe.ceiling = max[1]
    }
    this.counter.work += near.length >> 2
  }

  private measure(surfaces: Surfaces, surface: number, hits: number | undefined): void {
    const { probe } = this
    surfaces.exposure[surface] = probe.measure(this.site.isStructure, hits)
    this.counter.work += SURFACE_WORK + RAY_WORK * probe.raysCast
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
