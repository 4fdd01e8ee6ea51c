import type { World } from 'bitecs'
import { sampleHeight } from 'mizzle/weather'
import { DataTexture } from '../../draw/data-texture'
import { wrap } from '../wrap'

/** Cells from the middle of a level to its edge. */
export const HALF = 32
/** Vertices along the side of a level. */
export const SIDE = 2 * HALF + 1

/**
 * One level of a geometry clipmap: the terrain's height on a square grid around the viewer. Its
 * addressing is toroidal, so a move samples only the points that are new. A texel holds the height,
 * its slopes along X and Z, and its convexity.
 */
export class ClipmapLevel {
  /** The index of its middle point along each axis, which is even. */
  column = Number.NaN
  row = Number.NaN
  readonly #data = new Float32Array(SIDE * SIDE * 4)
  readonly texture = new DataTexture({
    format: 'rgba32f',
    width: SIDE,
    height: SIDE,
    data: this.#data,
  })

  /** `cell` is in metres. Points are counted from the world's first origin; `origin` is live. */
  constructor(
    private readonly world: World,
    readonly cell: number,
    private readonly origin: ArrayLike<number>,
  ) {}

  /** Drops what it holds, as the terrain has changed. */
  invalidate(): void {
    this.column = Number.NaN
  }

  /** Slopes are taken over at least `smoothing` metres, which hides the terrain's facets. */
  follow(viewer: ArrayLike<number>, smoothing: number): void {
    const column = 2 * Math.floor((viewer[0] + this.origin[0]) / this.cell / 2)
    const row = 2 * Math.floor((viewer[2] + this.origin[2]) / this.cell / 2)
    if (column === this.column && row === this.row) return
    for (let j = row - HALF; j <= row + HALF; j++) {
      const hadRow = Math.abs(j - this.row) <= HALF
      for (let i = column - HALF; i <= column + HALF; i++) {
        if (!(hadRow && Math.abs(i - this.column) <= HALF)) this.#sample(i, j, smoothing)
      }
    }
    this.column = column
    this.row = row
    this.texture.markDirty()
  }

  #sample(i: number, j: number, smoothing: number): void {
    const { world, cell } = this
    const step = Math.max(cell, smoothing)
    const x = i * cell - this.origin[0]
    const z = j * cell - this.origin[2]
    const height = sampleHeight(world, x, z)
    const east = sampleHeight(world, x + step, z)
    const west = sampleHeight(world, x - step, z)
    const south = sampleHeight(world, x, z + step)
    const north = sampleHeight(world, x, z - step)
    const at = (wrap(j, SIDE) * SIDE + wrap(i, SIDE)) * 4
    this.#data[at] = height
    this.#data[at + 1] = (east - west) / (2 * step)
    this.#data[at + 2] = (south - north) / (2 * step)
    const bulge = Math.max(2 * height - east - west, 0) + Math.max(2 * height - south - north, 0)
    this.#data[at + 3] = bulge * (cell / step) ** 2
  }
}
