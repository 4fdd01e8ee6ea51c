import type { World } from 'bitecs'
import { type ColliderInfo, type EntityHandle, forEachTriangle, queryColliders } from 'mizzle'
import type { Solids } from '../model/scene'

/**
 * A collider that moves in more frames than this without a pause counts as a vehicle from then on.
 */
const MAX_MOVES_OF_A_SOLID = 3
/**
 * Seconds of rest that count as a pause. A game whose physics ticks slowly skips some frames while
 * it moves.
 */
const LONGEST_PAUSE = 0.25
/** How many of the latest changes are remembered. */
const LOG_LENGTH = 4096
/** A plane whose unit normal points up by less than this is a wall or a ceiling. */
const LEAST_UPWARD = 0.01

/** A collider of another group is there for some of the game's effects alone. */
export function meetsWeather({ group }: ColliderInfo): boolean {
  return group === 'default'
}

/** What was last seen of one collider. */
class Tracked {
  /** Its place among the members, or −1 if it is not a solid. */
  slot = -1
  isVehicle = false
  moves: number
  /** How many frames it has moved in since it last paused, and the time of the latest move. */
  recentMoves: number
  movedAt = Infinity
  /**
   * A mark for `syncColliders`: the number of the last call that found it in the changed part of
   * the list.
   */
  listing = 0

  constructor(readonly collider: ColliderInfo) {
    this.moves = collider.moves
    this.recentMoves = collider.isMoving ? collider.moves : 0
  }
}

/** Sorts a world's colliders into solids and the rest, and logs where the solids change. */
export class SolidSet implements Solids {
  /** The shelter's collider, which is never a solid. */
  shelter: EntityHandle = { entity: 0 }
  /** The solids in no order. It changes in place, when `update` or any other method notices a change. */
  readonly members: ColliderInfo[] = []
  /** The least and then the greatest corner of each member, packed so as to be quick to search. */
  bounds = new Float64Array(6 * 16)
  /** The colliders that are not solids. It changes in place too. */
  readonly others = new Set<ColliderInfo>()
  private changes = 0
  private meshes = 0
  private time = 0
  /** Seconds of the frame in which the moves now being seen were made. It is no part of a pause. */
  private lastStep = 0
  private listing = 0
  private listed: readonly ColliderInfo[] = []
  private readonly tracked: Tracked[] = []
  private solids: readonly ColliderInfo[] | undefined = undefined
  private readonly byCollider = new Map<ColliderInfo, Tracked>()
  /** A ring buffer of the bounds of the latest changes. */
  private readonly log = new Float64Array(6 * LOG_LENGTH)
  private readonly min = new Float64Array(3)
  private readonly max = new Float64Array(3)

  constructor(private readonly world: World) {}

  get list(): readonly ColliderInfo[] {
    this.syncColliders()
    this.solids ??= this.members.slice()
    return this.solids
  }

  get version(): number {
    this.syncColliders()
    return this.changes
  }

  get hasMesh(): boolean {
    this.syncColliders()
    return this.meshes > 0
  }

  /** A property, so that it can be passed to `raycast` as the filter. */
  readonly has = (collider: ColliderInfo): boolean => {
    this.syncColliders()
    return (this.byCollider.get(collider)?.slot ?? -1) >= 0
  }

  findIn(min: Readonly<ArrayLike<number>>, max: Readonly<ArrayLike<number>>): ColliderInfo[] {
    this.syncColliders()
    const { members, bounds } = this
    const [west, east] = [min[0], max[0]]
    const found: ColliderInfo[] = []
    for (let i = 0, at = 0; i < members.length; i++, at += 6) {
      if (bounds[at] > east || bounds[at + 3] < west) continue
      if (bounds[at + 2] > max[2] || bounds[at + 5] < min[2]) continue
      if (bounds[at + 1] <= max[1] && bounds[at + 4] >= min[1]) found.push(members[i])
    }
    return found
  }

  forEachChange(since: number, visit: (min: Float64Array, max: Float64Array) => void): boolean {
    const { version, log, min, max } = this
    if (!(since >= 0 && since <= version && version - since <= LOG_LENGTH)) return false
    for (let change = Math.floor(since); change < version; change++) {
      const at = 6 * (change % LOG_LENGTH)
      for (let axis = 0; axis < 3; axis++) {
        min[axis] = log[at + axis]
        max[axis] = log[at + 3 + axis]
      }
      visit(min, max)
    }
    return true
  }

  /** Notices the colliders that have moved. `dt` is the length of the frame that is starting. */
  update(dt: number): void {
    this.syncColliders()
    const { tracked, listed } = this
    for (let i = 0; i < tracked.length; i++) {
      if (listed[i].moves !== tracked[i].moves) this.noteMove(tracked[i])
    }
    this.time += dt
    if (dt > 0) this.lastStep = dt
  }

