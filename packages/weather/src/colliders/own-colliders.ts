import type { EntityHandle } from './owned-entities'

/** Handles to the colliders that weather adds itself. */
export class OwnColliders {
  terrain: EntityHandle = { entity: 0 }
  floor: EntityHandle = { entity: 0 }
  shelter: EntityHandle = { entity: 0 }
}
