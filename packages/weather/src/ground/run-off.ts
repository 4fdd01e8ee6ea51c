import { FILM_DEPTH, MM_PER_HOUR } from '../laws/lying-water'
import type { Layout } from './layout'
import { linkedSurface, linkedTile } from './links'
import { LIQUID, PATCH_STRIDE, type PatchStep } from './patch'
import { NONE, SIDES, type Surfaces } from './surfaces'

/** m/s of a sheet of water on a 45° slope. It goes as the root of the slope, as in Manning's law. */
const FLOW_SPEED = 0.2
/** Water does not move on a slope under this. */
const MIN_SLOPE = 2e-3
/** m/s at which ground that rain never reaches soaks up the water that runs onto it. */
const SOAK_RATE = 200 * MM_PER_HOUR
/** Metres of water that are not worth a second visit to a surface. */
const NEGLIGIBLE = 1e-4
/** Visits in a step, for each surface. Real time needs about 1 and a long step a few. */
const MAX_VISITS = 9

// The states of a surface in its tile's queue.
const IDLE = 0
const FIRST_VISIT = 1
const REVISIT = 2

/**
 * Moves standing water to where its surface is lower. The step is implicit: what a surface passes
 * on follows from the water that it ends with. Tiles, and the surfaces in each, are visited from the
 * top down, so water runs as far in one long step as in many short ones. They are visited again
 * when water comes late, and while a pool finds its level.
 */
export class RunOff {
  /** The tiles of this round, and those that wait for the next. Slots are emptied, not removed. */
  private round: (Surfaces | undefined)[] = []
  private nextRound: (Surfaces | undefined)[] = []
  private position = 0
  private roundLength = 0
  private nextLength = 0
  private visitsLeft = 0
  /** The fall of the water's surface towards each side, in metres a metre. */
  private readonly slopes = new Float64Array(SIDES)
  /** Cells in a metre along X and along Z. */
  private readonly perMetre: Float64Array

  constructor(
    { cellX, cellZ }: Layout,
    private readonly step: PatchStep,
  ) {
    this.perMetre = Float64Array.of(1 / cellX, 1 / cellZ)
  }

  /** Takes in a tile that has had this step's weather. Call it for the highest tile first. */
  add(tile: Surfaces, hasStandingWater: boolean): void {
    tile.passed.fill(0)
    tile.soaked.fill(0)
    this.visitsLeft += MAX_VISITS * tile.count
    if (!hasStandingWater) return
    tile.queue.set(tile.downhill)
    tile.queued.fill(FIRST_VISIT)
    tile.head = 0
    tile.waiting = tile.count
    this.schedule(tile)
  }

  /** Gives the next tile its turn. Returns how many surfaces it visited, or −1 if the step is done. */
  advance(): number {
    const tile = this.takeNext()
    if (!tile || this.visitsLeft <= 0) {
      if (tile) this.remove(tile)
      this.abandon()
      return -1
    }
    const { queue, queued, count, waiting: visits } = tile
    for (let i = 0; i < visits; i++) {
      const surface = queue[tile.head]
      const isFirst = queued[surface] === FIRST_VISIT
      tile.head = tile.head === count - 1 ? 0 : tile.head + 1
      tile.waiting--
      queued[surface] = IDLE
      if (tile.store[surface * PATCH_STRIDE + LIQUID] <= FILM_DEPTH) continue
      if (tile.exposure[surface] === 0) this.soak(tile, surface)
      this.flowToNeighbours(tile, surface, isFirst)
    }
    tile.isScheduled = false
    if (tile.waiting > 0) this.schedule(tile)
    this.visitsLeft -= visits
    return visits
  }

  /** Visits no more of a tile in this step. */
  remove(tile: Surfaces): void {
    tile.queued.fill(IDLE)
    tile.waiting = 0
    tile.isScheduled = false
  }

  /** Drops what is left of the step. */
  abandon(): void {
    for (let tile = this.takeNext(); tile; tile = this.takeNext()) this.remove(tile)
    this.visitsLeft = 0
  }

