import { ExposureProbe, HIGHEST_COVER, LIFT, SPREAD } from '../exposure'
import type { Obstacle, Obstacles } from '../obstacles'
import { EXPOSURE, type Grid, ROOFED, TERRAIN_Y, TOP_Y } from './grid'
import { PATCH, type PatchStep, waterIn } from './patch'

/** A change of slant, in metres aside for each metre up, that is worth drawing the map again. */
const SLANT_TOLERANCE = 0.1

const CURRENT = 0
const STALE = 1
/** Stale, and new to the window: its history is that of open ground, thinned by its cover. */
const UNSEEN = 2

/** The least x and z, then the greatest, of the ground that a collider can keep dry. */
type Shadow = readonly [number, number, number, number]

/** Keeps a grid's `cover` true to the fixed colliders and the wind, casting rays only in shadows. */
export class CoverMap {
  private readonly probe: ExposureProbe
  private readonly states: Uint8Array
  private readonly staleRows: Uint8Array
  private shadows = new Map<string, Shadow>()
  private listed: readonly Obstacle[] | undefined
  private fixed: readonly Obstacle[] = []
  private moves = 0

  constructor(
    private readonly grid: Grid,
    private readonly obstacles: Obstacles,
  ) {
    this.probe = new ExposureProbe(obstacles)
    this.probe.radius = Math.min(grid.cellX, grid.cellZ) / 2
    this.states = new Uint8Array(grid.columns * grid.rows)
    this.staleRows = new Uint8Array(grid.rows)
  }

  get isStale(): boolean {
    return this.staleRows.includes(STALE)
  }

  /** Marks the cells whose cover may have changed. `slant` is as an `ExposureProbe`'s. */
  watch(slant: Float64Array): void {
    const drawn = this.probe.slant
    const turned = Math.abs(slant[0] - drawn[0]) + Math.abs(slant[1] - drawn[1]) > SLANT_TOLERANCE
    if (turned) drawn.set(slant)
    if (turned || this.obstacles.list() !== this.listed || this.countMoves() !== this.moves) {
      this.survey()
    }
  }

  /** Marks the shadows on the cells that have come into a window moved by so many cells. */
  scrolled(columns: number, rows: number): void {
    const { grid } = this
    const isNew = (index: number, moved: number, side: number): boolean =>
      index + moved < 0 || index + moved >= side
    for (const shadow of this.shadows.values()) {
      this.mark(shadow, (column, row) =>
        isNew(column, columns, grid.columns) || isNew(row, rows, grid.rows) ? UNSEEN : STALE,
      )
    }
  }

  /** Casts the rays of a row's stale cells. Returns how many such cells there were. */
  refresh(row: number, step: PatchStep): number {
    if (this.staleRows[row] === CURRENT) return 0
    const { grid, states } = this
    let count = 0
    for (let cell = row * grid.columns; cell < (row + 1) * grid.columns; cell++) {
      if (states[cell] === CURRENT) continue
      this.refreshCell(cell, step)
      states[cell] = CURRENT
      count++
    }
    this.staleRows[row] = CURRENT
    grid.cover.touch(row, 1)
    return count
  }

  private countMoves(): number {
    let moves = 0
    for (let i = 0; i < this.fixed.length; i++) moves += this.fixed[i].moves
    return moves
  }

  private survey(): void {
    const { obstacles, probe } = this
    this.listed = obstacles.list()
    this.fixed = this.listed.filter((obstacle) => obstacles.isFixed(obstacle))
    this.moves = this.countMoves()
    probe.ceiling = this.fixed.reduce((top, { max }) => Math.max(top, max[1]), -Infinity)
    const shadows = new Map<string, Shadow>()
    for (const obstacle of this.fixed) {
      const { entity, type, moves, min, max } = obstacle
      const key = [entity, type, moves, Array.from(min), Array.from(max), probe.slant].join()
      shadows.set(key, this.shadows.get(key) ?? this.shadowOf(obstacle))
    }
    for (const [key, shadow] of this.shadows) if (!shadows.has(key)) this.mark(shadow)
    for (const [key, shadow] of shadows) if (!this.shadows.has(key)) this.mark(shadow)
    this.shadows = shadows
  }

  /** Starts from the lowest ground anywhere, then from the lowest within the shadow so found. */
  private shadowOf({ min, max }: Obstacle): Shadow {
    const { slant, radius, smear } = this.probe
    const down = (ground: number): Shadow => {
      const drop = Math.min(Math.max(max[1] - ground, 0), HIGHEST_COVER)
      const reach = (lean: number): number =>
        Math.max(lean + Math.abs(lean) * smear + SPREAD, 0) * drop + radius
      return [
        min[0] - reach(slant[0]),
        min[2] - reach(slant[1]),
        max[0] + reach(-slant[0]),
        max[2] + reach(-slant[1]),
      ]
    }
    const widest = down(this.grid.terrain?.lowest ?? 0)
    if (!this.grid.terrain) return widest
    let lowest = Infinity
    this.forEachCell(widest, (cell) => {
      lowest = Math.min(lowest, this.grid.cover.data[cell * PATCH + TERRAIN_Y])
    })
    return down(lowest)
  }

  private mark(shadow: Shadow, stateOf?: (column: number, row: number) => number): void {
    this.forEachCell(shadow, (cell, column, row) => {
      this.states[cell] = Math.max(this.states[cell], stateOf?.(column, row) ?? STALE)
      this.staleRows[row] = STALE
    })
  }

  private forEachCell(shadow: Shadow, visit: (cell: number, i: number, j: number) => void): void {
    const { columns, rows, minX, minZ, cellX, cellZ } = this.grid
    const west = Math.max(Math.ceil((shadow[0] - minX) / cellX), 0)
    const north = Math.max(Math.ceil((shadow[1] - minZ) / cellZ), 0)
    const east = Math.min(Math.floor((shadow[2] - minX) / cellX), columns - 1)
    const south = Math.min(Math.floor((shadow[3] - minZ) / cellZ), rows - 1)
    for (let row = north; row <= south; row++) {
      for (let column = west; column <= east; column++) visit(row * columns + column, column, row)
    }
  }

  private refreshCell(cell: number, step: PatchStep): void {
    const { grid, probe, obstacles } = this
    const { point } = probe
    const { surfaceStore, topStore, openStore } = grid
    const cover = grid.cover.data
    const at = cell * PATCH
    grid.locate(cell, point)
    point[1] = cover[at + TERRAIN_Y]
    cover[at + EXPOSURE] = probe.measure('fixed')

    obstacles.from.set(point)
    obstacles.to.set(point)
    obstacles.from[1] = Math.min(probe.ceiling, point[1] + HIGHEST_COVER) + LIFT
    obstacles.to[1] += LIFT
    const isRoofed = probe.ceiling > point[1] && obstacles.blocked('fixed')
    cover[at + TOP_Y] = isRoofed ? obstacles.hit.point[1] : point[1]
    cover[at + ROOFED] = isRoofed ? 1 : 0
    grid.topNormal[cell] = obstacles.hit.normal[1]

    step.runOff += waterIn(surfaceStore, at) + waterIn(topStore, at)
    if (this.states[cell] === UNSEEN) {
      for (let i = 0; i < PATCH; i++) {
        surfaceStore[at + i] = openStore[i] * cover[at + EXPOSURE]
        topStore[at + i] = openStore[i]
      }
    }
    if (!isRoofed) topStore.fill(0, at, at + PATCH)
    step.runOff -= waterIn(surfaceStore, at) + waterIn(topStore, at)
  }
}