  /** Core has moved every collider already, and counts that as no move. */
  shift(offset: Float64Array): void {
    for (let at = 0; at < 6 * this.members.length; at++) this.bounds[at] += offset[at % 3]
    for (let at = 0; at < this.log.length; at++) this.log[at] += offset[at % 3]
  }

  private noteMove(entry: Tracked): void {
    const { moves, isMoving } = entry.collider
    if (isMoving) {
      if (this.time - this.lastStep - entry.movedAt > LONGEST_PAUSE) entry.recentMoves = 0
      entry.recentMoves += moves - entry.moves
      entry.movedAt = this.time
    }
    entry.moves = moves
    this.removeSolid(entry)
    this.classify(entry)
  }

  /** Notices the colliders that have come or gone. It costs nothing when none has. */
  private syncColliders(): void {
    const listed = queryColliders(this.world)
    if (listed === this.listed) return
    const { listed: before, tracked } = this
    // One change leaves both ends of the list as they were, and only the middle is looked into.
    const shorter = Math.min(listed.length, before.length)
    let start = 0
    while (start < shorter && listed[start] === before[start]) start++
    let tail = 0
    while (start + tail < shorter && listed.at(-1 - tail) === before.at(-1 - tail)) tail++
    const listing = ++this.listing
    this.listed = listed
    const replaced = tracked.splice(start)
    for (let i = start; i < listed.length - tail; i++) {
      tracked[i] = this.track(listed[i])
      tracked[i].listing = listing
    }
    for (const entry of replaced.splice(replaced.length - tail)) tracked.push(entry)
    for (const entry of replaced) {
      if (entry.listing === listing) continue
      this.removeSolid(entry)
      this.byCollider.delete(entry.collider)
      this.others.delete(entry.collider)
    }
  }

  private track(collider: ColliderInfo): Tracked {
    let entry = this.byCollider.get(collider)
    if (!entry) {
      entry = new Tracked(collider)
      this.byCollider.set(collider, entry)
      this.classify(entry)
    }
    return entry
  }

  /** Makes a collider a solid where it is now, if it is fit to be one. */
  private classify(entry: Tracked): void {
    const { collider } = entry
    if (!meetsWeather(collider)) return
    entry.isVehicle ||= entry.recentMoves > MAX_MOVES_OF_A_SOLID
    const isSolid =
      !entry.isVehicle &&
      collider.entity !== this.shelter.entity &&
      (collider.type !== 'plane' || this.facesUp(collider))
    if (!isSolid) {
      this.others.add(collider)
      return
    }
    this.others.delete(collider)
    entry.slot = this.members.push(collider) - 1
    if (this.bounds.length < 6 * this.members.length) {
      const grown = new Float64Array(2 * this.bounds.length)
      grown.set(this.bounds)
      this.bounds = grown
    }
    this.bounds.set(collider.min, 6 * entry.slot)
    this.bounds.set(collider.max, 6 * entry.slot + 3)
    this.logChange(entry, 1)
  }

  /** Takes a collider out of the solids, by swap-remove. */
  private removeSolid(entry: Tracked): void {
    const { members, bounds } = this
    const { slot } = entry
    if (slot < 0) return
    this.logChange(entry, -1)
    const last = members.pop() as ColliderInfo
    entry.slot = -1
    if (slot === members.length) return
    members[slot] = last
    const moved = this.byCollider.get(last) as Tracked
    moved.slot = slot
    bounds.copyWithin(6 * slot, 6 * members.length, 6 * members.length + 6)
  }

  /** Logs that a solid has come (1) or is going (−1). */
  private logChange({ collider, slot }: Tracked, change: 1 | -1): void {
    const at = 6 * (this.changes++ % LOG_LENGTH)
    for (let k = 0; k < 6; k++) this.log[at + k] = this.bounds[6 * slot + k]
    if (collider.type === 'mesh') this.meshes += change
    this.solids = undefined
  }

  private facesUp({ entity }: ColliderInfo): boolean {
    let isUpward = false
    forEachTriangle(this.world, entity, [0, -Infinity, 0], [1, Infinity, 1], (c) => {
      const [ux, uy, uz] = [c[3] - c[0], c[4] - c[1], c[5] - c[2]]
      const [vx, vy, vz] = [c[6] - c[0], c[7] - c[1], c[8] - c[2]]
      const up = uz * vx - ux * vz
      isUpward ||= up > LEAST_UPWARD * Math.hypot(uy * vz - uz * vy, up, ux * vy - uy * vx)
    })
    return isUpward
  }
}
