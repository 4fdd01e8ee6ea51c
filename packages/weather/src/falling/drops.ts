import type { ParticleBatch } from 'mizzle'
import { HIGHEST_COVER, SPREAD } from '../exposure'
import { windProfile } from '../laws/wind-profile'
import { dropToGround } from '../terrain/terrain'
import type { FallState } from './fall'
import type { Extent } from './kinds'
import { GRAVITY, type Stage } from './stage'

/** Multipliers that draw more independent shares out of a row's one random number. */
const HASH_X = 1021
const HASH_Z = 4099

/**
 * What can be done to one row of a box of precipitation. A row of size 0 is waiting: it has not yet
 * come from the sky. A row with alpha 0 has landed, or is on a path that is blocked.
 */
export class Drops {
  /** The box, in world metres. */
  readonly min = new Float64Array(3)
  readonly max = new Float64Array(3)
  /** The y above which no collider can shade the box. */
  private ceiling = -Infinity
  private readonly point = new Float64Array(3)

  constructor(
    private readonly stage: Stage,
    private readonly batch: ParticleBatch,
    private readonly fall: FallState,
    private readonly extent: Extent,
  ) {}

  /** Finds the colliders that stand in or upwind of the box, so that most rows need no ray. */
  survey(): void {
    const { min, max, stage, fall } = this
    const obstacles = stage.obstacles.list()
    // The slowest particles fall at about a third of the typical speed.
    const lean = (3 * stage.air.speed) / -fall.velocity[1] + SPREAD
    this.ceiling = -Infinity
    for (let i = 0; i < obstacles.length; i++) {
      const { min: low, max: high } = obstacles[i]
      if (high[1] < min[1] || high[1] <= this.ceiling) continue
      const reach = Math.min(high[1] - min[1], HIGHEST_COVER) * lean
      const isAside =
        low[0] > max[0] + reach ||
        high[0] < min[0] - reach ||
        low[2] > max[2] + reach ||
        high[2] < min[2] - reach
      if (!isAside) this.ceiling = high[1]
    }
  }

  /** Gives rows the size, speed and colour of the present weather. `wakes` ends their waiting. */
  dress(first: number, end: number, wakes: boolean): void {
    const { batch, fall, extent } = this
    const { Random, Size, Drag, Drop, Colour, Velocity } = this.stage.components
    const { kind, slope, colour } = fall
    const random = batch.get(Random).value
    const size = batch.get(Size).value
    const drag = batch.get(Drag).rate
    const diameters = batch.get(Drop).diameter
    const velocityY = batch.get(Velocity).y
    const { r, g, b, a } = batch.get(Colour)
    const drawn = kind.drawnSize * extent.radius * fall.size
    for (let row = first; row < end; row++) {
      // A row keeps its place in the distribution, so the sizes are right however rows come and go.
      const diameter = kind.diameter(random[row], slope)
      const speed = kind.speed(diameter) * fall.speed
      diameters[row] = diameter
      drag[row] = GRAVITY / speed
      velocityY[row] = -speed
      if (wakes || size[row] > 0) size[row] = drawn * Math.sqrt(diameter)
      r[row] = colour[0]
      g[row] = colour[1]
      b[row] = colour[2]
      if (a[row] > 0) a[row] = colour[3]
    }
  }

  /** Moves a row that came back in at the top aside, or it would land on one spot for ever. */
  scatter(row: number): void {
    const { batch, max } = this
    const { Position, Random } = this.stage.components
    const { x, z } = batch.get(Position)
    const random = batch.get(Random).value[row]
    const side = 2 * this.extent.radius
    const movedX = x[row] + (random * HASH_X - Math.floor(random * HASH_X)) * side
    const movedZ = z[row] + (random * HASH_Z - Math.floor(random * HASH_Z)) * side
    x[row] = movedX + batch.origin[0] > max[0] ? movedX - side : movedX
    z[row] = movedZ + batch.origin[2] > max[2] ? movedZ - side : movedZ
  }

  /** Gives a row the mean wind at its height, as if it had fallen a long way through it. */
  launch(row: number): void {
    const { batch } = this
    const { air, components } = this.stage
    const { x, z } = batch.get(components.Velocity)
    const height = batch.origin[1] + batch.get(components.Position).y[row] - air.floor
    const share = air.speed > 0 ? windProfile(height) : 0
    x[row] = air.velocity[0] * share
    z[row] = air.velocity[2] * share
  }

  /** Shows a row if it could have fallen from the sky to where it is, and hides it if not. */
  reveal(row: number): void {
    const { batch, point } = this
    const { components, terrain } = this.stage
    const { x, y, z } = batch.get(components.Position)
    const height = batch.origin[1] + y[row]
    point[0] = batch.origin[0] + x[row]
    point[2] = batch.origin[2] + z[row]
    dropToGround(terrain, point)
    const isAboveGround = height > point[1]
    point[1] = height
    const isShown = isAboveGround && (height > this.ceiling || !this.isCovered(row))
    batch.get(components.Colour).a[row] = isShown ? this.fall.colour[3] : 0
  }

  /** Casts a ray from `point` back along the row's fall. */
  private isCovered(row: number): boolean {
    const { point } = this
    const { air, obstacles, components } = this.stage
    const rise = Math.min(this.ceiling - point[1], HIGHEST_COVER)
    const seconds = (rise * this.batch.get(components.Drag).rate[row]) / GRAVITY
    const drift = seconds * windProfile(point[1] - air.floor + rise / 2)
    obstacles.from.set(point)
    obstacles.to[0] = point[0] - air.velocity[0] * drift
    obstacles.to[1] = point[1] + rise
    obstacles.to[2] = point[2] - air.velocity[2] * drift
    return obstacles.blocked('all')
  }
}
