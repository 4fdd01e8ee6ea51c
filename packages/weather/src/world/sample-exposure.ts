import type { World } from 'bitecs'
import { schema as s } from 'mizzle'
import type { Point } from './arguments'
import { stateOf } from './state'

/** How much of the precipitation reaches a point, from 0 under cover to 1 in the open. */
export function sampleExposure(world: World, point: Point): number {
  const { probe, precipitation } = stateOf(world)
  s.readPoint(point, 'point', probe.point)
  if (probe.isBuried) return 0
  const height = probe.point[1]
  probe.site.dropToBase(probe.point)
  probe.point[1] = Math.max(height, probe.point[1])
  probe.slant.set(precipitation.slant)
  return probe.measure(probe.site.isCover)
}
