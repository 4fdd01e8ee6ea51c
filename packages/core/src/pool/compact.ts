import { findRow, grown, NO_ROWS } from '../base/lists'
import { FOUND, SCAN, SHIFT } from '../kernels/layout'
import type { Births } from './births'
import type { ContactList } from './contact-list'
import type { EntityMirror } from './entities/entity-mirror'
import type { PoolRows } from './rows'

/** From this many rows, moving a run as a block beats moving each. */
const SHORTEST_BLOCK = 48

interface Compacted extends Readonly<PoolRows> {
  readonly births: Readonly<Births>
  readonly dying: Int32Array
  readonly dyingCount: number
  readonly contacts: ContactList
}

/** Swap-removes dead rows, with work in proportion to the dead and the newborn. */
export class Compactor {
  /** Single moves, in the order they are made. `from` ascends. */
  private from = NO_ROWS
  private to = NO_ROWS
  private moves = 0
  /** After them, the rows from this one to the end move down as a block. */
  private block = 0

  compact(pool: Compacted, mirror: EntityMirror | undefined): void {
    this.plan(pool)
    const { words, kernels, at, stride, count, dyingCount, uniform } = pool
    const { from, to, moves, block } = this
    const columns = pool.plan.layout.names.length
    for (let done = 0; done < moves; done += SCAN) {
      const some = Math.min(SCAN, moves - done)
      for (let i = 0; i < some; i++) {
        words[FOUND + i] = from[done + i]
        words[SHIFT + i] = to[done + i]
      }
      kernels.copyRows(at, stride, some, columns, uniform)
    }
    for (let column = 0; block < count && column < columns; column++) {
      const start = at + column * stride
      if (pool.isStored(column))
        words.copyWithin(start + block - dyingCount, start + block, start + count)
    }
    if (mirror) {
      for (let i = 0; i < moves; i++) mirror.noteMoved(to[i])
      for (let row = block; row < count; row++) mirror.noteMoved(row - dyingCount)
    }
    if (pool.contacts.count > 0) this.renumberContacts(pool)
  }

  /** Plans the moves. The last old rows fill the gaps, and new rows shift down to stay one range. */
  private plan({ dying, dyingCount, births, count }: Compacted): void {
    const { start: bornStart, end: bornEnd } = births
    let deadBeforeEnd = dyingCount
    while (deadBeforeEnd > 0 && dying[deadBeforeEnd - 1] >= bornEnd) deadBeforeEnd--
    let oldDead = deadBeforeEnd
    while (oldDead > 0 && dying[oldDead - 1] >= bornStart) oldDead--
    const oldCount = bornStart - oldDead
    let gaps = oldDead
    while (gaps > 0 && dying[gaps - 1] >= oldCount) gaps--
    const clear = Math.max(bornStart, dying[dyingCount - 1] + 1)
    const block = count - clear >= SHORTEST_BLOCK ? clear : count

    if (this.from.length < gaps + block - bornStart) {
      this.from = grown(this.from, gaps + block - bornStart)
      this.to = grown(this.to, gaps + block - bornStart)
    }
    const { from, to } = this
    let moves = 0
    let nextDead = gaps
    for (let row = oldCount; row < block; row++) {
      if (nextDead < dyingCount && dying[nextDead] === row) {
        nextDead++
        continue
      }
      from[moves] = row
      to[moves] = row < bornStart ? dying[moves] : row - nextDead
      moves++
    }
    this.moves = moves
    this.block = block
    births.setRange(oldCount, bornEnd - deadBeforeEnd)
  }

  private renumberContacts({ contacts, dying, dyingCount }: Compacted): void {
    const rows = contacts.row
    // Contacts come in runs of rising rows, so the search of the dying list can carry on.
    let dead = 0
    for (let i = 0; i < contacts.count; i++) {
      const row = rows[i]
      if (row < 0) continue
      if (dead > 0 && dying[dead - 1] >= row) dead = 0
      while (dead < dyingCount && dying[dead] < row) dead++
      if (dead < dyingCount && dying[dead] === row) rows[i] = -1
      else if (row >= this.block) rows[i] = row - dyingCount
      else if (this.moves > 0 && row >= this.from[0])
        rows[i] = this.to[findRow(this.from, this.moves, row)]
    }
  }
}
