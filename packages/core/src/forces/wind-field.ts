import { Column, GROUND, GUST_WAVES, STEP, WAVE_GAIN, Wind } from '../kernels/layout'
import { surroundingsOf } from '../kernels/surroundings'
import { copy, normalise, vector } from '../maths/vector'
import * as s from '../schema'
import { type Field, fieldEntries } from './field'
import type { Force, Pass } from './force'

/** Sets `point[1]` to the y of the ground under a point, in world metres. */
type DropToGround = (point: Float64Array) => void

/** Moving air. It acts through drag, so it carries dust and barely moves gravel. */
export const schema = s.object({
  type: s.choice(['wind']),
  velocity: s.vec3({ min: -1e6, max: 1e6, unit: 'm/s' }),
  /** The most that gusts add to the speed, and lulls take from it. They travel with the wind. */
  gust: s.optional(s.number({ min: 0, max: 1e6, unit: 'm/s' }), 0),
  /** About the distance from one gust to the next. */
  gustLength: s.optional(s.number({ min: 0.01, max: 1e6, unit: 'm' }), 60),
  /** z0: speed grows as ln(height/z0) above the field's position, and is `velocity` at 10 m. */
  roughness: s.optional(s.number({ min: 1e-5, max: 5, unit: 'm' })),
  /** With a `roughness`, heights are measured from this ground, and not from the field's position. */
  ground: s.optional(
    s.check(
      s.anything() as s.Schema<DropToGround>,
      (ground) => typeof ground === 'function',
      'a function that sets point[1] to the height of the ground',
    ),
  ),
  ...fieldEntries,
})

const REFERENCE_HEIGHT = 10
/**
 * Share of the gust, then turns in x and z for each `gustLength`. The pattern does not turn with
 * the wind, since far from the origin a small turn would sweep it past at great speed.
 */
const GUSTS = [
  [0.5, 0.83, 0.56],
  [0.3, -0.93, 1.39],
  [0.2, 2.61, -0.71],
]

/** Lists the height of the ground under the middle of each row's step. */
function findGround(
  { floats, stride, origin }: Parameters<Force>[0],
  { at, count }: Pass,
  ground: DropToGround,
  point: Float64Array,
): void {
  const originX = origin[0]
  const originY = origin[1]
  const originZ = origin[2]
  for (let i = 0; i < count; i++) {
    const row = at + i
    const halfStep = 0.5 * floats[STEP + i]
    point[0] = originX + floats[row] + floats[row + Column.VelocityX * stride] * halfStep
    point[1] = originY + floats[row + stride]
    point[2] =
      originZ + floats[row + 2 * stride] + floats[row + Column.VelocityZ * stride] * halfStep
    ground(point)
    floats[GROUND + i] = point[1] - originY
  }
}

export function force(wind: s.Output<typeof schema>, { pose, flow, carried }: Field): Force {
  const { gust, gustLength, roughness, ground, radius } = wind
  const speed = Math.hypot(...wind.velocity)
  const scale = roughness ? 1 / Math.log2(REFERENCE_HEIGHT / roughness) : 1
  const direction = vector()
  const point = new Float64Array(3)
  return (rows, pass) => {
    const { floats, arena, stride, origin } = rows
    if (ground) findGround(rows, pass, ground, point)
    copy(direction, flow)
    if (speed === 0) direction[0] = 1
    pose.turn(direction)
    normalise(direction)
    for (let i = 0; i < 3; i++) {
      floats[Wind.Direction + i] = direction[i]
      floats[Wind.Centre + i] = pose.position[i] - origin[i]
    }
    floats[Wind.Speed] = speed * scale
    floats[Wind.Fade] = radius ? 1 / (radius * radius) : 0
    floats[Wind.PerRoughness] = roughness ? 1 / roughness : 0
    floats[Wind.HasGround] = ground ? 1 : 0

    const back = speed * (pass.ago + pass.step / 2)
    const x = origin[0] - carried[0] + direction[0] * back
    const z = origin[2] - carried[2] + direction[2] * back
    for (let i = 0; i < GUST_WAVES; i++) {
      const at = Wind.Waves + 4 * i
      const phase = (x * GUSTS[i][1] + z * GUSTS[i][2]) / gustLength + 0.3 * i
      floats[at] = gust * GUSTS[i][0] * scale * WAVE_GAIN
      floats[at + 1] = GUSTS[i][1] / gustLength
      floats[at + 2] = GUSTS[i][2] / gustLength
      floats[at + 3] = phase - Math.floor(phase)
    }
    surroundingsOf(arena).wind(pass.at, stride, pass.count)
  }
}
