import type { EntityId } from 'bitecs'
import type { Columns, ParticleBatch, ParticleComponent } from '../batch'
import type { OccupancyMap } from '../collision/occupancy-map'
import type { LayerSettings } from '../effect/layer'
import type { Plan } from '../effect/plan'
import { MizzleError } from '../error'
import type { Kernels } from '../kernels/kernels'
import { Box, Column } from '../kernels/layout'
import { vector } from '../maths/vector'
import type { Arena } from '../memory/arena'
import type { ParticleState } from '../world/state'
import type { ColumnType, Group } from './columns'
import { ContactList } from './contact-list'
import { EntityMirror } from './entity-mirror'
import { grown, NO_ROWS } from './row-list'
import type { Storage } from './storage'
import { TrailRing } from './trail'
import {
  isAmong,
  UNIFORM_COLOUR,
  UNIFORM_SIZE,
  uniformColumnsOf,
  writeOut,
} from './uniform-columns'

/** The rows of one layer of one emitter. Users see it as a `ParticleBatch`. */
export class Pool implements ParticleBatch {
  count = 0
  readonly origin = vector()
  bornStart = 0
  bornEnd = 0
  dying = NO_ROWS
  dyingCount = 0
  /** Whether `dying` has been filled for this frame, and whether it is still in row order. */
  isCulled = false
  isDyingSorted = true
  /** A pool that never collides shares an empty list with the others. */
  contacts: ContactList
  trail: TrailRing | undefined = undefined
  mirror: EntityMirror | undefined = undefined
  occupancy: OccupancyMap | undefined = undefined
  /** Rows before this one have all been born, so they take whole steps. */
  settled = 0
  /** While recycling, the rows from this one on are children of the frame's dead. */
  firstLate = 0
  /** Seconds until the last row is born. */
  pending = 0
  /** Seconds of the frame that this pool lives through: all, unless the frame is very long. */
  step = 0
  /** Whether that step has been spawned for but not yet integrated. */
  isStepAhead = false
  /** The longest horizon of any plan that it has had. */
  horizon = 0
  /** Seconds of steps in which no row can reach the end of the life that it was born with. */
  grace = 0.5
  /** Whether a life has been cut short and its row not yet freed, and whether the game may do so unseen. */
  hasKilled = false
  isLifetimeLent = false
  /** Seconds that ages are behind; see the plan's `ageQuantum`. */
  ageCarry = 0
  /** How far it is through a period of its `forceRate`, at the end and the middle of its last step. */
  forcePhase = 0
  forcePhaseUsed = 0
  /** The random stream, and how many particles the steady flow and other causes have drawn. */
  stream = 0
  flowed = 0
  events = 0
  /** The fraction of a particle that the flow has built up. */
  owed = 0.5
  born = 0
  dropped = 0
  isReleased = false
  /** The columns that are not kept, as all rows have the plan's one value; a bit for each. */
  uniform: number
  plan: Plan
  storage: Storage
  floats: Float32Array
  words: Int32Array
  kernels: Kernels
  /** The address of the first row's X. */
  at: number
  stride: number
  private views: Map<object, object> | undefined = undefined

  constructor(
    readonly state: ParticleState,
    readonly emitter: EntityId,
    plan: Plan,
    storage: Storage,
  ) {
    const { arena, at } = storage.block
    this.plan = plan
    this.storage = storage
    this.floats = arena.floats
    this.words = arena.words
    this.kernels = arena.kernels
    this.at = at
    this.stride = storage.stride
    this.uniform = uniformColumnsOf(plan)
    this.contacts = state.noContacts
    if (plan.layout.entity) this.mirror = new EntityMirror(this)
    this.refresh()
  }

  get layer(): string {
    return this.plan.name
  }

  get arena(): Arena {
    return this.storage.block.arena
  }

  get settings(): LayerSettings {
    return this.plan.settings
  }

  get entities(): Int32Array | undefined {
    return this.mirror?.entities
  }

  /** Whether any row may be dead. If not, their spans need not be read. */
  get mayHaveDead(): boolean {
    return this.grace <= 0 || this.hasKilled || this.isLifetimeLent || this.plan.endsLives
  }

  has(component: object): boolean {
    return this.groupOf(component) !== undefined
  }

