import { clamp, DEGREE } from '../measures'
import type { Box } from '../world'

/** Metres along a side of a cell of the look-up grid. */
const CELL = 16
/** Metres from a point within which `near` finds every obstacle. */
const REACH = 4
const CELLS_IN_ROW = 4096

/** An upright box, seen from above. Metres. */
export interface Obstacle {
  x: number
  z: number
  halfWidth: number
  halfDepth: number
  /** Of its yaw. */
  cos: number
  sin: number
  bottom: number
  top: number
}

/** The way out of an obstacle: a unit vector, and metres along it. */
export interface Overlap {
  normalX: number
  normalZ: number
  depth: number
}

/** Obstacles sorted by place. */
export interface Obstacles {
  near(x: number, z: number): readonly Obstacle[]
}

function toObstacle({ center, size, rotation }: Box): Obstacle {
  return {
    x: center[0],
    z: center[2],
    halfWidth: size[0] / 2,
    halfDepth: size[2] / 2,
    cos: Math.cos(rotation[1] * DEGREE),
    sin: Math.sin(rotation[1] * DEGREE),
    bottom: center[1] - size[1] / 2,
    top: center[1] + size[1] / 2,
  }
}

/** Sorts boxes into a grid, so that a test costs the same however many there are. */
export function createObstacles(boxes: readonly Box[]): Obstacles {
  const cells = new Map<number, Obstacle[]>()
  const none: Obstacle[] = []
  const cellOf = (metres: number): number => Math.floor(metres / CELL)
  for (const obstacle of boxes.map(toObstacle)) {
    const reach = Math.hypot(obstacle.halfWidth, obstacle.halfDepth) + REACH
    for (let row = cellOf(obstacle.z - reach); row <= cellOf(obstacle.z + reach); row++) {
      for (let col = cellOf(obstacle.x - reach); col <= cellOf(obstacle.x + reach); col++) {
        const key = row * CELLS_IN_ROW + col
        cells.set(key, [...(cells.get(key) ?? none), obstacle])
      }
    }
  }
  return { near: (x, z) => cells.get(cellOf(z) * CELLS_IN_ROW + cellOf(x)) ?? none }
}

/** Whether a circle overlaps an obstacle, seen from above. If so, `out` is the shortest way out. */
export function findOverlap(
  out: Overlap,
  box: Obstacle,
  x: number,
  z: number,
  radius: number,
): boolean {
  const localX = (x - box.x) * box.cos - (z - box.z) * box.sin
  const localZ = (x - box.x) * box.sin + (z - box.z) * box.cos
  let awayX = localX - clamp(localX, -box.halfWidth, box.halfWidth)
  let awayZ = localZ - clamp(localZ, -box.halfDepth, box.halfDepth)
  const gap = Math.sqrt(awayX * awayX + awayZ * awayZ)
  if (gap >= radius) return false
  if (gap > 0) {
    awayX /= gap
    awayZ /= gap
    out.depth = radius - gap
  } else {
    const insideX = box.halfWidth - Math.abs(localX)
    const insideZ = box.halfDepth - Math.abs(localZ)
    if (insideX < insideZ) awayX = localX < 0 ? -1 : 1
    else awayZ = localZ < 0 ? -1 : 1
    out.depth = radius + Math.min(insideX, insideZ)
  }
  out.normalX = awayX * box.cos + awayZ * box.sin
  out.normalZ = awayZ * box.cos - awayX * box.sin
  return true
}
