import type { Layout } from './layout'
import { linkedSurface, linkedTile } from './links'
import { PATCH_STRIDE, type PatchStep, SNOW, SNOW_DEPTH } from './patch'
import { NONE, SIDES, type Surfaces } from './surfaces'

/** The side towards which snow slides off a surface, or `NONE` if it stays there. */
function fallSide(tile: Surfaces, surface: number, layout: Layout): number {
  if (tile.snowRetention[surface] === 1) return NONE
  let lowestSide = NONE
  let lowest = 0
  for (let side = 0; side < SIDES; side++) {
    const link = tile.links[SIDES * surface + side]
    // Beyond an edge, the surface is taken to keep its slope.
    const run = (side & 1 ? 1 : -1) * (side < 2 ? layout.cellX : layout.cellZ)
    const rise =
      link === NONE
        ? tile.slopes[2 * surface + (side >> 1)] * run
        : linkedTile(tile, link, side).y[linkedSurface(link)] - tile.y[surface]
    if (rise >= lowest) continue
    lowest = rise
    lowestSide = side
  }
  return lowestSide
}

function findSlideEnds(tile: Surfaces, layout: Layout): Uint16Array {
  const feet = new Uint16Array(tile.count)
  for (let i = tile.count - 1; i >= 0; i--) {
    const surface = tile.downhill[i]
    const side = fallSide(tile, surface, layout)
    const link = side === NONE ? NONE : tile.links[SIDES * surface + side]
    feet[surface] = link > NONE ? feet[link] : surface
  }
  return feet
}

/**
 * Sends the snow that a steep surface has not held down the fall line, a tile at a time, to the
 * first surface that holds it. What goes over an edge is run-off.
 */
export function slideSnow(from: Surfaces, start: number, step: PatchStep, layout: Layout): void {
  const shed = step.exposure * (1 - step.snowRetention)
  let tile = from
  let surface = start
  for (;;) {
    tile.slideEnds ??= findSlideEnds(tile, layout)
    surface = tile.slideEnds[surface]
    const side = fallSide(tile, surface, layout)
    if (side === NONE) break
    const link = tile.links[SIDES * surface + side]
    if (link === NONE) {
      step.ledger.runOff += step.forcing.snow * shed
      return
    }
    tile = linkedTile(tile, link, side)
    surface = linkedSurface(link)
  }
  tile.store[surface * PATCH_STRIDE + SNOW] += step.forcing.snow * shed
  tile.store[surface * PATCH_STRIDE + SNOW_DEPTH] += step.forcing.snowDepth * shed
}
