import type { EntityHandle } from 'mizzle'

/** Handles to the colliders that weather adds itself. */
export class OwnColliders {
  terrain: EntityHandle = { entity: 0 }
  floor: EntityHandle = { entity: 0 }
  shelter: EntityHandle = { entity: 0 }
  /** Metres that the shelter last moved with the viewer. */
  shelterMove = 0
}
