import type { World } from 'bitecs'
import type { ColliderInfo } from 'mizzle'
import { dropToGround, type Heightfield } from '../terrain/terrain'
import type { OwnColliders } from './own-colliders'
import { meetsWeather, type SolidSet } from './solids'

/** A world's colliders, terrain and floor, as the weather knows them. */
export interface Geometry {
  readonly world: World
  readonly ownColliders: OwnColliders
  readonly solids: SolidSet
  terrain: Heightfield | undefined
  /** Whether there is an endless level plane. */
  hasFloor: boolean
  /** The value of core's `readOrigin` that the weather has caught up with. */
  readonly origin: Float64Array
}

/** The floor is at y = 0, until the origin is shifted. */
export function floorHeight({ origin }: Geometry): number {
  return 0 - origin[1]
}

/** Sets `point[1]` to the height of the terrain, or with none to that of the floor. */
export function dropToTerrainOrFloor(geometry: Geometry, point: Float64Array): void {
  if (geometry.terrain) dropToGround(geometry.terrain, point)
  else point[1] = floorHeight(geometry)
}

/**
 * The world's solids in two parts. The base is the terrain, or the floor if there is no terrain: it
 * lies everywhere, and its height is read directly. Every other solid is a structure.
 */
export class Site {
  constructor(readonly geometry: Geometry) {}

  get hasBase(): boolean {
    return this.geometry.terrain !== undefined || this.geometry.hasFloor
  }

  /** Sets `point[1]` to the height of the base at the point's x and z, or to −∞ if there is none. */
  dropToBase(point: Float64Array): void {
    if (this.hasBase) dropToTerrainOrFloor(this.geometry, point)
    else point[1] = -Infinity
  }

  // These are properties, so that they can be passed to `raycast` as the filter.

  readonly isBase = ({ entity }: ColliderInfo): boolean => {
    const { terrain, ownColliders } = this.geometry
    return entity === (terrain ? ownColliders.terrain : ownColliders.floor).entity
  }

  readonly isStructure = (collider: ColliderInfo): boolean =>
    !this.isBase(collider) && this.geometry.solids.has(collider)

  /** A structure, or a vehicle other than the shelter. */
  readonly isCover = (collider: ColliderInfo): boolean =>
    collider.type === 'plane'
      ? this.isStructure(collider)
      : meetsWeather(collider) &&
        !this.isBase(collider) &&
        collider.entity !== this.geometry.ownColliders.shelter.entity
}
