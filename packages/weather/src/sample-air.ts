import type { World } from 'bitecs'
import { type Point, readPoint } from './arguments'
import { windProfile } from './laws/wind-profile'
import { stateOf } from './state'
import { dropToGround } from './terrain/terrain'

/** Metres below the terrain from which a point is underground, and not merely on it. */
const BURIED = 0.1

type Vector = { [axis: number]: number }

/** How much of the precipitation reaches a point, from 0 under cover to 1 in the open. */
export function sampleExposure(world: World, point: Point): number {
  const { probe, precipitation, stage } = stateOf(world)
  readPoint(point, probe.point)
  const height = probe.point[1]
  dropToGround(stage.terrain, probe.point)
  if (height < probe.point[1] - BURIED) return 0
  probe.point[1] = Math.max(height, probe.point[1])
  probe.slant.set(precipitation.slant)
  return probe.measure('unsheltered')
}

/** The wind at a point in m/s, for its height above the ground. */
export function sampleWind(world: World, point: Point): [number, number, number]
export function sampleWind<Out extends Vector>(world: World, point: Point, out: Out): Out
export function sampleWind(world: World, point: Point, out: Vector = [0, 0, 0]): Vector {
  const { probe, stage } = stateOf(world)
  const { air } = stage
  readPoint(point, probe.point)
  if (air.field.entity === 0) {
    out[0] = out[1] = out[2] = 0
    return out
  }
  const height = probe.point[1]
  dropToGround(stage.terrain, probe.point)
  const share = windProfile(height - probe.point[1])
  for (let axis = 0; axis < 3; axis++) out[axis] = air.velocity[axis] * share
  return out
}
