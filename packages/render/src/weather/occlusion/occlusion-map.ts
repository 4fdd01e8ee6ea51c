import type { World } from 'bitecs'
import { queryViewers } from 'mizzle'
import type { WeatherScene } from 'mizzle/weather'
import { DataTexture, LARGEST_TEXTURE } from '../../draw/data-texture'
import { OriginWatcher } from '../origin-watcher'
import { wrap } from '../wrap'
import { CASCADE_SIDE, Cascade, type TileDrawContext } from './cascade'
import { DrawnSlant } from './drawn-slant'
import { HeightTile } from './height-tile'
import { Occluders } from './occluders'

/** Metres across a texel of each cascade. They reach about 19, 56, 190 and 750 m. */
export const TEXELS = [0.1, 0.3, 1, 4]
const CASCADE_TEXELS = CASCADE_SIDE * CASCADE_SIDE
/** As many as the texture holds. A camera of any other viewer reads the nearest of these. */
const MAX_VIEWERS = LARGEST_TEXTURE ** 2 / (CASCADE_TEXELS * TEXELS.length)
/** A change of slant that is worth drawing a cascade again. */
const SLANT_TOLERANCE = 0.06
/** The work of a frame, in triangles, and what a tile costs besides its triangles. */
const WORK_PER_FRAME = 6000
const WORK_PER_TILE = 400
/** However much it costs, a frame draws this share of the tiles that are out of date. */
const LEAST_SHARE = 1 / 16

/**
 * A rain occlusion map: the depth of the fixed colliders as the fall sees them, in cascades round
 * each viewer. It is drawn on the CPU, a few tiles a frame, so that it serves every host.
 */
export class OcclusionMap {
  /** It is replaced when the number of cascades changes. With no occluders there are none. */
  texture = createTexture(0)
  /** Those of the first viewer from fine to coarse, then those of the next. */
  readonly #cascades: Cascade[] = []
  /** A cascade with a new slant is drawn on the side, and then takes the place of the old one. */
  #replacement: { slot: number; cascade: Cascade } | undefined
  readonly #slant = new DrawnSlant()
  readonly #shifts: OriginWatcher
  #context: TileDrawContext

  /** `uniform` is the value of `weatherCascades`, which `setCamera` writes. */
  constructor(
    world: World,
    private readonly uniform: Float32Array,
  ) {
    this.#shifts = new OriginWatcher(world)
    this.#context = { world, tile: new HeightTile(), occluders: new Occluders() }
  }

  update(scene: WeatherScene): void {
    const cascades = this.#cascades
    if (this.#shifts.takeShift() && this.#shifts.offset[1] !== 0) {
      // Every height has changed.
      this.#resize(0)
      this.#context = { ...this.#context, occluders: new Occluders() }
    }
    const context = this.#context
    const viewers = queryViewers(context.world)
    this.#slant.update(scene)
    if (context.occluders.hasChanged(scene)) this.#takeChanges(scene)
    const wanted = context.occluders.hasAny ? Math.min(viewers.length, MAX_VIEWERS) : 0
    if (cascades.length !== wanted * TEXELS.length) this.#resize(wanted * TEXELS.length)

    let backlog = 0
    for (let slot = 0; slot < cascades.length; slot++) {
      cascades[slot].follow(viewers[viewerOf(slot)].position)
      if (cascades[slot].backlog > 0) cascades[slot].drawNeeded(context)
      backlog += cascades[slot].backlog
    }
    context.tile.triangles = 0
    let tiles = 0
    for (let level = 0; level < TEXELS.length; level++) {
      for (let slot = level; slot < cascades.length; slot += TEXELS.length) {
        const cascade = cascades[slot]
        for (; cascade.backlog > 0; tiles++) {
          if (this.#isOverBudget(tiles) && tiles >= backlog * LEAST_SHARE) break
          cascade.drawNext(context)
        }
      }
    }
    this.#followSlant(tiles)
    for (let slot = 0; slot < cascades.length; slot++) this.#markDirtyRows(slot)
  }

  /** Points the uniform at the cascades of the viewer nearest to a camera. */
  setCamera(camera: ArrayLike<number>, origin: ArrayLike<number>): void {
    const cascades = this.#cascades
    const value = this.uniform
    if (cascades.length === 0) {
      value.fill(0)
      return
    }
    let first = 0
    for (let slot = TEXELS.length; slot < cascades.length; slot += TEXELS.length) {
      if (texelsAway(cascades[slot], camera) < texelsAway(cascades[first], camera)) first = slot
    }
    for (let level = 0; level < TEXELS.length; level++) {
      const { slantX, slantZ, texel, centre } = cascades[first + level]
      const at = 8 * level
      value[at] = slantX
      value[at + 1] = slantZ
      value[at + 2] = 1 / texel
      value[at + 3] = first + level
      for (let axis = 0; axis < 2; axis++) {
        const originTexels = (origin[2 * axis] + this.#shifts.origin[2 * axis]) / texel
        value[at + 4 + axis] = wrap(originTexels, CASCADE_SIDE) - 0.5
        value[at + 6 + axis] = centre[axis] - originTexels
      }
    }
  }

  #isOverBudget(tiles: number): boolean {
    return this.#context.tile.triangles + tiles * WORK_PER_TILE >= WORK_PER_FRAME
  }

  #takeChanges(scene: WeatherScene): void {
    const cascades = [...this.#cascades]
    if (this.#replacement) cascades.push(this.#replacement.cascade)
    const isKnown = this.#context.occluders.takeChanges(scene, (min, max) => {
      for (const cascade of cascades) cascade.invalidate(min, max)
    })
    if (!isKnown) for (const cascade of cascades) cascade.invalidateAll()
  }

