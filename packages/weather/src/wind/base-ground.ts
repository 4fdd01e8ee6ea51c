import { floorHeight, type Geometry } from '../colliders/site'
import { dropToGround, type Heightfield } from '../terrain/terrain'
import { LowestSurface } from './lowest-surface'

const SAMPLES_ASIDE = 2

/**
 * The ground under all else, from which the wind's profile starts and on which the boxes of
 * precipitation stand: the terrain or the floor, or with neither, the lowest surface of the solids.
 */
export class BaseGround {
  /**
   * The function behind `drop`, which the wind field takes. It is undefined while the ground is the
   * floor.
   */
  uneven: ((point: Float64Array) => void) | undefined
  private terrain: Heightfield | undefined
  private hasFloor = true
  private floor = 0
  private surface: LowestSurface | undefined
  private isStale = false

  /** Call in each frame. Returns whether `uneven` has been replaced. */
  update(geometry: Geometry): boolean {
    const { terrain, hasFloor } = geometry
    const hasChanged = this.isStale || terrain !== this.terrain || hasFloor !== this.hasFloor
    if (hasChanged) {
      const surface = terrain || hasFloor ? undefined : new LowestSurface(geometry)
      this.terrain = terrain
      this.hasFloor = hasFloor
      this.floor = floorHeight(geometry)
      this.surface = surface
      this.isStale = false
      this.uneven = terrain
        ? createTerrainSampler(terrain, hasFloor ? this.floor : -Infinity)
        : surface?.drop
    }
    this.surface?.update()
    return hasChanged
  }

  /** Makes the next `update` start afresh. */
  forgetSurface(): void {
    this.isStale = true
  }

  /** Sets `point[1]` to the height of the ground under a point. */
  drop(point: Float64Array): void {
    if (this.uneven) this.uneven(point)
    else point[1] = this.floor
  }

  /**
   * Sets `point[1]` to the lowest ground in a square around `centre`, from 25 samples. It is minus
   * infinity if the level ends within the square.
   */
  findLowest(centre: Float64Array, radius: number, point: Float64Array): void {
    const { uneven, surface } = this
    const voids = surface?.missCount
    let lowest = uneven ? Infinity : this.floor
    for (let j = -SAMPLES_ASIDE; uneven && j <= SAMPLES_ASIDE; j++) {
      for (let i = -SAMPLES_ASIDE; i <= SAMPLES_ASIDE; i++) {
        point[0] = centre[0] + (i * radius) / SAMPLES_ASIDE
        point[1] = centre[1]
        point[2] = centre[2] + (j * radius) / SAMPLES_ASIDE
        uneven(point)
        lowest = Math.min(lowest, point[1])
      }
    }
    point[1] = surface?.missCount === voids ? lowest : -Infinity
  }
}

function createTerrainSampler(terrain: Heightfield, floor: number): (point: Float64Array) => void {
  return (point) => {
    dropToGround(terrain, point)
    if (point[1] < floor) point[1] = floor
  }
}
