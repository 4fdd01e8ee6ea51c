import { vector } from '../base/maths/vector'
import type { Rows } from '../effect/forces/force'
import {
  Box,
  Column,
  GROUND,
  GroundSource,
  LATTICE,
  LATTICE_SIDE,
  Scratch,
  Wind,
} from '../kernels/layout'
import type { Pass } from '../kernels/pass'

/** Sets `point[1]` to the y of the ground under a point, in world metres. */
export type DropToGround = (point: Float64Array) => void

/** A chunk with fewer rows than this asks for the ground under each of them. */
const FEWEST_FOR_LATTICE = 256
/** Metres. So does one whose lattice would have wider cells than this. */
const WIDEST_CELL = 8
/** A lattice is wider than the rows by this share on each side, so that it lasts as they move. */
const MARGIN = 0.1
const LEAST_MARGIN = 0.5 // m
/** Seconds after which it is sampled again, since the ground may have changed. */
const LONGEST_USE = 0.25

/** Heights of the ground under one pool. All is measured from the pool's origin. */
class Lattice {
  readonly heights = new Float32Array(LATTICE_SIDE * LATTICE_SIDE)
  /** The least x and z, and then the greatest. */
  readonly bounds = vector(4)
  readonly origin = vector()
  /** The world's time when it was sampled. */
  time = Number.NaN
}

/**
 * Tells the wind kernel how high the ground is. Calling the game's function for each row of a storm
 * would cost more than all its forces, so many rows close together share a lattice of heights.
 */
export class WindGround {
  private readonly lattices = new WeakMap<Rows, Lattice>()
  private readonly point = new Float64Array(3)
  /** The bounds of the chunk, in the form of a lattice's. */
  private readonly bounds = vector(4)

  constructor(private readonly ground: DropToGround) {}

  /** Call it before writing the kernel's other parameters, which it may overwrite. */
  write(rows: Rows, pass: Pass): void {
    const { floats } = rows
    const lattice = pass.count < FEWEST_FOR_LATTICE ? undefined : this.findLattice(rows, pass)
    floats[Wind.Ground] = lattice ? GroundSource.Lattice : GroundSource.Rows
    if (!lattice) {
      this.writeRows(rows, pass)
      return
    }
    const { heights, bounds } = lattice
    floats.set(heights, LATTICE)
    for (let i = 0; i < 2; i++) {
      floats[Wind.LatticeCorner + i] = bounds[i]
      floats[Wind.LatticeScale + i] = (LATTICE_SIDE - 1) / (bounds[2 + i] - bounds[i])
    }
  }

  /** Lists the height of the ground under the middle of each row's step. */
  private writeRows({ floats, stride, origin }: Rows, { at, count }: Pass): void {
    const { point, ground } = this
    for (let i = 0; i < count; i++) {
      const row = at + i
      const halfStep = 0.5 * floats[Scratch.Step + i]
      for (let k = 0; k < 3; k++) {
        const velocity = floats[row + (Column.VelocityX + k) * stride]
        point[k] = origin[k] + floats[row + k * stride] + velocity * halfStep
      }
      ground(point)
      floats[GROUND + i] = point[1] - origin[1]
    }
  }

  /** Gives a lattice that covers the chunk, unless that would be too coarse. */
  private findLattice(rows: Rows, pass: Pass): Lattice | undefined {
    const { floats, arena, stride, origin } = rows
    const { bounds } = this
    const lattice = this.lattices.get(rows) ?? new Lattice()
    if (Number.isNaN(lattice.time)) this.lattices.set(rows, lattice)
    let isFresh = Math.abs(pass.time - lattice.time) < LONGEST_USE
    for (let k = 0; k < 3; k++) isFresh &&= lattice.origin[k] === origin[k]
    arena.kernels.measure(pass.at, stride, pass.count, 0)
    let isCovered = isFresh
    let isTooWide = false
    for (let i = 0; i < 2; i++) {
      const low = floats[Box.Min + 2 * i]
      const high = floats[Box.Max + 2 * i]
      const margin = (high - low) * MARGIN + LEAST_MARGIN
      isCovered &&= low >= lattice.bounds[i] && high <= lattice.bounds[2 + i]
      // A fresh lattice grows, so that it still covers the pool's other chunks.
      bounds[i] = Math.min(low - margin, isFresh ? lattice.bounds[i] : Infinity)
      bounds[2 + i] = Math.max(high + margin, isFresh ? lattice.bounds[2 + i] : -Infinity)
      isTooWide ||= !(bounds[2 + i] - bounds[i] <= WIDEST_CELL * (LATTICE_SIDE - 1))
    }
    if (isCovered) return lattice
    if (isTooWide) return undefined
    if (!isFresh) lattice.time = pass.time
    this.sample(lattice, rows)
    return lattice
  }

  private sample(lattice: Lattice, { floats, origin }: Rows): void {
    const { point, bounds, ground } = this
    const cellX = (bounds[2] - bounds[0]) / (LATTICE_SIDE - 1)
    const cellZ = (bounds[3] - bounds[1]) / (LATTICE_SIDE - 1)
    const lowest = origin[1] + floats[Box.Min + 1]
    for (let k = 0; k < 3; k++) lattice.origin[k] = origin[k]
    for (let k = 0; k < 4; k++) lattice.bounds[k] = bounds[k]
    for (let row = 0; row < LATTICE_SIDE; row++) {
      for (let column = 0; column < LATTICE_SIDE; column++) {
        point[0] = origin[0] + bounds[0] + column * cellX
        point[1] = lowest
        point[2] = origin[2] + bounds[1] + row * cellZ
        ground(point)
        lattice.heights[row * LATTICE_SIDE + column] = point[1] - origin[1]
      }
    }
  }
}
