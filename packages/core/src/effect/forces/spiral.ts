import { copyList, tangents, vector } from '../../base/maths/vector'
import * as s from '../../base/schema'
import { Column, Wobble } from '../../kernels/layout'
import type { Force, Starter } from './force'

/** Each particle circles the path that it would otherwise take. */
export const schema = s.object({
  radius: s.number({ min: 0, max: 1e6, unit: 'm' }),
  /** Turns a second, anticlockwise seen from the axis's tip; negative for clockwise. */
  frequency: s.optional(s.number({ min: -100, max: 100, unit: 'Hz' }), 1),
  axis: s.optional(s.direction(), [0, 1, 0]),
})

type Spiral = s.Output<typeof schema>

/** Turns between the phases of `Random` 0 and 1: many, so that phase follows no other trait. */
const PHASE_SPREAD = 61

function planeOf(axis: Spiral['axis']): number[] {
  const plane = vector(6)
  const normal = vector()
  copyList(normal, axis)
  tangents(plane, normal)
  return plane
}

/** The offset r·(u cos φ + v sin φ) needs the push offset″ + drag·offset′. */
export function force({ radius, frequency, axis }: Spiral): Force {
  const plane = planeOf(axis)
  const rate = 2 * Math.PI * frequency
  return ({ floats, arena, stride, instance }, pass) => {
    // The mean of a circling push over a step is less than its value half-way.
    const half = (rate * pass.step) / 2
    const speed = radius * instance.scale * rate * (half === 0 ? 1 : Math.sin(half) / half)
    for (let i = 0; i < 3; i++) {
      floats[Wobble.Cosine + i] = -speed * rate * plane[i]
      floats[Wobble.Sine + i] = -speed * rate * plane[3 + i]
      floats[Wobble.DragSine + i] = -speed * plane[i]
      floats[Wobble.DragCosine + i] = speed * plane[3 + i]
    }
    floats[Wobble.Frequency] = frequency
    floats[Wobble.FrequencySpread] = 0
    floats[Wobble.PhaseSpread] = PHASE_SPREAD
    arena.kernels.wobble(pass.at, stride, pass.count)
  }
}

/** Gives new rows the velocity that they have on their circle; without it they would drift. */
export function starter({ radius, frequency, axis }: Spiral): Starter {
  const plane = planeOf(axis)
  return ({ floats, stride, instance }, at, count) => {
    const speed = radius * instance.scale * 2 * Math.PI * frequency
    for (let row = at; row < at + count; row++) {
      const angle = 2 * Math.PI * PHASE_SPREAD * floats[row + Column.Random * stride]
      const cos = Math.cos(angle)
      const sin = Math.sin(angle)
      for (let i = 0; i < 3; i++) {
        floats[row + (Column.VelocityX + i) * stride] +=
          speed * (cos * plane[3 + i] - sin * plane[i])
      }
    }
  }
}
