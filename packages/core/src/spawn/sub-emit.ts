import type { Link } from '../effect/plan'
import type { Emitter } from '../emitter/emitter'
import { Column } from '../kernels/layout'
import { substream, unit } from '../maths/random'
import type { Pool } from '../pool/pool'
import { UNIFORM_COLOUR, UNIFORM_SIZE, writeOut } from '../pool/uniform-columns'
import { birth } from './birth'
import { countDoomed } from './room'
import { countFrom, Stream } from './streams'

/** Puts the source where a row was born, died or made a contact, and says how long ago. */
function locate(parent: Pool, on: Link['on'], event: number, row: number): void {
  const { floats, stride, origin, contacts } = parent
  const { source } = parent.state
  const { velocity, pose, point } = source
  if (on === 'contact') {
    source.ago = contacts.ago[event]
    point[0] = contacts.normalX[event]
    point[1] = contacts.normalY[event]
    point[2] = contacts.normalZ[event]
    pose.standOn(point)
    pose.position[0] = origin[0] + contacts.x[event]
    pose.position[1] = origin[1] + contacts.y[event]
    pose.position[2] = origin[2] + contacts.z[event]
    velocity[0] = contacts.velocityX[event]
    velocity[1] = contacts.velocityY[event]
    velocity[2] = contacts.velocityZ[event]
    return
  }
  const at = parent.at + row
  const age = floats[at + Column.Age * stride]
  const sinceDeath = Math.min(age - floats[at + Column.Span * stride], parent.step)
  source.ago = on === 'death' ? sinceDeath : age + parent.step
  for (let k = 0; k < 3; k++) {
    velocity[k] = floats[at + (Column.VelocityX + k) * stride]
    pose.position[k] = origin[k] + floats[at + k * stride]
  }
}

function emitFrom(emitter: Emitter, parent: Pool, link: Link, event: number, doomed: number): void {
  const { on, inherit } = link
  const child = emitter.pools[link.child]
  const { source } = parent.state
  const row =
    on === 'contact' ? parent.contacts.row[event] : on === 'death' ? parent.dying[event] : event
  const { floats, words, stride } = parent
  const at = parent.at + row
  // A parent's own randomness does not depend on the order of events, and so nor on frame rate.
  const key = on === 'contact' ? child.events++ : words[at + Column.Random * stride] >>> 2
  const stream = substream(substream(substream(parent.stream, Stream.Event), link.index), key)
  if (link.chance < 1 && unit(stream, -3) >= link.chance) return

  source.reset(emitter.pose)
  locate(parent, on, event, row)
  if (!(source.ago <= child.step * 1.001)) return
  source.stream = stream
  source.serial = 0
  for (let k = 0; k < 3; k++) source.velocity[k] *= inherit.velocity
  if (inherit.colour)
    for (let k = 0; k < 4; k++) source.tint[k] = floats[at + (Column.Red + k) * stride]
  if (inherit.colour && parent.settings.collision?.response === 'hide' && on === 'contact')
    source.tint[3] = 1
  if (inherit.size) source.scale = floats[at + Column.Size * stride]
  birth(child, source, countFrom(link.count, stream), doomed)
}

/**
 * Makes the children of a range of events: new rows, entries of the dying list, or contacts. The
 * children are left to be integrated, so a pool must come before those that it makes particles in.
 */
export function subEmit(
  emitter: Emitter,
  parent: Pool,
  links: readonly Link[],
  first: number,
  end: number,
): void {
  if (links.length === 0 || first >= end) return
  parent.mirror?.readAll()
  for (let index = 0; index < links.length; index++) {
    const child = emitter.pools[links[index].child]
    const before = child.count
    const { colour, size } = links[index].inherit
    const inherited = (colour ? UNIFORM_COLOUR : 0) | (size ? UNIFORM_SIZE : 0)
    writeOut(parent, inherited)
    writeOut(child, inherited)
    child.mirror?.settle()
    const doomed = countDoomed(child, (end - first) * Math.ceil(links[index].count[1]))
    for (let event = first; event < end && !emitter.isRemoved; event++) {
      emitFrom(emitter, parent, links[index], event, doomed)
    }
    subEmit(emitter, child, child.plan.links.birth, before, child.count)
  }
}
