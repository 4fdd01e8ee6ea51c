import type { ParticleBatch } from 'mizzle'
import type { Layer } from '../looks/look-shader'
import type { Group } from './group'
import { Member } from './member'

/** Groups with no emitter that are kept, so that one-shots do not remake textures each time. */
const MOST_IDLE_GROUPS = 16

/** Sorts a world's batches into groups by their layer, and frees groups that have gone. */
export class Groups {
  /** Those that have emitters, in the order of their first. */
  active: Group[] = []
  readonly #create: (batch: ParticleBatch) => Group
  /** The longest unused comes first. */
  readonly #byLayer = new Map<Layer, Group>()
  readonly #members = new WeakMap<ParticleBatch, Member>()
  #batches: readonly ParticleBatch[] = []
  #layers: Layer[] = []

  constructor(create: (batch: ParticleBatch) => Group) {
    this.#create = create
  }

  /** Follows added, removed and retuned emitters, and says whether there were any. */
  follow(batches: readonly ParticleBatch[]): boolean {
    if (this.#isSame(batches)) return false
    const membersOf = new Map<Group, Member[]>()
    for (const batch of batches) {
      const group = this.#byLayer.get(batch.settings) ?? this.#create(batch)
      if (!membersOf.has(group)) {
        membersOf.set(group, [])
        this.#byLayer.delete(batch.settings)
        this.#byLayer.set(batch.settings, group)
      }
      const member = this.#members.get(batch) ?? new Member(batch)
      this.#members.set(batch, member)
      membersOf.get(group)?.push(member)
    }

    // Nothing above has touched what is drawn, in case making a group threw.
    for (const [layer, group] of this.#byLayer) {
      group.members = membersOf.get(group) ?? []
      if (this.#byLayer.size - membersOf.size <= MOST_IDLE_GROUPS) continue
      group.release()
      this.#byLayer.delete(layer)
    }
    this.active = [...membersOf.keys()]
    this.#batches = [...batches]
    this.#layers = batches.map((batch) => batch.settings)
    return true
  }

  release(): void {
    for (const group of this.#byLayer.values()) group.release()
    this.#byLayer.clear()
    this.active = []
    this.#batches = []
    this.#layers = []
  }

  #isSame(batches: readonly ParticleBatch[]): boolean {
    if (batches.length !== this.#batches.length) return false
    for (let i = 0; i < batches.length; i++) {
      if (batches[i] !== this.#batches[i] || batches[i].settings !== this.#layers[i]) return false
    }
    return true
  }
}