  #createCascade(slot: number): Cascade {
    return new Cascade(
      TEXELS[slot % TEXELS.length],
      this.#slant.x,
      this.#slant.z,
      this.#shifts.origin,
    )
  }

  #resize(count: number): void {
    const cascades = this.#cascades
    cascades.length = Math.min(cascades.length, count)
    while (cascades.length < count) cascades.push(this.#createCascade(cascades.length))
    this.#replacement = undefined
    this.texture = createTexture(count)
    cascades.forEach(({ heights }, slot) => {
      this.texture.addPiece(heights, 0, slot * CASCADE_TEXELS, CASCADE_TEXELS)
    })
  }

  /** Spends what is left of the frame's work on the cascade whose slant is most out of date. */
  #followSlant(tilesSoFar: number): void {
    const cascades = this.#cascades
    if (!this.#replacement) {
      let worst = -1
      let greatest = SLANT_TOLERANCE
      for (let slot = 0; slot < cascades.length; slot++) {
        const { slantX, slantZ } = cascades[slot]
        const error = Math.abs(slantX - this.#slant.x) + Math.abs(slantZ - this.#slant.z)
        if (error <= greatest) continue
        worst = slot
        greatest = error
      }
      if (worst < 0) return
      this.#replacement = { slot: worst, cascade: this.#createCascade(worst) }
    }
    const { slot, cascade } = this.#replacement
    cascade.follow(queryViewers(this.#context.world)[viewerOf(slot)].position)
    for (let tiles = tilesSoFar; cascade.backlog > 0 && !this.#isOverBudget(tiles); tiles++) {
      cascade.drawNext(this.#context)
    }
    if (cascade.backlog > 0) return
    cascades[slot] = cascade
    this.texture.pieces[slot].data = cascade.heights
    this.#replacement = undefined
  }

  #markDirtyRows(slot: number): void {
    const cascade = this.#cascades[slot]
    if (cascade.dirtyEnd === 0) return
    const start = slot * CASCADE_TEXELS
    this.texture.markDirty(
      start + cascade.dirtyStart * CASCADE_SIDE,
      start + cascade.dirtyEnd * CASCADE_SIDE,
    )
    cascade.dirtyStart = CASCADE_SIDE
    cascade.dirtyEnd = 0
  }
}

/** The cascades lie end to end along the texture's lines, so that each uploads as one run. */
function createTexture(cascades: number): DataTexture {
  if (cascades === 0) {
    return new DataTexture({ format: 'r32f', width: 1, height: 1, data: new Float32Array(1) })
  }
  const height = (cascades * CASCADE_TEXELS) / LARGEST_TEXTURE
  return new DataTexture({ format: 'r32f', width: LARGEST_TEXTURE, height })
}

function viewerOf(slot: number): number {
  return Math.floor(slot / TEXELS.length)
}

function texelsAway(
  { centre, texel, slantX, slantZ, origin }: Cascade,
  point: ArrayLike<number>,
): number {
  const x = (point[0] + origin[0] - slantX * point[1]) / texel - centre[0]
  const z = (point[2] + origin[2] - slantZ * point[1]) / texel - centre[1]
  return Math.max(Math.abs(x), Math.abs(z))
}
