import { Forcing } from '../ground/forcing'
import type { History } from '../ground/level'
import { PATCH_STRIDE, PatchStep } from '../ground/patch'
import { findPreviousSurface, NONE, type Storeys, type Surfaces } from '../ground/surfaces'
import type { Tile } from '../ground/tile-map'

/** Seconds of weather on the ground after which an estimate is as good as a saved state. */
const LONGEST_WAIT = 600

/** A tile in a save. */
export interface SavedTile {
  readonly x: number
  readonly z: number
  readonly storeys: Storeys
  /** The weather that the level had had, and this tile had not. */
  readonly owed: Forcing
}

/**
 * Gives each saved surface its state back, once, when it is found. That may be some time after the
 * load, as a game streams its level in or moves its camera to the player.
 */
export class SavedHistory implements History {
  /** It applies the weather that a surface has missed, and its ledger counts that. */
  readonly step = new PatchStep()
  private readonly tiles = new Map<string, { saved: SavedTile; isTaken: Uint8Array }>()
  private readonly sinceLoad = new Forcing()
  private readonly missed = new Forcing()
  private surfacesLeft = 0
  /** The tile that was last asked for, and its entry. `step` is ready for it. */
  private tile: Tile | undefined = undefined
  private entry: { saved: SavedTile; isTaken: Uint8Array } | undefined = undefined

  constructor(
    tiles: readonly SavedTile[],
    private drainTime: number,
  ) {
    for (const saved of tiles) {
      const count = saved.storeys.y.length
      this.tiles.set(`${saved.x} ${saved.z}`, { saved, isTaken: new Uint8Array(count) })
      this.surfacesLeft += count
    }
  }

  holds({ x, z }: Tile): boolean {
    return this.tiles.has(`${x} ${z}`)
  }

  recall(tile: Tile, surfaces: Surfaces, surface: number): boolean {
    if (tile !== this.tile) this.turnTo(tile)
    const { entry, step } = this
    if (!entry) return false
    const { storeys } = entry.saved
    // A floor that is there only until the level's meshes come must not take a road's state.
    if (surfaces.isOnBase(surface) && !storeys.hasBase) return false
    const old = findPreviousSurface(surfaces, surface, storeys)
    if (old === NONE || entry.isTaken[old]) return false
    entry.isTaken[old] = 1
    this.surfacesLeft--
    const at = surface * PATCH_STRIDE
    for (let k = 0; k < PATCH_STRIDE; k++)
      surfaces.store[at + k] = storeys.store[old * PATCH_STRIDE + k]
    if (step.forcing.seconds === 0) return true
    step.exposure = surfaces.exposure[surface]
    step.snowRetention = surfaces.snowRetention[surface]
    step.apply(surfaces.store, at)
    return true
  }

  raise(metres: number): void {
    for (const { saved } of this.tiles.values()) {
      const { y } = saved.storeys
      for (let surface = 0; surface < y.length; surface++) y[surface] += metres
    }
  }

  age(weather: Forcing, drainTime: number): boolean {
    this.sinceLoad.add(weather, 1)
    this.drainTime = drainTime
    this.tile = undefined
    return this.surfacesLeft > 0 && this.sinceLoad.seconds < LONGEST_WAIT
  }

  private turnTo(tile: Tile): void {
    const { missed } = this
    this.tile = tile
    this.entry = this.tiles.get(`${tile.x} ${tile.z}`)
    if (!this.entry) return
    missed.clear()
    missed.add(this.entry.saved.owed, 1)
    missed.add(this.sinceLoad, 1)
    this.step.begin(missed, this.drainTime)
  }
}
