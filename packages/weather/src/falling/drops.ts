import type { ParticleBatch } from 'mizzle'
import { HIGHEST_COVER } from '../exposure'
import { windProfile } from '../laws/wind-profile'
import { dropToGround } from '../terrain/terrain'
import { Columns } from './columns'
import type { FallState } from './fall'
import type { Extent } from './kinds'
import { Shade } from './shade'
import { GRAVITY, type Stage } from './stage'

/** Steps of a sequence that covers a square evenly, so that each row has an offset of its own. */
const SCATTER_X = 0.754_877_7
const SCATTER_Z = 0.569_840_3
/** Heights through the box at which the wind's profile is kept for rays. */
const WIND_LEVELS = 32

/**
 * What can be done to the rows of a box of precipitation. A row of size 0 is waiting: it has not
 * yet come from the sky. A row with alpha 0 has landed, or is on a path that is blocked.
 */
export class Drops {
  /** The box, in world metres. */
  readonly min = new Float64Array(3)
  readonly max = new Float64Array(3)
  readonly columns: Columns
  private readonly shade: Shade
  private readonly point = new Float64Array(3)
  /** The batch's origin, and the wind at the top of the box as a share of that at 10 m. */
  private readonly origin = new Float64Array(3)
  private topWind = 0
  /** The y above which there is neither ground nor cover. */
  private openSky = 0
  /** The same share, half-way from each level of the box to the top of the cover. */
  private readonly rayWinds = new Float64Array(WIND_LEVELS + 1)
  /** Keeps the reads of `preload` from being optimised away. */
  private readonly sink = new Float64Array(1)

  constructor(
    private readonly stage: Stage,
    private readonly batch: ParticleBatch,
    private readonly fall: FallState,
    private readonly extent: Extent,
  ) {
    this.columns = new Columns(batch, stage.components)
    this.shade = new Shade(stage)
  }

  /** Call in each frame, once the box is in place. */
  prepare(): void {
    for (let axis = 0; axis < 3; axis++) this.origin[axis] = this.batch.origin[axis]
    this.topWind = windProfile(this.max[1] - this.stage.air.floor)
    this.columns.fetch()
    this.shade.survey(this.min, this.max, this.fall)
    this.openSky = Math.max(this.shade.ceiling, this.stage.terrain?.highest ?? 0)
    for (let level = 0; level <= WIND_LEVELS && this.shade.ceiling > this.min[1]; level++) {
      const height = this.min[1] + (level * this.extent.height) / WIND_LEVELS
      const rise = Math.min(this.shade.ceiling - height, HIGHEST_COVER)
      this.rayWinds[level] = windProfile(height + rise / 2 - this.stage.air.floor)
    }
  }

  /** Reads some scattered rows in a loop with no branch, where their cache misses overlap. */
  preload(rows: Readonly<Int32Array>, first: number, end: number): void {
    const { x, y, z, drag } = this.columns
    let sum = 0
    for (let i = first; i < end; i++) sum += x[rows[i]] + y[rows[i]] + z[rows[i]] + drag[rows[i]]
    this.sink[0] = sum
  }

  /** Gives rows the size, speed and colour of the present weather. `wakes` ends their waiting. */
  dress(first: number, end: number, wakes: boolean): void {
    const { fall, columns } = this
    const { kind, slope, colour } = fall
    const { size, alpha } = columns
    const drawn = kind.drawnSize * this.extent.radius * fall.size
    for (let row = first; row < end; row++) {
      // A row keeps its place in the distribution, so the sizes are right however rows come and go.
      const diameter = kind.diameter(columns.random[row], slope)
      const speed = kind.speed(diameter) * fall.speed
      columns.diameter[row] = diameter
      columns.drag[row] = GRAVITY / speed
      columns.velocityY[row] = -speed
      if (wakes || size[row] > 0) size[row] = drawn * Math.sqrt(diameter)
      columns.red[row] = colour[0]
      columns.green[row] = colour[1]
      columns.blue[row] = colour[2]
      if (alpha[row] > 0) alpha[row] = colour[3]
    }
  }

  /** Gives new rows the mean wind at their height, as if they had fallen a long way through it. */
  launch(first: number, end: number): void {
    const { y, velocityX, velocityZ } = this.columns
    const { velocity, floor } = this.stage.air
    for (let row = first; row < end; row++) {
      const share = windProfile(this.origin[1] + y[row] - floor)
      velocityX[row] = velocity[0] * share
      velocityZ[row] = velocity[2] * share
    }
  }

  /** Starts a row on its next fall. It is moved aside, or it would land on one spot for ever. */
  reenter(row: number): void {
    const { columns, origin, max } = this
    const { velocity } = this.stage.air
    const side = 2 * this.extent.radius
    const shareX = (row + 1) * SCATTER_X
    const shareZ = (row + 1) * SCATTER_Z
    const x = columns.x[row] + (shareX - Math.floor(shareX)) * side
    const z = columns.z[row] + (shareZ - Math.floor(shareZ)) * side
    columns.x[row] = x + origin[0] > max[0] ? x - side : x
    columns.z[row] = z + origin[2] > max[2] ? z - side : z
    columns.velocityX[row] = velocity[0] * this.topWind
    columns.velocityZ[row] = velocity[2] * this.topWind
  }

  /** Shows a row if it could have fallen from the sky to where it is, and hides it if not. */
  reveal(row: number): void {
    const { columns, origin, point } = this
    const height = origin[1] + columns.y[row]
    if (height > this.openSky) {
      columns.alpha[row] = this.fall.colour[3]
      return
    }
    point[0] = origin[0] + columns.x[row]
    point[2] = origin[2] + columns.z[row]
    dropToGround(this.stage.terrain, point)
    const isAboveGround = height > point[1]
    point[1] = height
    const isShown = isAboveGround && (height > this.shade.ceiling || !this.isCovered(row))
    columns.alpha[row] = isShown ? this.fall.colour[3] : 0
  }

  /** Casts a ray from `point` back along the row's fall. */
  private isCovered(row: number): boolean {
    const { point } = this
    const { air, obstacles } = this.stage
    const { from, to } = obstacles
    const rise = Math.min(this.shade.ceiling - point[1], HIGHEST_COVER)
    const seconds = (rise * this.columns.drag[row]) / GRAVITY
    const level = ((point[1] - this.min[1]) * WIND_LEVELS) / this.extent.height + 0.5
    const drift =
      seconds *
      this.rayWinds[level > 0 && level < WIND_LEVELS ? level | 0 : level > 0 ? WIND_LEVELS : 0]
    from[0] = point[0]
    from[1] = point[1]
    from[2] = point[2]
    to[0] = point[0] - air.velocity[0] * drift
    to[1] = point[1] + rise
    to[2] = point[2] - air.velocity[2] * drift
    return this.shade.blocks()
  }
}
