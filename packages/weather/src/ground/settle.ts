import { FILM_DEPTH, snowHeld } from '../laws/lying-water'
import { EXPOSURE, type Grid, ROOFED } from './grid'
import { LIQUID, PATCH, type PatchStep, publish, SNOW, SNOW_DEPTH } from './patch'
import { OFF_THE_EDGE, type Slopes } from './slopes'

/** Water stands on a top only if its normal points up at least this much: about 6° of slope. */
const FLAT_TOP = 0.995

/**
 * Applies a step to the ground of one row. Snow that a slope sheds lands at its foot. Returns
 * whether water stands in the row.
 */
export function settleGround(grid: Grid, slopes: Slopes, step: PatchStep, row: number): boolean {
  const { columns, surfaceStore: store } = grid
  const cover = grid.cover.data
  const { snow, snowDepth } = step.forcing
  let isStanding = false
  for (let cell = row * columns; cell < (row + 1) * columns; cell++) {
    step.exposure = cover[cell * PATCH + EXPOSURE]
    step.held = slopes.held[cell]
    step.apply(store, cell * PATCH)
    if (store[cell * PATCH + LIQUID] > FILM_DEPTH) isStanding = true
    if (step.held === 1) continue
    const shed = step.exposure * (1 - step.held)
    const foot = slopes.foot[cell]
    if (foot === OFF_THE_EDGE) {
      step.runOff += snow * shed
    } else {
      store[foot * PATCH + SNOW] += snow * shed
      store[foot * PATCH + SNOW_DEPTH] += snowDepth * shed
    }
  }
  return isStanding
}

/** Applies a step to the roofs over one row. What a pitched roof sheds leaves by its gutters. */
export function settleTops(grid: Grid, step: PatchStep, row: number): void {
  const { columns, topStore: store, topNormal } = grid
  const cover = grid.cover.data
  step.exposure = 1
  for (let cell = row * columns; cell < (row + 1) * columns; cell++) {
    const at = cell * PATCH
    if (cover[at + ROOFED] === 0) continue
    step.held = snowHeld(topNormal[cell])
    step.apply(store, at)
    step.runOff += step.forcing.snow * (1 - step.held)
    if (topNormal[cell] < FLAT_TOP && store[at + LIQUID] > FILM_DEPTH) {
      step.runOff += store[at + LIQUID] - FILM_DEPTH
      store[at + LIQUID] = FILM_DEPTH
    }
  }
}

/** Writes one row of the published maps. Returns whether anything lies on it. */
export function publishRow(grid: Grid, row: number): boolean {
  const { columns, surfaceStore, topStore, open } = grid
  const cover = grid.cover.data
  const surface = grid.surface.data
  const tops = grid.tops.data
  let lying = 0
  for (let at = row * columns * PATCH; at < (row + 1) * columns * PATCH; at += PATCH) {
    publish(surfaceStore, surface, at)
    if (cover[at + ROOFED] === 1) publish(topStore, tops, at)
    else for (let i = 0; i < PATCH; i++) tops[at + i] = open[i]
    lying +=
      surface[at] + surface[at + 2] + surface[at + 3] + tops[at] + tops[at + 2] + tops[at + 3]
  }
  grid.surface.touch(row, 1)
  grid.tops.touch(row, 1)
  return lying > 0
}
