import { FILM_DEPTH } from '../laws/lying-water'
import type { Layout } from './layout'
import { ICE, LIQUID, PATCH, type PatchStep, SNOW } from './patch'
import { slideSnow } from './slide'
import type { Surfaces } from './surfaces'

/** The most that is left on any surface of a tile. */
export type Finding = 'bare' | 'covered' | 'standing water'

/** Applies a step of the weather to every surface of a tile, each by its own exposure and slope. */
export function settle(tile: Surfaces, step: PatchStep, layout: Layout): Finding {
  const { count, store, exposure, held } = tile
  const isSnowing = step.forcing.snow > 0
  let isStanding = false
  let isCovered = isSnowing
  for (let surface = 0; surface < count; surface++) {
    const at = surface * PATCH
    if (exposure[surface] + store[at + LIQUID] + store[at + SNOW] + store[at + ICE] === 0) continue
    step.exposure = exposure[surface]
    step.held = held[surface]
    step.apply(store, at)
    if (isSnowing && step.held < 1) slideSnow(tile, surface, step, layout)
    if (store[at + LIQUID] > FILM_DEPTH) isStanding = true
    else if (store[at + LIQUID] + store[at + SNOW] + store[at + ICE] > 0) isCovered = true
  }
  return isStanding ? 'standing water' : isCovered ? 'covered' : 'bare'
}
