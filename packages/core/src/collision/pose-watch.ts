import type { Store } from '../ecs/components'

const VALUES = 6

/**
 * The `Position` and `Rotation` that some entities had when last looked at. They are kept side by
 * side, so that finding the few that moved among thousands reads little memory.
 */
export class PoseWatch {
  private readonly entities: number[] = []
  private values = new Float64Array(8 * VALUES)

  constructor(private readonly stores: readonly Store[]) {}

  push(entity: number): void {
    const index = this.entities.push(entity) - 1
    if (VALUES * index === this.values.length) {
      const values = new Float64Array(2 * this.values.length)
      values.set(this.values)
      this.values = values
    }
    this.remember(index)
  }

  /** Moves the last entry into the place of the one removed. */
  swapRemove(index: number): void {
    const { entities } = this
    const last = entities.length - 1
    this.values.copyWithin(VALUES * index, VALUES * last, VALUES * (last + 1))
    entities[index] = entities[last]
    entities.pop()
  }

  remember(index: number): void {
    for (let k = 0; k < VALUES; k++)
      this.values[VALUES * index + k] = this.stores[k][this.entities[index]]
  }

  /** The first entry from `start` on whose pose may have changed, or −1. */
  nextChanged(start: number): number {
    const { entities, values, stores } = this
    const x = stores[0]
    const y = stores[1]
    const z = stores[2]
    const pitch = stores[3]
    const yaw = stores[4]
    const roll = stores[5]
    for (let i = start, at = VALUES * start; i < entities.length; i++, at += VALUES) {
      const entity = entities[i]
      if (x[entity] !== values[at] || y[entity] !== values[at + 1] || z[entity] !== values[at + 2])
        return i
      if (pitch[entity] !== values[at + 3] || yaw[entity] !== values[at + 4]) return i
      if (roll[entity] !== values[at + 5]) return i
    }
    return -1
  }
}
