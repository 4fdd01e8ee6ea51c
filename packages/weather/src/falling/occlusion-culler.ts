import type { ParticleBatch } from 'mizzle'
import { HIGHEST_COVER } from '../colliders/exposure'
import { floorHeight } from '../colliders/site'
import { windProfile } from '../laws/wind-profile'
import { dropToGround } from '../terrain/terrain'
import type { Columns } from './columns'
import { meshToleranceOf } from './effects'
import type { FallState } from './fall'
import type { Extent } from './kinds'
import { Occluders, RAYS } from './occluders'
import type { Overlap } from './overlap'
import { GRAVITY, type Stage, steepestSlant } from './stage'

/** Heights through the box at which the wind's profile is kept. */
const LEVELS = 32

/**
 * Occlusion culling for precipitation: it shows the rows that could have fallen from the sky to
 * where they are, and hides the others. It works in batches, through short loops, so that the cache
 * misses of scattered rows overlap.
 */
export class OcclusionCuller {
  private readonly occluders: Occluders
  private readonly rows = new Int32Array(RAYS)
  private count = 0
  private readonly point = new Float64Array(3)
  /** The y of the bottom of the box, and the wind levels in a metre. */
  private bottom = 0
  private perMetre = 0
  /** The wind half-way from each level up to the top of the cover, as a share of that at 10 m. */
  private readonly winds = new Float64Array(LEVELS + 1)

  constructor(
    private readonly stage: Stage,
    private readonly batch: ParticleBatch,
    private readonly columns: Columns,
    private readonly fall: FallState,
    private readonly overlap: Overlap,
    extent: Extent,
  ) {
    this.occluders = new Occluders(stage, meshToleranceOf(extent))
  }

  /** Call in each frame, with the corners of the box, the ground under its middle and its capacity. */
  prepare(min: Float64Array, max: Float64Array, ground: Float64Array, rows: number): void {
    const { occluders } = this
    occluders.collect(min, max, rows, this.fall)
    this.bottom = min[1]
    this.perMetre = LEVELS / (max[1] - min[1])
    for (let level = 0; level <= LEVELS && occluders.ceiling > min[1]; level++) {
      const height = min[1] + level / this.perMetre
      const rise = Math.min(occluders.ceiling - height, HIGHEST_COVER)
      this.winds[level] = windProfile(height + rise / 2 - ground[1])
    }
  }

  /** Queues a row, which is tested by the next `flush` at the latest. */
  add(row: number): void {
    this.rows[this.count++] = row
    if (this.count === RAYS) this.flush()
  }

  flush(): void {
    const { rows, occluders } = this
    const { alpha } = this.columns
    this.count = this.overlap.hideOverlapping(rows, this.count)
    const low = this.removeAboveCover()
    this.startRays(low)
    const count = this.hideBuried(low)
    this.setRaySlants(count)
    occluders.cast(count)
    for (let i = 0; i < count; i++) if (occluders.isBlocked[i]) alpha[rows[i]] = 0
    this.count = 0
  }

  /**
   * Shows every queued row, and takes those above both the ground and the cover off the queue.
   * Returns how many are left.
   */
  private removeAboveCover(): number {
    const { rows, count } = this
    const { y, alpha } = this.columns
    const shown = this.fall.colour[3]
    const { terrain, hasFloor } = this.stage
    const highest = Math.max(
      this.occluders.top,
      terrain?.highest ?? -Infinity,
      hasFloor ? floorHeight(this.stage) : -Infinity,
    )
    const openSky = highest - this.batch.origin[1]
    let kept = 0
    for (let i = 0; i < count; i++) {
      const row = rows[i]
      alpha[row] = shown
      rows[kept] = row
      kept += +(y[row] <= openSky)
    }
    return kept
  }

  /** Starts a ray at each row. Its `lean` is for now the seconds that the row takes to fall a metre. */
  private startRays(count: number): void {
    const { rows } = this
    const { x, y, z, drag } = this.columns
    const { x: rayX, y: rayY, z: rayZ, lean } = this.occluders
    const { origin } = this.batch
    const originX = origin[0]
    const originY = origin[1]
    const originZ = origin[2]
    for (let i = 0; i < count; i++) {
      const row = rows[i]
      rayX[i] = originX + x[row]
      rayY[i] = originY + y[row]
      rayZ[i] = originZ + z[row]
      lean[i] = drag[row] * (1 / GRAVITY)
    }
  }

  /** Hides the rows that are under the ground, and keeps those that are lower than the cover. */
  private hideBuried(count: number): number {
    const { rows, point } = this
    const { alpha } = this.columns
    const { x, y, z, lean, top } = this.occluders
    const { terrain, hasFloor } = this.stage
    const floor = hasFloor ? floorHeight(this.stage) : -Infinity
    point[1] = floor
    let kept = 0
    for (let i = 0; i < count; i++) {
      const height = y[i]
      point[0] = x[kept] = x[i]
      point[2] = z[kept] = z[i]
      y[kept] = height
      lean[kept] = lean[i]
      rows[kept] = rows[i]
      if (terrain) dropToGround(terrain, point)
      if (height > point[1] && height > floor) kept += +(height <= top)
      else alpha[rows[kept]] = 0
    }
    return kept
  }

  private setRaySlants(count: number): void {
    const { winds, bottom, perMetre } = this
    const { y, lean } = this.occluders
    const { speed } = this.stage.air
    const steepest = speed > 0 ? steepestSlant(this.stage, this.fall.kind.flutters) / speed : 0
    for (let i = 0; i < count; i++) {
      const level = ((y[i] - bottom) * perMetre + 0.5) | 0
      lean[i] = Math.min(lean[i] * winds[Math.max(0, Math.min(level, LEVELS))], steepest)
    }
  }
}
