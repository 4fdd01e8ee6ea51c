import type { Grid } from './grid'
import { ICE, LIQUID, PATCH, type PatchStep, SNOW } from './patch'

/** Cubic metres of water, since the ground was last cleared. The others add up to `fallen`. */
export interface WaterBalance {
  /** What has landed on the ground map and the roofs over it. */
  fallen: number
  /** What lies there now as liquid. */
  water: number
  /** What lies there now as snow or hail. */
  snow: number
  /** What lies there now as ice. */
  ice: number
  /** What has soaked away. */
  drained: number
  evaporated: number
  /** What has left over the map's edge or from a roof, less what a moving window has taken in. */
  runOff: number
}

function sum({ surfaceStore, topStore }: Grid, part: number): number {
  let total = 0
  for (let at = part; at < surfaceStore.length; at += PATCH) {
    total += surfaceStore[at] + topStore[at]
  }
  return total
}

/** Metres of water in all its forms, added up over the cells. */
export function totalLying(grid: Grid): number {
  return sum(grid, LIQUID) + sum(grid, SNOW) + sum(grid, ICE)
}

/** What lies on a grid, and what `step` has booked as come and gone. */
export function balanceOf(grid: Grid, step: PatchStep): WaterBalance {
  const area = grid.cellX * grid.cellZ
  return {
    fallen: step.fallen * area,
    water: sum(grid, LIQUID) * area,
    snow: sum(grid, SNOW) * area,
    ice: sum(grid, ICE) * area,
    drained: step.drained * area,
    evaporated: step.evaporated * area,
    runOff: step.runOff * area,
  }
}
