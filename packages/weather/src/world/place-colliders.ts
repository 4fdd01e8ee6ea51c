import { removeEntity, type World } from 'bitecs'
import { addCollider, addViewer, MizzleError, teleport } from 'mizzle'
import { floorHeight } from '../colliders/site'
import type { Stage } from '../falling/stage'
import type { Settings } from '../model/options'

/** A move of the viewer is a camera cut if it is this many times the last, and clears the shelter. */
const CUT_RATIO = 4

/** Adds the terrain's collider, and removes the previous one. */
export function placeTerrain({ world, terrain, owned, ownColliders }: Stage): void {
  owned.remove(ownColliders.terrain)
  if (!terrain) return
  const { center, size, columns, rows, heights } = terrain
  const field = { type: 'heightfield', center, size, columns, rows, heights, extend: true } as const
  ownColliders.terrain = owned.add(addCollider(world, field))
}

/** Adds or removes the floor, as the option and the colliders now ask. */
export function updateFloor(stage: Stage, { floor }: Settings): void {
  const { world, owned, ownColliders, solids, terrain } = stage
  stage.hasFloor = floor === 'auto' ? !terrain && !solids.hasMesh : floor
  if (!stage.hasFloor) owned.remove(ownColliders.floor)
  else if (ownColliders.floor.entity === 0) {
    ownColliders.floor = owned.add(
      addCollider(world, { type: 'plane', center: [0, floorHeight(stage), 0] }),
    )
  }
}

/** Throws if the shelter is to follow something that cannot be followed. */
export function checkShelter(world: World, shelter: Settings['shelter']): void {
  const attachTo = shelter?.attachTo
  if (attachTo === undefined) return
  try {
    // A viewer is the cheapest thing on which to try an anchor.
    removeEntity(world, addViewer(world, { attachTo }))
  } catch (error) {
    if (!(error instanceof MizzleError)) throw error
    throw new MizzleError(
      error.field.replace('options', 'options.shelter'),
      error.value,
      error.allowed,
    )
  }
}

/** Adds the shelter's collider, and removes the previous one. */
export function placeShelter(stage: Stage, shelter: Settings['shelter']): void {
  const { world, owned, ownColliders, viewer } = stage
  owned.remove(ownColliders.shelter)
  if (!shelter) return
  const { size, center: offset, attachTo } = shelter
  const center =
    attachTo === undefined
      ? ([viewer[0] + offset[0], viewer[1] + offset[1], viewer[2] + offset[2]] as const)
      : offset
  ownColliders.shelter = owned.add(addCollider(world, { type: 'box', size, center }, { attachTo }))
  stage.solids.shelter = ownColliders.shelter
}

/** Moves the shelter with the viewer, and puts back what the game has removed. */
export function updateColliders(stage: Stage, settings: Settings): void {
  const { ownColliders, viewer } = stage
  const { shelter } = settings
  stage.solids.update(stage.dt)
  if (ownColliders.terrain.entity === 0) placeTerrain(stage)
  updateFloor(stage, settings)
  // Core moves a shelter that is attached to an entity, and removes it with the entity.
  if (!shelter || shelter.attachTo !== undefined) return
  if (ownColliders.shelter.entity === 0) placeShelter(stage, shelter)
  const { Position } = stage.components
  const { entity } = ownColliders.shelter
  const x = viewer[0] + shelter.center[0]
  const y = viewer[1] + shelter.center[1]
  const z = viewer[2] + shelter.center[2]
  const move = Math.sqrt(
    (x - Position.x[entity]) ** 2 + (y - Position.y[entity]) ** 2 + (z - Position.z[entity]) ** 2,
  )
  Position.x[entity] = x
  Position.y[entity] = y
  Position.z[entity] = z
  const { size } = shelter
  if (move > Math.max(CUT_RATIO * ownColliders.shelterMove, size[0], size[1], size[2]))
    teleport(stage.world, entity)
  if (move > 0) ownColliders.shelterMove = move
}
