import { FILM_DEPTH, MM_PER_HOUR } from '../laws/lying-water'
import { downhillOrder } from './downhill-order'
import { EXPOSURE, findNeighbours, type Grid, TERRAIN_Y } from './grid'
import { LIQUID, PATCH, type PatchStep } from './patch'

/** m/s of a sheet of water on a 45° slope. It goes as the root of the slope, as in Manning's law. */
const FLOW_SPEED = 0.2
/** Water does not move on a slope under this. */
const LEVEL = 2e-3
/** m/s at which ground that rain never reaches soaks up the water that runs onto it. */
const SOAK_RATE = 200 * MM_PER_HOUR
/** Metres of water that are not worth a second visit to a cell. */
const NEGLIGIBLE = 1e-4
/** Visits in a step, for each cell of the grid. Real time needs about 1 and a long step a few. */
const MOST_VISITS = 9

/**
 * Moves standing water to where its surface is lower. The step is implicit: what a cell passes on
 * follows from the water that it ends with. Cells are visited from the top down, so water runs as
 * far in one long step as in many short ones, and again while a pool finds its level.
 */
export class RunOff {
  private readonly order: Int32Array
  /** A ring of the cells to visit, in which none stands twice. */
  private readonly queue: Int32Array
  private readonly isQueued: Uint8Array
  /** Metres of water that each cell has passed on, and soaked up, in this step. */
  private readonly passed: Float32Array
  private readonly soaked: Float32Array
  private readonly neighbours = new Int32Array(4)
  /** The fall of the water's surface towards each neighbour, in metres a metre. */
  private readonly slopes = new Float64Array(4)
  private head = 0
  private waiting = 0
  private visits = 0

  constructor(
    private readonly grid: Grid,
    private readonly step: PatchStep,
  ) {
    this.order = downhillOrder(grid)
    this.queue = new Int32Array(this.order.length)
    this.isQueued = new Uint8Array(this.order.length)
    this.passed = new Float32Array(this.order.length)
    this.soaked = new Float32Array(this.order.length)
  }

  /** Starts on the step, whose water has been put on the ground. */
  begin(): void {
    this.queue.set(this.order)
    this.isQueued.fill(1)
    this.passed.fill(0)
    this.soaked.fill(0)
    this.waiting = this.order.length
    this.head = this.visits = 0
  }

  /** Visits at most `count` cells. Returns whether the step is done. */
  advance(count: number): boolean {
    const { queue } = this
    const cells = queue.length
    const mostVisits = cells * MOST_VISITS
    const end = Math.min(this.visits + count, mostVisits)
    while (this.waiting > 0 && this.visits < end) {
      const cell = queue[this.head]
      this.head = this.head === cells - 1 ? 0 : this.head + 1
      this.waiting--
      this.isQueued[cell] = 0
      this.soak(cell)
      this.pour(cell, this.visits++ < cells)
    }
    return this.waiting === 0 || this.visits === mostVisits
  }

  private wake(cell: number): void {
    if (this.isQueued[cell] === 1) return
    this.isQueued[cell] = 1
    const tail = this.head + this.waiting++
    this.queue[tail < this.queue.length ? tail : tail - this.queue.length] = cell
  }

  private soak(cell: number): void {
    const { grid, step } = this
    const at = cell * PATCH
    if (grid.cover.data[at + EXPOSURE] > 0) return
    const standing = Math.max(grid.surfaceStore[at + LIQUID] - FILM_DEPTH, 0)
    const room = Math.max(SOAK_RATE * step.flowSeconds - this.soaked[cell], 0)
    const soaked = Math.min(room, standing)
    this.soaked[cell] += soaked
    grid.surfaceStore[at + LIQUID] -= soaked
    step.drained += soaked
  }

  private pour(cell: number, isFirst: boolean): void {
    const { grid, step, neighbours, slopes } = this
    const { cellX, cellZ, surfaceStore: store } = grid
    const cover = grid.cover.data
    const liquid = store[cell * PATCH + LIQUID]
    if (liquid <= FILM_DEPTH) return
    const height = cover[cell * PATCH + TERRAIN_Y]
    findNeighbours(grid, cell, neighbours)
    let slope = 0
    let greatestDrop = 0
    for (let side = 0; side < 4; side++) {
      const at = neighbours[side] * PATCH
      // Beyond an edge, the ground is taken to keep the slope that it has on the other side.
      const drop =
        neighbours[side] === cell
          ? cover[neighbours[side ^ 1] * PATCH + TERRAIN_Y] - height
          : height + liquid - cover[at + TERRAIN_Y] - store[at + LIQUID]
      slopes[side] = drop > 0 ? drop / (side < 2 ? cellX : cellZ) : 0
      slope += slopes[side]
      if (drop > greatestDrop) greatestDrop = drop
    }
    if (slope < LEVEL) return

    const passes = FLOW_SPEED * step.flowSeconds * Math.sqrt(slope / (cellX * cellZ))
    const owed = ((liquid - FILM_DEPTH) * passes - this.passed[cell]) / (1 + passes)
    if (owed <= (isFirst ? 0 : NEGLIGIBLE)) return
    // Never so much at once that two levels would change places.
    const moved = Math.min(owed, greatestDrop / 2)
    store[cell * PATCH + LIQUID] -= moved
    this.passed[cell] += moved
    const perSlope = moved / slope
    const isPooled = moved < owed
    if (isPooled) this.wake(cell)
    for (let side = 0; side < 4; side++) {
      const next = neighbours[side]
      const share = perSlope * slopes[side]
      if (next === cell) step.runOff += share
      else store[next * PATCH + LIQUID] += share
      if (isPooled || share > NEGLIGIBLE) this.wake(next)
    }
  }
}
