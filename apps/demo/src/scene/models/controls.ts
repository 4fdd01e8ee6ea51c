// What moves in front of the driver, each about its own pivot.
import { WIPERS } from '../../world'
import { Switch } from '../render/switches'
import type { Builder } from './builder'
import { circle, DIALS, LEATHER, STEERING } from './cockpit'
import { paint, RUBBER } from './paint'

const WALNUT = paint(0xc8823e, { gloss: 0.8, glow: 0.035, switch: Switch.always })
const SPOKE = paint(0xa8a8a4, { gloss: 0.6 })

/** The steering wheel, about its hub and facing +Z. */
export function addSteeringWheel(wheel: Builder): void {
  const { radius } = STEERING
  wheel.tube(circle(radius, 0, 48), 0.0135, 7, WALNUT)
  for (const roll of [-8, 188, 270]) {
    wheel.cursor.within([0, 0, 0], [0, 0, roll], () =>
      wheel.box([radius / 2, 0, -0.008], [radius, 0.026, 0.005], SPOKE),
    )
  }
  wheel.cursor.within([0, 0, 0], [90, 0, 0], () =>
    wheel.lathe(
      [0, 0, 0],
      [
        [0, 0.015],
        [0.03, 0.012],
        [0.04, 0],
        [0.03, -0.2],
      ],
      16,
      LEATHER,
    ),
  )
}

/** A needle that points up from the middle of its dial. */
export function addNeedle(needle: Builder): void {
  const tip = DIALS.radius * 0.82
  const orange = paint(0xff6a30, { glow: 2.5, switch: Switch.always })
  needle.face(
    [
      [-0.0024, -0.012, 0.003],
      [0.0024, -0.012, 0.003],
      [0.0008, tip, 0.003],
      [-0.0008, tip, 0.003],
    ],
    orange,
  )
  needle.face(circle(0.008, 0.005, 12).slice(1), SPOKE)
}

/** A wiper that points along −X from its pivot, just outside the pane z = 0. */
export function addWiper(wiper: Builder): void {
  const { inner, outer } = WIPERS
  const middle = (inner + outer) / 2
  wiper.tube(
    [
      [0, 0, -0.02],
      [-middle * 0.6, -0.016, -0.035],
      [-middle, 0, -0.025],
    ],
    0.005,
    4,
    RUBBER,
  )
  wiper.tube(
    [
      [-inner - 0.06, 0, -0.01],
      [-middle, 0, -0.026],
      [0.06 - outer, 0, -0.01],
    ],
    0.004,
    4,
    RUBBER,
  )
  wiper.tube(
    [
      [0, 0, -0.024],
      [0, 0, 0.05],
    ],
    0.011,
    6,
    RUBBER,
  )
  wiper.box([-middle, 0, -0.008], [outer - inner, 0.007, 0.012], RUBBER)
}
