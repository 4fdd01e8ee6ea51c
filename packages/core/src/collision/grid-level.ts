import { hashCell } from '../base/maths/cell-hash'
import { overlap, type Vector, vector } from '../base/maths/vector'
import type { Collider } from './collider'
import type { Probe } from './probe'

/** Up to this many colliders are quicker to test one by one. */
const FEWEST_FOR_CELLS = 6
/** A segment whose box covers no more cells than this tests them all, as a particle's step does. */
const MOST_CELLS_UNWALKED = 4
const NONE = -1

/** What a search does with each collider that it comes near. */
export interface Visitor {
  test(collider: Collider): void
}

/** A spatial hash for colliders of about one size. Each can come, go or move without touching the rest. */
export class GridLevel {
  readonly members: Collider[] = []
  /** Holds every member, as least and then greatest corner. It does not shrink. */
  private readonly bounds = vector(6).fill(Infinity, 0, 3).fill(-Infinity, 3)
  /** The first entry of each bucket. An entry is one collider in one cell. */
  private heads = new Int32Array(64).fill(NONE)
  private readonly next: number[] = []
  private readonly hashes: number[] = []
  private readonly owners: (Collider | undefined)[] = []
  private firstFree = NONE
  /** The range of cells being worked on. */
  private readonly cells = vector(6)

  /** With no cells a metre, it has no cells, and every search tests all its members. */
  constructor(readonly cellsPerMetre: number) {}

  add(collider: Collider): void {
    collider.level = this
    collider.levelIndex = this.members.push(collider) - 1
    this.growBounds(collider.swept)
    this.link(collider)
  }

  remove(collider: Collider): void {
    const last = this.members.pop() as Collider
    if (last !== collider) {
      last.levelIndex = collider.levelIndex
      this.members[last.levelIndex] = last
    }
    collider.level = undefined
    this.unlink(collider)
  }

  /** Call after a member's bounds have changed. */
  move(collider: Collider): void {
    this.growBounds(collider.swept)
    this.cover(collider.swept)
    let isSame = true
    for (let k = 0; k < 6; k++) if (this.cells[k] !== collider.cells[k]) isSame = false
    if (isSame) return
    this.unlink(collider)
    this.link(collider)
  }

  /** Tests the members near the probe's segment. `search` is a number that no recent search had. */
  trace(probe: Probe, search: number): void {
    if (!overlap(probe.bounds, this.bounds)) return
    if (this.members.length <= FEWEST_FOR_CELLS || this.cellsPerMetre === 0) this.visitAll(probe)
    else if (this.cover(probe.bounds) <= MOST_CELLS_UNWALKED) this.visitCells(probe, search)
    else this.walk(probe, search)
  }

  /** Visits at least the members that touch a box. */
  visitBox(box: Vector, visitor: Visitor, search: number): void {
    const { bounds, cells } = this
    if (!overlap(box, bounds)) return
    for (let k = 0; k < 3; k++) {
      cells[k] = Math.max(box[k], bounds[k])
      cells[3 + k] = Math.min(box[3 + k], bounds[3 + k])
    }
    if (this.cellsPerMetre > 0 && this.cover(cells) < this.members.length)
      this.visitCells(visitor, search)
    else this.visitAll(visitor)
  }

  private visitAll(visitor: Visitor): void {
    const { members } = this
    for (let i = 0; i < members.length; i++) visitor.test(members[i])
  }

  /** Only the part of the segment within the bounds is walked, a cell's length at a time. */
  private walk(probe: Probe, search: number): void {
    const { bounds, cells, cellsPerMetre } = this
    const { from, to, margin } = probe
    let start = 0
    let end = Math.min(1, probe.t)
    let longest = 0
    for (let k = 0; k < 3; k++) {
      const travel = to[k] - from[k]
      if (travel === 0) continue
      const a = (bounds[k] - margin - from[k]) / travel
      const b = (bounds[3 + k] + margin - from[k]) / travel
      start = Math.max(start, Math.min(a, b))
      end = Math.min(end, Math.max(a, b))
      longest = Math.max(longest, Math.abs(travel))
    }
    if (start > end) return
    const pieces = Math.max(1, Math.ceil(longest * (end - start) * cellsPerMetre))
    if (!(pieces * (1 + 2 * margin * cellsPerMetre) ** 3 < this.members.length)) {
      this.visitAll(probe)
      return
    }
    const length = (end - start) / pieces
    for (let piece = 0; piece < pieces && start + piece * length <= probe.t; piece++) {
      for (let k = 0; k < 3; k++) {
        const a = from[k] + (to[k] - from[k]) * (start + piece * length)
        const b = a + (to[k] - from[k]) * length
        cells[k] = Math.floor(Math.max(bounds[k], Math.min(a, b) - margin) * cellsPerMetre)
        cells[3 + k] = Math.floor(Math.min(bounds[3 + k], Math.max(a, b) + margin) * cellsPerMetre)
      }
      this.visitCells(probe, search)
    }
  }

