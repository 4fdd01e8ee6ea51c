import { entityExists, hasComponent, type World } from 'bitecs'
import { addCollider, MizzleError, particleComponents } from 'mizzle'
import type { Stage } from '../falling/stage'
import type { Settings } from '../model/options'

/** Adds the terrain's collider, and removes the previous one. */
export function placeTerrain({ world, terrain, owned, ownColliders }: Stage): void {
  owned.remove(ownColliders.terrain)
  if (!terrain) return
  const { center, size, columns, rows, heights } = terrain
  const field = { type: 'heightfield', center, size, columns, rows, heights, extend: true } as const
  ownColliders.terrain = owned.add(addCollider(world, field))
}

/** Adds or removes the plane at y = 0, as the option and the colliders now ask. */
export function updateFloor(stage: Stage, { floor }: Settings): void {
  const { world, owned, ownColliders, solids, terrain } = stage
  stage.hasFloor = floor === 'auto' ? !terrain && !solids.hasMesh : floor
  if (!stage.hasFloor) owned.remove(ownColliders.floor)
  else if (ownColliders.floor.entity === 0) {
    ownColliders.floor = owned.add(addCollider(world, { type: 'plane' }))
  }
}

/** Throws if the shelter is to follow something that cannot be followed. */
export function checkShelter(world: World, shelter: Settings['shelter']): void {
  const anchor = shelter?.attachTo
  if (anchor === undefined) return
  const { Position } = particleComponents(world)
  if (entityExists(world, anchor) && hasComponent(world, anchor, Position)) return
  throw new MizzleError(
    'options.shelter.attachTo',
    anchor,
    'an entity that has the Position component',
  )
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
  Position.x[entity] = viewer[0] + shelter.center[0]
  Position.y[entity] = viewer[1] + shelter.center[1]
  Position.z[entity] = viewer[2] + shelter.center[2]
}
