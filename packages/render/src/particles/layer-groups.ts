import type { ParticleBatch } from 'mizzle'
import type { Layer } from '../looks/look-shader'
import { GroupMember } from './group-member'
import type { LayerGroup } from './layer-group'

/**
 * How many groups with no emitter stay cached, so that one-shot effects do not create their
 * textures each time.
 */
const MAX_IDLE_GROUPS = 16

/** Sorts a world's batches into groups by their layer, and frees groups that have gone. */
export class LayerGroups {
  /** The groups that have emitters, in the order of their first emitters. */
  active: LayerGroup[] = []
  readonly #create: (batch: ParticleBatch) => LayerGroup
  /** In least-recently-used order. */
  readonly #byLayer = new Map<Layer, LayerGroup>()
  readonly #members = new WeakMap<ParticleBatch, GroupMember>()
  #batches: readonly ParticleBatch[] = []
  #layers: Layer[] = []

  constructor(create: (batch: ParticleBatch) => LayerGroup) {
    this.#create = create
  }

  /**
   * Takes in the emitters that have been added, removed or updated. Returns whether there were any.
   */
  sync(batches: readonly ParticleBatch[]): boolean {
    if (this.#isSame(batches)) return false
    const membersOf = new Map<LayerGroup, GroupMember[]>()
    for (const batch of batches) {
      const group = this.#byLayer.get(batch.settings) ?? this.#create(batch)
      if (!membersOf.has(group)) {
        membersOf.set(group, [])
        this.#byLayer.delete(batch.settings)
        this.#byLayer.set(batch.settings, group)
      }
      const member = this.#members.get(batch) ?? new GroupMember(batch)
      this.#members.set(batch, member)
      membersOf.get(group)?.push(member)
    }

    // Nothing above has touched what is drawn, in case making a group threw.
    for (const [layer, group] of this.#byLayer) {
      group.members = membersOf.get(group) ?? []
      if (this.#byLayer.size - membersOf.size <= MAX_IDLE_GROUPS) continue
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