  private visitCells(visitor: Visitor, search: number): void {
    const { cells, heads, next, owners } = this
    const mask = heads.length - 1
    for (let z = cells[2]; z <= cells[5]; z++) {
      for (let y = cells[1]; y <= cells[4]; y++) {
        for (let x = cells[0]; x <= cells[3]; x++) {
          let entry = heads[hashCell(x | 0, y | 0, z | 0) & mask]
          for (; entry !== NONE; entry = next[entry]) {
            const collider = owners[entry] as Collider
            if (collider.lastSearch === search) continue
            collider.lastSearch = search
            visitor.test(collider)
          }
        }
      }
    }
  }

  private link(collider: Collider): void {
    if (this.cellsPerMetre === 0) return
    this.cover(collider.swept)
    for (let k = 0; k < 6; k++) collider.cells[k] = this.cells[k]
    this.editCells(collider, this.addEntry)
    if (2 * this.owners.length > this.heads.length) this.addBuckets()
  }

  private unlink(collider: Collider): void {
    if (this.cellsPerMetre > 0) this.editCells(collider, this.removeEntry)
  }

  private editCells(collider: Collider, edit: (collider: Collider, hash: number) => void): void {
    const { cells } = collider
    for (let z = cells[2]; z <= cells[5]; z++) {
      for (let y = cells[1]; y <= cells[4]; y++) {
        for (let x = cells[0]; x <= cells[3]; x++)
          edit.call(this, collider, hashCell(x | 0, y | 0, z | 0))
      }
    }
  }

  private addEntry(collider: Collider, hash: number): void {
    const { heads, next, owners } = this
    const entry = this.firstFree === NONE ? owners.length : this.firstFree
    if (entry === this.firstFree) this.firstFree = next[entry]
    const bucket = hash & (heads.length - 1)
    owners[entry] = collider
    this.hashes[entry] = hash
    next[entry] = heads[bucket]
    heads[bucket] = entry
  }

  private removeEntry(collider: Collider, hash: number): void {
    const { heads, next, owners, hashes } = this
    const bucket = hash & (heads.length - 1)
    let previous = NONE
    let entry = heads[bucket]
    for (; owners[entry] !== collider || hashes[entry] !== hash; entry = next[entry])
      previous = entry
    if (previous === NONE) heads[bucket] = next[entry]
    else next[previous] = next[entry]
    owners[entry] = undefined
    next[entry] = this.firstFree
    this.firstFree = entry
  }

  private addBuckets(): void {
    const { next, owners, hashes } = this
    const heads = new Int32Array(4 * this.heads.length).fill(NONE)
    for (let entry = 0; entry < owners.length; entry++) {
      if (!owners[entry]) continue
      const bucket = hashes[entry] & (heads.length - 1)
      next[entry] = heads[bucket]
      heads[bucket] = entry
    }
    this.heads = heads
  }

  private growBounds(box: Vector): void {
    const { bounds } = this
    for (let k = 0; k < 3; k++) {
      bounds[k] = Math.min(bounds[k], box[k])
      bounds[3 + k] = Math.max(bounds[3 + k], box[3 + k])
    }
  }

  /** Sets `cells` to those that a box covers, and returns how many they are. */
  private cover(box: Vector): number {
    const { cells } = this
    for (let k = 0; k < 6; k++) cells[k] = Math.floor(box[k] * this.cellsPerMetre)
    return (cells[3] - cells[0] + 1) * (cells[4] - cells[1] + 1) * (cells[5] - cells[2] + 1)
  }
}
