import { hashCell } from '../maths/cell-hash'
import { vector } from '../maths/vector'
import { grown, NO_ROWS } from '../pool/row-list'
import type { Collider } from './collider'
import { overlap, type Probe } from './probe'

/** Up to this many colliders are quicker to test one by one. */
const FEWEST_FOR_GRID = 8
/** A collider over more cells than this is tested by every search instead. */
const MOST_CELLS = 128
/** A segment whose box covers no more cells than this tests them all, as a particle's step does. */
const MOST_CELLS_UNWALKED = 4
/** Up to this many colliders that move are kept out, so that the grid need not be rebuilt for them. */
const MOST_LOOSE_MOVERS = 8

/** A uniform grid of colliders, hashed so that it has no edge. */
export class ColliderGrid {
  private readonly loose: Collider[] = []
  private readonly held: Collider[] = []
  /** A linked list for each bucket: the first entry, and each entry's successor and collider. */
  private heads = NO_ROWS
  private next = NO_ROWS
  private owners = NO_ROWS
  private mask = 0
  private perCell = 0.5
  private visit = 0
  /** Round all that is held; and the cells being walked. Least corner, then greatest. */
  private readonly bounds = vector(6)
  private readonly cells = vector(6)

  holds(collider: Collider): boolean {
    return !this.loose.includes(collider)
  }

  /** Makes cells twice the size of the median collider. */
  resize(colliders: readonly Collider[]): void {
    const sizes = colliders
      .filter(({ surface }) => !surface.span)
      .map(({ min, max }) => Math.max(max[0] - min[0], max[1] - min[1], max[2] - min[2]))
      .sort((a, b) => a - b)
    this.perCell = 0.5 / Math.max(0.01, sizes[sizes.length >> 1] ?? 1)
  }

  rebuild(colliders: readonly Collider[]): void {
    const { loose, held, cells, bounds } = this
    loose.length = held.length = 0
    let movers = 0
    let entries = 0
    for (const collider of colliders) if (collider.moves > 0) movers++
    for (const collider of colliders) {
      const count = this.cover(collider.swept)
      const isLoose =
        colliders.length <= FEWEST_FOR_GRID ||
        !(count <= MOST_CELLS) ||
        (collider.moves > 0 && movers <= MOST_LOOSE_MOVERS)
      if (isLoose) loose.push(collider)
      else held.push(collider)
      if (!isLoose) entries += count
    }
    const buckets = 2 ** Math.ceil(Math.log2(4 * entries + 1))
    this.mask = buckets - 1
    this.heads = grown(this.heads, buckets).fill(-1, 0, buckets)
    this.next = grown(this.next, entries)
    this.owners = grown(this.owners, entries)
    bounds.fill(Infinity, 0, 3).fill(-Infinity, 3)
    let entry = 0
    for (let index = 0; index < held.length; index++) {
      const { swept } = held[index]
      for (let k = 0; k < 3; k++) {
        bounds[k] = Math.min(bounds[k], swept[k])
        bounds[3 + k] = Math.max(bounds[3 + k], swept[3 + k])
      }
      this.cover(swept)
      for (let z = cells[2]; z <= cells[5]; z++) {
        for (let y = cells[1]; y <= cells[4]; y++) {
          for (let x = cells[0]; x <= cells[3]; x++) {
            const bucket = hashCell(x | 0, y | 0, z | 0) & this.mask
            this.next[entry] = this.heads[bucket]
            this.owners[entry] = index
            this.heads[bucket] = entry++
          }
        }
      }
    }
  }

  /** Finds the probe's first hit. */
  search(probe: Probe): void {
    const { loose, held } = this
    probe.start()
    for (let i = 0; i < loose.length; i++) probe.test(loose[i])
    if (held.length === 0 || !overlap(probe.bounds, this.bounds)) return
    this.visit = (this.visit + 1) % 2 ** 30
    if (this.cover(probe.bounds) <= MOST_CELLS_UNWALKED) this.testCells(probe)
    else this.walk(probe)
  }

  /** Only the part of the segment within the grid's bounds is walked, a cell's length at a time. */
  private walk(probe: Probe): void {
    const { held, bounds, cells, perCell } = this
    const { from, to } = probe
    const margin = 1.75 * probe.radius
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
    const pieces = Math.max(1, Math.ceil(longest * (end - start) * perCell))
    if (!(pieces * (1 + 2 * margin * perCell) ** 3 < held.length)) {
      for (let i = 0; i < held.length; i++) probe.test(held[i])
      return
    }
    const length = (end - start) / pieces
    for (let piece = 0; piece < pieces && start + piece * length <= probe.t; piece++) {
      for (let k = 0; k < 3; k++) {
        const a = from[k] + (to[k] - from[k]) * (start + piece * length)
        const b = a + (to[k] - from[k]) * length
        cells[k] = Math.floor((Math.min(a, b) - margin) * perCell)
        cells[3 + k] = Math.floor((Math.max(a, b) + margin) * perCell)
      }
      this.testCells(probe)
    }
  }

  private testCells(probe: Probe): void {
    const { cells, heads, next, owners, held, mask, visit } = this
    for (let z = cells[2]; z <= cells[5]; z++) {
      for (let y = cells[1]; y <= cells[4]; y++) {
        for (let x = cells[0]; x <= cells[3]; x++) {
          for (
            let entry = heads[hashCell(x | 0, y | 0, z | 0) & mask];
            entry >= 0;
            entry = next[entry]
          ) {
            const collider = held[owners[entry]]
            if (collider.visit === visit) continue
            collider.visit = visit
            probe.test(collider)
          }
        }
      }
    }
  }

  /** Sets `cells` to those that a box covers, and returns how many they are. */
  private cover(box: readonly number[]): number {
    const { cells } = this
    for (let k = 0; k < 6; k++) cells[k] = Math.floor(box[k] * this.perCell)
    return (cells[3] - cells[0] + 1) * (cells[4] - cells[1] + 1) * (cells[5] - cells[2] + 1)
  }
}
