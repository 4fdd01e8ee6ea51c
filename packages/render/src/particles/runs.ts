import type { GroupMember } from './group-member'

/** A range of one batch's rows, and where it lies in a draw. */
export interface Run {
  member: GroupMember
  /** The first row in the batch. */
  from: number
  /** The first row in the draw. */
  to: number
  count: number
}

/**
 * The ranges of rows that make up one draw, end to end. The objects are reused from frame to frame.
 */
export class Runs {
  /** Only the first `length` are in use. */
  readonly list: Run[] = []
  length = 0
  rows = 0

  clear(): void {
    this.length = 0
    this.rows = 0
  }

  /** Whether every row holds the layer's one value of a component. */
  isUniform(component: object): boolean {
    for (let i = 0; i < this.length; i++) {
      if (!this.list[i].member.batch.isUniform(component)) return false
    }
    return true
  }

  add(member: GroupMember, from: number, count: number): void {
    this.list[this.length] ??= { member, from, to: 0, count }
    const run = this.list[this.length++]
    run.member = member
    run.from = from
    run.to = this.rows
    run.count = count
    this.rows += count
  }
}
