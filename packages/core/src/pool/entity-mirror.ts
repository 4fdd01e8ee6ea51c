import { addComponent, addEntity, removeEntity } from 'bitecs'
import { Column } from '../kernels/layout'
import { reach } from '../world/components'
import type { Group } from './columns'
import { GroupMirror } from './group-mirror'
import type { Pool } from './pool'
import { grown, NO_ROWS } from './row-list'

/** The first groups of every layout. */
const enum BuiltIn {
  Position,
  Velocity,
  Lifetime,
  Colour,
  Size,
}

/**
 * Keeps a pool's rows and their entities in step. Between systems the entities' stores hold the
 * truth: a system reads what it needs from them and writes back what it changed.
 */
export class EntityMirror {
  /** 0 for a row whose entity is gone. */
  entities = NO_ROWS
  private groups: GroupMirror[] = []
  /** Those that integration reads, and of them those that it writes. */
  private inputs: GroupMirror[] = []
  private outputs: GroupMirror[] = []
  /** bitECS cannot remove an entity while it is adding a component to it. */
  private adopting = 0
  /** Every store is known to have a place for the ids below this. */
  private reached = 0

  constructor(private readonly pool: Pool) {}

  refresh(): void {
    const { layout, settings } = this.pool.plan
    this.entities = this.pool.column(layout.entity, Int32Array)
    this.groups = layout.groups.map((group) => new GroupMirror(this.pool, group, this.entities))
    const at = (column: number): GroupMirror[] =>
      this.groups.filter(({ group }) => column && group.first === column)
    const hides = settings.collision?.response === 'hide'
    this.outputs = [
      ...this.groups.slice(0, BuiltIn.Colour),
      ...at(layout.spin),
      ...at(hides ? Column.Red : 0),
    ]
    this.inputs = [...this.outputs, ...at(layout.drag)]
  }

  /** Makes an entity of each row from `first` on. */
  adopt(first: number): void {
    const { pool, adopting } = this
    const end = pool.count
    this.entities.fill(0, first, end)
    // An observer may add rows, clear them or throw. A row that is left with no entity dies.
    let row = first
    try {
      while (row < end && row < pool.count) this.adoptRow(row++)
    } finally {
      this.adopting = adopting
      while (row < end && row < pool.count) this.lose(row++)
    }
  }

  private adoptRow(row: number): void {
    const { pool, entities, groups } = this
    const { world, particleEntities } = pool.state
    if (entities[row] !== 0) return
    const entity = addEntity(world)
    let fits = true
    for (let i = 0; entity >= this.reached && i < groups.length; i++) {
      for (const store of groups[i].group.stores) fits &&= reach(store, entity)
    }
    if (!fits) {
      removeEntity(world, entity)
      pool.dropped++
      this.lose(row)
      return
    }
    this.reached = Math.max(this.reached, entity + 1)
    entities[row] = entity
    particleEntities.set(entity, pool, row)
    for (let i = 0; i < groups.length; i++) groups[i].writeRow(row)
    // Position goes last, so that an observer of it finds a whole particle.
    this.adopting = entity
    for (let i = groups.length - 1; i >= 0 && particleEntities.pools[entity]; i--) {
      addComponent(world, entity, groups[i].group.component)
    }
    if (this.adopting !== entity) removeEntity(world, entity)
  }

  /** The row's columns become all that is left of it, so they are brought up to date. */
  lose(row: number): void {
    const { pool, groups } = this
    if (row < pool.count && this.entities[row] !== 0)
      for (let i = 0; i < groups.length; i++) groups[i].readRow(row)
    this.entities[row] = 0
    if (row >= pool.count) return
    pool.floats[pool.at + Column.Alpha * pool.stride + row] = 0
    pool.kill(row)
  }

  /** Removes the entity of a row that is about to be freed. */
  remove(row: number): void {
    const { world, particleEntities } = this.pool.state
    const entity = this.entities[row]
    if (entity === 0) return
    this.entities[row] = 0
    particleEntities.pools[entity] = undefined
    if (entity === this.adopting) this.adopting = 0
    else removeEntity(world, entity)
  }

  removeAll(count: number): void {
    for (let row = 0; row < count; row++) this.remove(row)
  }

  moved(row: number): void {
    if (this.entities[row] !== 0) this.pool.state.particleEntities.rows[this.entities[row]] = row
  }

  endLife(row: number): void {
    const { age, span } = this.pool.state.components.Lifetime
    const entity = this.entities[row]
    if (entity !== 0) span[entity] = Math.min(span[entity], age[entity])
  }

  lend(group: Group): void {
    this.groups[this.pool.plan.layout.groups.indexOf(group)].lend()
  }

  /** Takes in what the game wrote through a batch. Call it before rows are added or moved. */
  settle(): void {
    for (let i = 0; i < this.groups.length; i++) this.groups[i].settle()
  }

  readAll(): void {
    for (let i = 0; i < this.groups.length; i++) this.groups[i].read(0)
  }

  readBounds(): void {
    this.groups[BuiltIn.Position].read(0)
    this.groups[BuiltIn.Size].read(0)
  }

  readLifetime(): void {
    this.groups[BuiltIn.Lifetime].read(0)
  }

  /** Lists the dead straight from the stores, and says so, unless the columns may know of more. */
  listDead(): boolean {
    const { pool, entities } = this
    const { particleEntities, components } = pool.state
    if (pool.hasKilled || pool.plan.regions.length > 0 || this.groups[BuiltIn.Lifetime].isLent)
      return false
    const { age, span } = components.Lifetime
    const { pools, rows } = particleEntities
    const isDense = particleEntities.isDense(pool)
    const length = isDense ? pools.length : pool.count
    for (let i = 0; i < length; i++) {
      const entity = isDense ? i : entities[i]
      if (age[entity] < span[entity] || pools[entity] !== pool) continue
      pool.dying = grown(pool.dying, pool.dyingCount + 1)
      pool.dying[pool.dyingCount++] = rows[entity]
    }
    if (isDense && pool.dyingCount > 1) pool.dying.subarray(0, pool.dyingCount).sort()
    return true
  }

  readMotion(first: number): void {
    for (let i = 0; i < this.inputs.length; i++) this.inputs[i].read(first)
  }

  writeMotion(first: number): void {
    for (let i = 0; i < this.outputs.length; i++) this.outputs[i].write(first)
  }
}
