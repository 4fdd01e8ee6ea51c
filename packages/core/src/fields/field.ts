import type { EntityId } from 'bitecs'
import { Pose } from '../base/maths/pose'
import { add, copy, type Vector, vector } from '../base/maths/vector'
import * as s from '../base/schema'
import type { Placements } from '../ecs/placement'
import { readPose } from '../ecs/poses'
import type { Force } from '../effect/forces/force'
import { DEFAULT_GROUP, groupSchema } from '../effect/groups'

/** What every kind of force field takes. */
export const fieldEntries = {
  /** The force fades smoothly to nothing at this distance. Left out, it reaches everywhere. */
  radius: s.optional(s.number({ min: 0.001, max: 1e9, unit: 'm' })),
  /** Only layers that list this name in their `fields` feel the force. */
  group: groupSchema,
}

/** A force-field entity. */
export class Field {
  readonly pose = new Pose()
  /** The air's velocity in the field's frame, in m/s, and how far it has carried the gusts. */
  readonly flow = vector()
  readonly carried = vector()
  /** What the user gave, for `updateForceField` to merge with. */
  source: object = {}
  group = DEFAULT_GROUP
  needsDrag = false
  force: Force = () => {}

  constructor(readonly entity: EntityId) {}

  shift(offset: Vector): void {
    add(this.pose.position, offset)
    add(this.carried, offset)
  }

  /** Reads the entity's pose, and carries the gusts on by one step. */
  update(context: Placements & { readonly dt: number }, scratch: Vector): void {
    readPose(context, this.entity, this.pose)
    copy(scratch, this.flow)
    this.pose.turn(scratch)
    for (let k = 0; k < 3; k++) this.carried[k] += scratch[k] * context.dt
  }
}
