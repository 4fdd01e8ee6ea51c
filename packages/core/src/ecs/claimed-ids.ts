import { addEntity, type EntityId, type World } from 'bitecs'
import { internalsOf } from './handle'

/**
 * A new world's `Position` may already hold values. They are left from an earlier level, or else
 * they are those of another world's entities, and there is no telling which. So until the game shows
 * that the component is this world's, by giving it to an entity, our entities take ids above them.
 */
export class ClaimedIds {
  /** The highest id that holds a value, or 0 if any id may be used. */
  private last = 0
  private hasWarned = false

  constructor(
    private readonly world: World,
    /** x, y and z. */
    private readonly stores: readonly ArrayLike<number>[],
  ) {
    if (internalsOf(world)?.entityIndex.maxId !== 0) return
    for (const store of stores) {
      let id = store.length - 1
      while (id > this.last && !store[id]) id--
      this.last = Math.max(this.last, id)
    }
  }

  get isEmpty(): boolean {
    return this.last === 0
  }

  clear(): void {
    this.last = 0
  }

  /** bitECS's `addEntity`. The ids that it passes over stay free for the game. */
  addEntity(): EntityId {
    const index = this.last > 0 && internalsOf(this.world)?.entityIndex
    if (!index || index.dense[index.aliveCount] > this.last) return addEntity(this.world)
    const { dense, aliveCount } = index
    const [x] = this.stores
    if (Array.isArray(x) || Math.max(index.maxId, this.last) + 1 < x.length) {
      do dense.push(++index.maxId)
      while (index.maxId <= this.last)
      // bitECS takes the first of the free ids.
      dense[dense.length - 1] = dense[aliveCount]
      dense[aliveCount] = index.maxId
    }
    this.warn()
    return addEntity(this.world)
  }

  private warn(): void {
    if (this.hasWarned) return
    this.hasWarned = true
    console.warn(
      'Mizzle: Position holds values for entities that this world never had. If another world ' +
        'uses it, leave it out of initParticles, and give attachTo a function.',
    )
  }
}
