import type { Pool } from './pool'
import { findRow, grown, NO_ROWS } from './row-list'
import { isAmong } from './uniform-columns'

/** Closes the gaps that dead rows leave, with work in proportion to the dead and the newborn. */
export class Compactor {
  /** The moves, in the order they are made. `from` ascends. */
  private from = NO_ROWS
  private to = NO_ROWS
  private moves = 0

  compact(pool: Pool): void {
    this.plan(pool)
    const { words, stride, mirror } = pool
    const { from, to, moves } = this
    // A column at a time, so that the processor can wait for many cache lines at once.
    for (let column = 0; column < pool.plan.layout.names.length; column++) {
      if (isAmong(pool.uniform, column)) continue
      const at = pool.at + column * stride
      for (let i = 0; i < moves; i++) words[at + to[i]] = words[at + from[i]]
    }
    if (mirror) for (let i = 0; i < moves; i++) mirror.moved(to[i])
    this.renumberContacts(pool)
    const wasSettled = pool.settled >= pool.count
    pool.count -= pool.dyingCount
    pool.settled = wasSettled ? pool.count : 0
  }

  /** The last old rows fill the gaps. The newborn then close up in order, and so stay one range. */
  private plan(pool: Pool): void {
    const { dying, dyingCount, bornStart, bornEnd, count } = pool
    let oldDead = dyingCount
    while (oldDead > 0 && dying[oldDead - 1] >= bornStart) oldDead--
    const oldCount = bornStart - oldDead
    let gaps = oldDead
    while (gaps > 0 && dying[gaps - 1] >= oldCount) gaps--

    if (this.from.length < gaps + count - bornStart) {
      this.from = grown(this.from, gaps + count - bornStart)
      this.to = grown(this.to, gaps + count - bornStart)
    }
    const { from, to } = this
    let moves = 0
    let nextDead = gaps
    let nextFree = oldCount
    pool.bornStart = pool.bornEnd = oldCount
    for (let row = oldCount; row < count; row++) {
      if (nextDead < dyingCount && dying[nextDead] === row) {
        nextDead++
        continue
      }
      from[moves] = row
      to[moves] = row < bornStart ? dying[moves] : nextFree++
      moves++
      if (row < bornEnd) pool.bornEnd = nextFree
    }
    this.moves = moves
  }

  private renumberContacts({ contacts, dying, dyingCount }: Pool): void {
    for (let i = 0; i < contacts.count; i++) {
      const row = contacts.row[i]
      const move = findRow(this.from, this.moves, row)
      if (move >= 0) contacts.row[i] = this.to[move]
      else if (findRow(dying, dyingCount, row) >= 0) contacts.row[i] = -1
    }
  }
}
