import type { EntityId } from 'bitecs'
import { Pose } from '../maths/pose'
import { vector } from '../maths/vector'
import * as s from '../schema'
import type { Force } from './force'

/** What every kind of force field takes. */
export const fieldEntries = {
  /** The force fades smoothly to nothing at this distance. Left out, it reaches everywhere. */
  radius: s.optional(s.number({ min: 0.001, max: 1e9, unit: 'm' })),
  /** Only layers that list this name in their `fields` feel the force. */
  group: s.optional(s.name(), 'default'),
}

/** A force-field entity. */
export class Field {
  readonly pose = new Pose()
  /** The air's velocity in the field's frame, in m/s, and how far it has carried the gusts. */
  readonly flow = vector()
  readonly carried = vector()
  /** What the user gave, for `updateForceField` to merge with. */
  source: object = {}
  group = 'default'
  needsDrag = false
  force: Force = () => {}

  constructor(readonly entity: EntityId) {}
}