  private takeNext(): Surfaces | undefined {
    if (this.position === this.roundLength) {
      const emptied = this.round
      this.round = this.nextRound
      this.nextRound = emptied
      this.roundLength = this.nextLength
      this.position = this.nextLength = 0
      if (this.roundLength === 0) return undefined
    }
    const tile = this.round[this.position]
    this.round[this.position++] = undefined
    return tile
  }

  private schedule(tile: Surfaces): void {
    if (tile.isScheduled) return
    tile.isScheduled = true
    this.nextRound[this.nextLength++] = tile
  }

  private enqueue(tile: Surfaces, surface: number): void {
    if (tile.queued[surface] !== IDLE) return
    tile.queued[surface] = REVISIT
    const tail = tile.head + tile.waiting++
    tile.queue[tail < tile.count ? tail : tail - tile.count] = surface
    this.schedule(tile)
  }

  private soak({ store, soaked }: Surfaces, surface: number): void {
    const { step } = this
    const room = Math.max(SOAK_RATE * step.flowSeconds - soaked[surface], 0)
    const taken = Math.min(room, store[surface * PATCH_STRIDE + LIQUID] - FILM_DEPTH)
    soaked[surface] += taken
    store[surface * PATCH_STRIDE + LIQUID] -= taken
    step.ledger.drained += taken
  }

  private flowToNeighbours(tile: Surfaces, surface: number, isFirst: boolean): void {
    const { step, slopes, perMetre } = this
    const { store, links, passed, queued, y } = tile
    const liquid = store[surface * PATCH_STRIDE + LIQUID]
    const level = y[surface] + liquid
    let slope = 0
    let greatestDrop = 0
    for (let side = 0; side < SIDES; side++) {
      const link = links[SIDES * surface + side]
      let drop: number
      if (link > NONE) {
        drop = level - y[link] - store[link * PATCH_STRIDE + LIQUID]
      } else if (link === NONE) {
        // Beyond an edge, the surface is taken to keep its slope.
        drop = (tile.slopes[2 * surface + (side >> 1)] * (side & 1 ? -1 : 1)) / perMetre[side >> 1]
      } else {
        const other = linkedTile(tile, link, side)
        const next = linkedSurface(link)
        drop = level - other.y[next] - other.store[next * PATCH_STRIDE + LIQUID]
      }
      slopes[side] = drop > 0 ? drop * perMetre[side >> 1] : 0
      slope += slopes[side]
      if (drop > greatestDrop) greatestDrop = drop
    }
    if (slope < MIN_SLOPE) return

    const passes = FLOW_SPEED * step.flowSeconds * Math.sqrt(slope * perMetre[0] * perMetre[1])
    const outflow = ((liquid - FILM_DEPTH) * passes - passed[surface]) / (1 + passes)
    if (outflow <= (isFirst ? 0 : NEGLIGIBLE)) return
    // Limit the flow so that two water levels never change places, which would oscillate.
    const moved = Math.min(outflow, greatestDrop / 2)
    store[surface * PATCH_STRIDE + LIQUID] -= moved
    passed[surface] += moved
    const perSlope = moved / slope
    const isPooled = moved < outflow
    if (isPooled) this.enqueue(tile, surface)
    for (let side = 0; side < SIDES; side++) {
      if (slopes[side] === 0 && !isPooled) continue
      const link = links[SIDES * surface + side]
      const share = perSlope * slopes[side]
      const isWaking = isPooled || share > NEGLIGIBLE
      if (link > NONE) {
        store[link * PATCH_STRIDE + LIQUID] += share
        if (isWaking && queued[link] === IDLE) this.enqueue(tile, link)
      } else if (link === NONE) {
        step.ledger.runOff += share
      } else {
        const other = linkedTile(tile, link, side)
        const next = linkedSurface(link)
        other.store[next * PATCH_STRIDE + LIQUID] += share
        if (isWaking) this.enqueue(other, next)
      }
    }
  }
}
