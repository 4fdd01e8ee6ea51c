import type { Vector } from '../base/maths/vector'

/** The words that are kept for a cell. */
const enum Word {
  Bottom,
  Top,
  /** The serial numbers of the meshes that reach the bottom and the top, or 0 if there are none. */
  Lowest,
  Highest,
  Count,
}

/**
 * The heights between which fixed meshes lie in each cell of an occupancy map. For a layer with a
 * `meshTolerance`, these columns stand in for the triangles.
 */
export class MeshSpans {
  /** The heights that `mark` draws, measured as the map's are. */
  bottom = 0.5
  top = 0.5
  /** Two views of the cells. */
  private readonly heights: Float32Array
  private readonly words: Int32Array

  constructor(cells: number) {
    this.words = new Int32Array(cells * cells * Word.Count)
    this.heights = new Float32Array(this.words.buffer)
  }

  /** Empties a run of cells, both ends included. */
  clear(first: number, last: number): void {
    this.words.fill(0, first * Word.Count, (last + 1) * Word.Count)
  }

  /** Moves every cell back by this many places. */
  slide(places: number): void {
    this.words.copyWithin(Math.max(0, -places) * Word.Count, Math.max(0, places) * Word.Count)
  }

  mark(cell: number, serial: number): void {
    const { heights, words, bottom, top } = this
    const at = cell * Word.Count
    const isEmpty = words[at + Word.Highest] === 0
    if (isEmpty || bottom < heights[at + Word.Bottom]) {
      heights[at + Word.Bottom] = bottom
      words[at + Word.Lowest] = serial
    }
    if (isEmpty || top > heights[at + Word.Top]) {
      heights[at + Word.Top] = top
      words[at + Word.Highest] = serial
    }
  }

  /**
   * Sets `bottom` and `top` to a cell's, in the world. Returns the serial number of the mesh at
   * whichever is nearer to the point, or 0 if the cell is empty.
   */
  read(cell: number, corner: Vector, point: Vector): number {
    const at = cell * Word.Count
    this.bottom = corner[1] + this.heights[at + Word.Bottom]
    this.top = corner[1] + this.heights[at + Word.Top]
    return this.words[at + (2 * point[1] < this.bottom + this.top ? Word.Lowest : Word.Highest)]
  }
}
