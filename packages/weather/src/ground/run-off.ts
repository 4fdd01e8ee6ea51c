import { FILM_DEPTH } from '../laws/lying-water'
import { type Grid, TERRAIN_Y } from './grid'
import { LIQUID, PATCH, type PatchStep } from './patch'

/** m/s of a sheet of water on a 45° slope. It goes as the root of the slope, as in Manning's law. */
const FLOW_SPEED = 0.2
/** Water does not move on a slope under this. */
const LEVEL = 2e-3

/**
 * Lets the standing water of a row's cells run to those of their four neighbours whose water
 * level is lower. Beyond an edge, the ground is taken to keep its slope. Returns whether any
 * water stood in the row.
 */
export function runOffRow(grid: Grid, step: PatchStep, row: number): boolean {
  const { columns, rows, cellX, cellZ, surfaceStore: store } = grid
  const cover = grid.cover.data
  const line = columns * PATCH
  const reach = (FLOW_SPEED * step.flowSeconds) / Math.sqrt(cellX * cellZ)
  let isWet = false
  for (let column = 0, at = row * line; column < columns; column++, at += PATCH) {
    const standing = store[at + LIQUID] - FILM_DEPTH
    if (standing <= 0) continue
    isWet = true
    const height = cover[at + TERRAIN_Y]
    const level = height + store[at + LIQUID]
    const west =
      column > 0
        ? level - cover[at - PATCH + TERRAIN_Y] - store[at - PATCH + LIQUID]
        : cover[at + PATCH + TERRAIN_Y] - height
    const east =
      column < columns - 1
        ? level - cover[at + PATCH + TERRAIN_Y] - store[at + PATCH + LIQUID]
        : cover[at - PATCH + TERRAIN_Y] - height
    const north =
      row > 0
        ? level - cover[at - line + TERRAIN_Y] - store[at - line + LIQUID]
        : cover[at + line + TERRAIN_Y] - height
    const south =
      row < rows - 1
        ? level - cover[at + line + TERRAIN_Y] - store[at + line + LIQUID]
        : cover[at - line + TERRAIN_Y] - height
    const toWest = Math.max(west, 0) / cellX
    const toEast = Math.max(east, 0) / cellX
    const toNorth = Math.max(north, 0) / cellZ
    const toSouth = Math.max(south, 0) / cellZ
    const slope = toWest + toEast + toNorth + toSouth
    if (slope < LEVEL) continue

    // Implicit, so any step is stable; and never so much that the levels would change places.
    const passes = reach * Math.sqrt(slope)
    const moved = Math.min(
      (standing * passes) / (1 + passes),
      Math.max(west, east, north, south) / 2,
    )
    const share = moved / slope
    store[at + LIQUID] -= moved
    if (column > 0) store[at - PATCH + LIQUID] += share * toWest
    else step.runOff += share * toWest
    if (column < columns - 1) store[at + PATCH + LIQUID] += share * toEast
    else step.runOff += share * toEast
    if (row > 0) store[at - line + LIQUID] += share * toNorth
    else step.runOff += share * toNorth
    if (row < rows - 1) store[at + line + LIQUID] += share * toSouth
    else step.runOff += share * toSouth
  }
  return isWet
}