  isUniform(component: object): boolean {
    return isAmong(this.uniform, this.groupOf(component)?.first ?? Column.X)
  }

  get<C extends ParticleComponent<C>>(component: C): Columns<C> {
    const group = this.groupOf(component)
    if (!group) {
      const allowed = `one that the particles of layer "${this.layer}" carry; batch.has tells`
      throw new MizzleError('component', component, allowed)
    }
    if (group.first === Column.Red) writeOut(this, UNIFORM_COLOUR)
    if (group.first === Column.Size) writeOut(this, UNIFORM_SIZE)
    if (group.first === Column.Age) this.isLifetimeLent = true
    this.mirror?.lend(group)
    this.views ??= new Map()
    let columns = this.views.get(component)
    if (!columns) {
      columns = this.viewsOf(group)
      this.views.set(component, columns)
    }
    return columns as Columns<C>
  }

  kill(row: number): void {
    if (this.isReleased) return
    if (!(Number.isInteger(row) && row >= 0 && row < this.count)) {
      throw new MizzleError('row', row, `a whole number from 0 to below the count, ${this.count}`)
    }
    const { floats, stride } = this
    const age = this.at + row + Column.Age * stride
    this.mirror?.endLife(row)
    this.hasKilled = true
    if (!(floats[age] < floats[age + stride])) return
    floats[age + stride] = floats[age]
    if (!this.isCulled) return
    this.dying = grown(this.dying, this.dyingCount + 1)
    this.dying[this.dyingCount++] = row
    this.isDyingSorted = false
  }

  measure(out: { [index: number]: number }): void {
    this.mirror?.readBounds()
    const hasSizes = (this.uniform & UNIFORM_SIZE) === 0
    this.floats[Box.LargestSize] = this.settings.size[0]
    this.kernels.measure(this.at, this.stride, this.count, hasSizes ? 1 : 0)
    for (let i = 0; i <= Box.LargestSize; i++) out[i] = this.floats[i]
  }

  /** A new view of one whole column. A released pool's are empty, as its memory is another's now. */
  column<T extends ColumnType>(column: number, Type: T): InstanceType<T> {
    const bytes = (this.at + column * this.stride) * 4
    const length = this.isReleased ? 0 : this.storage.rows
    return new Type(this.floats.buffer as ArrayBuffer, bytes, length) as InstanceType<T>
  }

  /** Moves the rows to new storage, keeping each column that the new plan also has. */
  moveTo(storage: Storage, plan: Plan): void {
    this.mirror?.settle()
    const { arena, at } = storage.block
    plan.layout.names.forEach((name, column) => {
      const old = this.plan.layout.names.indexOf(name)
      const from = this.at + old * this.stride
      if (old >= 0 && !isAmong(this.uniform, old))
        arena.words.set(this.words.subarray(from, from + this.count), at + column * storage.stride)
    })
    this.state.heap.free(this.storage.block)
    this.storage = storage
    this.floats = arena.floats
    this.words = arena.words
    this.kernels = arena.kernels
    this.at = at
    this.stride = storage.stride
    this.plan = plan
    this.refresh()
  }

  /** Drops what was derived from the last plan or storage. */
  refresh(): void {
    this.views = undefined
    this.occupancy = undefined
    if (this.settings.collision && this.contacts === this.state.noContacts)
      this.contacts = new ContactList()
    this.horizon = Math.max(this.horizon, this.plan.horizon)
    this.trail = this.plan.layout.trail ? new TrailRing(this, this.trail) : undefined
    this.mirror?.refresh()
  }

  clear(): void {
    const { count } = this
    this.mirror?.settle()
    this.count = this.settled = this.bornStart = this.bornEnd = this.dyingCount = 0
    this.contacts.count = 0
    this.mirror?.removeAll(count)
  }

  release(): void {
    this.isReleased = true
    this.clear()
    this.views = undefined
    this.state.heap.free(this.storage.block)
  }

  /** Apart from `get`, where its closure would cost an allocation in every call. */
  private viewsOf({ keys, first, types }: Group): object {
    return Object.fromEntries(keys.map((key, i) => [key, this.column(first + i, types[i])]))
  }

  private groupOf(component: object): Group | undefined {
    const { groups } = this.plan.layout
    for (let i = 0; i < groups.length; i++) if (groups[i].component === component) return groups[i]
    return undefined
  }
}
