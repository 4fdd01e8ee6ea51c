import {
  addComponent,
  addEntity,
  type EntityId,
  entityExists,
  hasComponent,
  removeEntity,
} from 'bitecs'
import { MizzleError } from '../base/error'
import { Pose } from '../base/maths/pose'
import { vector } from '../base/maths/vector'
import * as s from '../base/schema'
import { rotation } from '../base/schema/fields'
import { ensureSlot, type WorldStores } from './components'

export const placementEntries = {
  /** Metres. */
  position: s.optional(s.vec3({ unit: 'm' })),
  /** Degrees: yaw about Y, then pitch about X, then roll about Z. */
  rotation: s.optional(rotation()),
  /** An entity with `Position` to follow. `position` and `rotation` are then relative to it. */
  attachTo: s.optional(s.integer({ min: 0 })),
}
export const placementSchema = s.object(placementEntries)

/** Where an emitter or a force field starts. */
export type Placement = s.Input<typeof placementSchema>

/** How an emitter, a collider, a force field or a viewer hears of what happens to its entity. */
export interface Placed {
  /** Its entity is being removed. */
  remove(): unknown
  /** It was teleported. */
  jump?(): void
  /** Its anchor was removed. Without this method, it is removed too. */
  orphan?(): void
}

/** An entity that follows another, its anchor. */
export class Attachment {
  /** The entity's pose in the anchor's frame, and both poses in the world. */
  readonly offset = new Pose()
  readonly anchorPose = new Pose()
  readonly pose = new Pose()
  readonly axis = vector()

  /** `anchor` becomes 0 once that entity is gone. */
  constructor(
    readonly entity: EntityId,
    public anchor: EntityId,
  ) {}
}

/** The entities that have a pose: emitters, colliders, force fields and viewers. */
export interface Placements extends WorldStores {
  /** Tags those entities and their anchors, so that we hear when one is removed. */
  readonly Watched: object
  readonly placed: Map<EntityId, Placed>
  readonly attachments: Attachment[]
}

/** Metres or degrees. A pose beyond this, or NaN, is taken for a fault and the last one is kept. */
const FARTHEST = 1e12

/** Reads an entity's `Position`, and its `Rotation` unless told that it has none. */
export function readPose(stores: WorldStores, entity: EntityId, pose: Pose, turns = true): void {
  const { poseStores } = stores
  const x = poseStores[0][entity]
  const y = poseStores[1][entity]
  const z = poseStores[2][entity] ?? 0
  if (Math.abs(x) + Math.abs(y) + Math.abs(z) < FARTHEST) {
    pose.position[0] = x
    pose.position[1] = y
    pose.position[2] = z
  }
  const pitch = (turns && poseStores[3][entity]) || 0
  const yaw = (turns && poseStores[4][entity]) || 0
  const roll = (turns && poseStores[5][entity]) || 0
  if (pitch === pose.angles[0] && yaw === pose.angles[1] && roll === pose.angles[2]) return
  if (Math.abs(pitch) + Math.abs(yaw) + Math.abs(roll) >= FARTHEST) return
  pose.own()
  pose.angles[0] = pitch
  pose.angles[1] = yaw
  pose.angles[2] = roll
  pose.anglesChanged()
}

function follow(state: Placements, attachment: Attachment): void {
  const { entity, anchor, offset, anchorPose, pose, axis } = attachment
  readPose(state, anchor, anchorPose, hasComponent(state.world, anchor, state.components.Rotation))
  pose.copy(offset)
  anchorPose.toWorld(pose.position, offset.position)
  if (anchorPose.isTurned) {
    pose.own()
    for (let column = 0; column < 3; column++) {
      for (let i = 0; i < 3; i++) axis[i] = offset.matrix[3 * i + column]
      anchorPose.turn(axis)
      for (let i = 0; i < 3; i++) pose.matrix[3 * i + column] = axis[i]
    }
    pose.matrixChanged()
  }
  for (let i = 0; i < 3; i++) {
    state.poseStores[i][entity] = pose.position[i]
    state.poseStores[3 + i][entity] = pose.angles[i]
  }
}

/** Moves what is attached. An anchor was made before what follows it, so one pass moves a whole chain. */
export function followAnchors(state: Placements): void {
  const { attachments } = state
  for (let i = 0; i < attachments.length; i++) {
    const attachment = attachments[i]
    if (attachment.anchor !== 0) {
      follow(state, attachment)
      continue
    }
    attachments.splice(i--, 1)
    const placed = state.placed.get(attachment.entity)
    if (placed?.orphan) placed.orphan()
    else removeEntity(state.world, attachment.entity)
  }
}

/** The same for one entity and the chain that it hangs from, among the first `count` attachments. */
export function followAnchorOf(
  state: Placements,
  entity: EntityId,
  count = state.attachments.length,
): void {
  let i = count - 1
  while (i >= 0 && state.attachments[i].entity !== entity) i--
  if (i < 0 || state.attachments[i].anchor === 0) return
  followAnchorOf(state, state.attachments[i].anchor, i)
  follow(state, state.attachments[i])
}

export function checkAnchor(state: Placements, anchor: EntityId | undefined, field: string): void {
  const { world, components } = state
  if (anchor === undefined) return
  if (entityExists(world, anchor) && hasComponent(world, anchor, components.Position)) return
  throw new MizzleError(`${field}.attachTo`, anchor, 'an entity that has the Position component')
}

/** Makes an entity with `Position` and `Rotation`, for which `create` makes the rest. */
export function addPlaced(
  state: Placements,
  placement: Placement,
  field: string,
  create: (entity: EntityId) => Placed,
): EntityId {
  const { world, components, poseStores, Watched } = state
  const { position = [0, 0, 0], rotation = [0, 0, 0], attachTo: anchor } = placement
  checkAnchor(state, anchor, field)
  const entity = addEntity(world)
  try {
    if (!poseStores.every((store) => ensureSlot(store, entity))) {
      const allowed = `more than the next entity, ${entity}`
      throw new MizzleError('Position.x.length', poseStores[0].length, allowed)
    }
    for (let i = 0; i < 3; i++) {
      poseStores[i][entity] = position[i]
      poseStores[3 + i][entity] = rotation[i]
    }
    const attachment = anchor === undefined ? undefined : new Attachment(entity, anchor)
    if (attachment) {
      readPose(state, entity, attachment.offset)
      follow(state, attachment)
    }
    state.placed.set(entity, create(entity))
    if (attachment) state.attachments.push(attachment)
  } catch (error) {
    removeEntity(world, entity)
    throw error
  }
  if (anchor !== undefined) addComponent(world, anchor, Watched)
  addComponent(world, entity, Watched)
  addComponent(world, entity, components.Rotation)
  addComponent(world, entity, components.Position)
  return entity
}

/** bitECS reuses an id at once, so all that is keyed on it must go as it is removed. */
export function forgetPlaced(state: Placements, entity: EntityId): void {
  const { attachments, placed } = state
  for (let i = attachments.length - 1; i >= 0; i--) {
    if (attachments[i].anchor === entity) attachments[i].anchor = 0
    if (attachments[i].entity === entity) attachments.splice(i, 1)
  }
  const removed = placed.get(entity)
  placed.delete(entity)
  removed?.remove()
}
