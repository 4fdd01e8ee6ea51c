import type { World } from 'bitecs'
import { type Point, readPoint } from './arguments'
import { stateOf } from './state'
import { dropToGround } from './terrain/terrain'

/** Metres below the terrain from which a point is underground, and not merely on it. */
const BURIED = 0.1

/** How much of the precipitation reaches a point, from 0 under cover to 1 in the open. */
export function sampleExposure(world: World, point: Point): number {
  const { probe, precipitation, stage } = stateOf(world)
  readPoint(point, probe.point)
  const height = probe.point[1]
  if (stage.terrain || stage.hasFloor) dropToGround(stage.terrain, probe.point)
  if (height < probe.point[1] - BURIED) return 0
  probe.point[1] = Math.max(height, probe.point[1])
  probe.slant.set(precipitation.slant)
  return probe.measure('unsheltered')
}
