import { addComponent, removeEntity } from 'bitecs'
import { NO_ROWS } from '../../base/lists'
import { ensureSlot } from '../../ecs/components'
import type { Groups } from '../../effect/columns'
import { Column } from '../../kernels/layout'
import type { Births } from '../births'
import type { Deaths } from '../deaths'
import type { PoolRows } from '../rows'
import type { MirrorContext, RowOwner } from './entity-index'
import { GroupMirror } from './group-mirror'

/** The place of `Lifetime` among a layout's groups. */
const LIFETIME = 2

interface Mirrored extends Readonly<PoolRows> {
  readonly births: Readonly<Births>
  readonly deaths: Readonly<Deaths>
  kill(row: number): void
}

/**
 * Keeps a pool's rows and their entities in step. Between systems the entities' stores hold the
 * truth: a system reads what it needs from them and writes back what it changed.
 */
export class EntityMirror implements RowOwner {
  /** 0 for a row whose entity is gone. */
  entities = NO_ROWS
  private groups: GroupMirror[] = []
  /** The entity that is being given its components. bitECS cannot remove it until that is over. */
  private adding = 0
  /** Every store is known to have a slot for the ids below this. */
  private checkedIds = 0

  constructor(
    private readonly pool: Mirrored,
    private readonly context: MirrorContext,
  ) {}

  refresh(): void {
    const { layout } = this.pool.plan
    this.entities = this.pool.column(layout.entity, Int32Array)
    this.groups = layout.groups.map((group) => new GroupMirror(this.pool, group, this.entities))
  }

  /** Copies stores to columns, for the rows from `first` on. */
  read(groups: Groups, first: number): void {
    for (let i = 0; i < this.groups.length; i++) if (groups & (1 << i)) this.groups[i].read(first)
  }

  /** Copies columns to stores, for the rows from `first` on. */
  write(groups: Groups, first: number): void {
    for (let i = 0; i < this.groups.length; i++) if (groups & (1 << i)) this.groups[i].write(first)
  }

  exposeColumns(group: number): void {
    this.context.noticeReset()
    this.groups[group].exposeColumns()
  }

  /** Copies what the game wrote through a batch to the stores. Call it before rows come or go. */
  flushColumnWrites(): void {
    for (let i = 0; i < this.groups.length; i++) this.groups[i].flushColumnWrites()
  }

  /** Makes an entity of each row from `first` on. */
  addEntities(first: number): void {
    const { pool, adding } = this
    const end = pool.count
    this.entities.fill(0, first, end)
    // An observer may add rows, clear them or throw. A row that is left with no entity dies.
    let row = first
    try {
      while (row < end && row < pool.count) this.addEntity(row++)
    } finally {
      this.adding = adding
      while (row < end && row < pool.count) this.loseEntity(row++)
    }
  }

  private addEntity(row: number): void {
    const { entities, groups } = this
    const { world, particleEntities } = this.context
    if (entities[row] !== 0) return
    const entity = this.context.claimedIds.addEntity()
    let fits = true
    for (let i = 0; entity >= this.checkedIds && i < groups.length; i++) {
      for (const store of groups[i].group.stores) fits &&= ensureSlot(store, entity)
    }
    if (!fits) {
      removeEntity(world, entity)
      this.pool.births.drop(1)
      this.loseEntity(row)
      return
    }
    this.checkedIds = Math.max(this.checkedIds, entity + 1)
    entities[row] = entity
    particleEntities.set(entity, this, row)
    for (let i = 0; i < groups.length; i++) groups[i].writeRow(row)
    // Position goes last, so that an observer of it finds a whole particle.
    this.adding = entity
    for (let i = groups.length - 1; i >= 0 && particleEntities.owners[entity]; i--) {
      addComponent(world, entity, groups[i].group.component)
    }
    if (this.adding !== entity) removeEntity(world, entity)
  }

  /** Hides and kills a row whose entity has gone, after copying its last values to the columns. */
  loseEntity(row: number): void {
    const { pool, groups } = this
    if (row < pool.count && this.entities[row] !== 0)
      for (let i = 0; i < groups.length; i++) groups[i].readRow(row)
    this.entities[row] = 0
    if (row >= pool.count) return
    pool.floats[pool.at + Column.Alpha * pool.stride + row] = 0
    pool.kill(row)
  }

  /** Removes the entity of a row that is about to be freed. */
  removeEntity(row: number): void {
    const entity = this.entities[row]
    if (entity === 0) return
    this.entities[row] = 0
    this.context.particleEntities.set(entity, undefined, row)
    if (entity === this.adding) this.adding = 0
    else removeEntity(this.context.world, entity)
  }

  noteMoved(row: number): void {
    if (this.entities[row] !== 0) this.context.particleEntities.rows[this.entities[row]] = row
  }

  endLife(row: number): void {
    this.context.noticeReset()
    const { age, span } = this.context.components.Lifetime
    const entity = this.entities[row]
    if (entity !== 0) span[entity] = Math.min(span[entity], age[entity])
  }

  /** A fast path that reads the stores. Returns false if the caller must scan the columns. */
  listDead(): boolean {
    const { entities } = this
    const { deaths, plan, count } = this.pool
    const { particleEntities, components } = this.context
    if (deaths.wasKilled || plan.regions.length > 0 || this.groups[LIFETIME].isExposed) return false
    const { age, span } = components.Lifetime
    const { owners, rows } = particleEntities
    const isDense = particleEntities.isDense(count)
    const length = isDense ? owners.length : count
    for (let i = 0; i < length; i++) {
      const entity = isDense ? i : entities[i]
      if (!(age[entity] < span[entity]) && owners[entity] === this) deaths.add(rows[entity])
    }
    deaths.sort()
    return true
  }
}
