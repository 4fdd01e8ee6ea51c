import type { World } from 'bitecs'
import { schema as s, sampleWindField } from 'mizzle'
import { checkOut, type Point } from './arguments'
import { stateOf } from './state'

type Vector = { [axis: number]: number } | { x: number; y: number; z: number }

/**
 * The wind at a point in m/s, for its height above the ground and with the gust passing now.
 * Pass `out`, as `[x, y, z]` or `{ x, y, z }`, to allocate nothing.
 */
export function sampleWind<Out extends Vector = [number, number, number]>(
  world: World,
  point: Point,
  out?: Out,
): Out
export function sampleWind(world: World, point: Point, out: Vector = [0, 0, 0]): Vector {
  const { probe, stage, sampledWind: wind } = stateOf(world)
  const { air } = stage
  s.readPoint(point, 'point', probe.point)
  checkOut(out)
  air.updateGround(stage)
  if (air.field.entity === 0) wind.fill(0)
  else sampleWindField(world, air.field.entity, probe.point, wind)
  if ('x' in out) {
    out.x = wind[0]
    out.y = wind[1]
    out.z = wind[2]
  } else {
    for (let axis = 0; axis < 3; axis++) out[axis] = wind[axis]
  }
  return out
}
