// In the car's own frame: see world/car-shape.ts.
import { CAR, DOOR_TOP, type Point, WINDSCREEN } from '../../world'
import { Switch } from '../render/switches'
import type { Builder } from './builder'
import { HEADER, steps } from './car-body'
import { CHROME, paint, RUBBER } from './paint'

/** What the dashboard is covered in. */
export const LEATHER = paint(0x38302c, { gloss: 0.3 })
const HIDE = paint(0x96613a, { gloss: 0.12 })
const LINING = paint(0xb5a992)
const PILLAR = paint(0x5c5046, { gloss: 0.3 })
const FASCIA = paint(0xb03a26, { gloss: 0.4 })
const BACKLIT = paint(0xffffff, { glow: 1.5, switch: Switch.always })
const DRIVER_X = CAR.eye[0]
const FASCIA_Z = -0.58

/** The hub of the steering wheel, and the degrees by which it leans away. */
export const STEERING = { hub: [DRIVER_X, 0.875, -0.33], lean: 20, radius: 0.185 } as const

/** The middles of the dials, and the degrees by which they lean back to face the driver. */
export const DIALS = {
  speed: [DRIVER_X - 0.079, 0.922, FASCIA_Z + 0.05],
  revs: [DRIVER_X + 0.079, 0.922, FASCIA_Z + 0.05],
  lean: 18,
  radius: 0.07,
} as const

/** The rear-view mirror's glass. */
export const MIRROR = {
  middle: [0, 1.405, -0.47],
  yaw: 14,
  width: 0.22,
  height: 0.066,
} as const

/** A circle about the Z axis, anticlockwise; its first point comes again at the end. */
export function circle(radius: number, z = 0, count = 32): Point[] {
  return steps(0, 2 * Math.PI, count).map((a) => [radius * Math.cos(a), radius * Math.sin(a), z])
}

/** An oblong with round corners in the plane z, anticlockwise. */
function lozenge(width: number, height: number, z: number): Point[] {
  return circle(1, z, 28).map(([x, y]) => [
    (Math.sign(x) * Math.abs(x) ** 0.22 * width) / 2,
    (Math.sign(y) * Math.abs(y) ** 0.55 * height) / 2,
    z,
  ])
}

function addDashboard(cabin: Builder, dials: Builder): void {
  const [, waist, scuttle] = WINDSCREEN.base
  const across = (outline: number[][]): Point[][] =>
    outline.map(([y, z]) => steps(-0.8, 0.8, 8).map((x) => [x, y - 0.02 * x * x, z]))
  const top = [
    [waist - 0.03, scuttle - 0.04],
    [waist + 0.004, scuttle + 0.02],
    [0.962, -0.68],
    [0.958, -0.58],
    [0.944, -0.55],
    [0.926, -0.555],
    [0.92, FASCIA_Z],
  ]
  cabin.sheet(across(top), LEATHER)
  cabin.sheet(
    across([
      [0.925, FASCIA_Z],
      [0.86, FASCIA_Z + 0.012],
      [0.79, FASCIA_Z + 0.012],
    ]),
    FASCIA,
  )
  cabin.sheet(
    across([
      [0.795, FASCIA_Z],
      [0.785, -0.53],
      [0.73, -0.53],
      [0.3, -0.8],
    ]),
    LEATHER,
  )
  for (const [line] of [across([[0.912, FASCIA_Z + 0.006]]), across([[0.8, FASCIA_Z + 0.016]])]) {
    cabin.tube(line, 0.004, 5, CHROME)
  }
  dials.decal('radio', [-0.08, 0.856, FASCIA_Z + 0.016], 0.24, 0.075, BACKLIT)
  for (const x of [-0.66, -0.3, 0.62]) {
    cabin.cursor.within([x, 0.852, FASCIA_Z + 0.016], [0, 0, 0], () => {
      cabin.face(circle(0.036, 0, 18).slice(1), RUBBER)
      cabin.tube(circle(0.037, 0, 18), 0.005, 4, CHROME)
      for (const y of [-0.016, 0, 0.016]) cabin.box([0, y, 0], [0.062, 0.004, 0.012], LEATHER)
    })
  }
  cabin.cursor.within([DRIVER_X, DIALS.speed[1], DIALS.speed[2]], [-DIALS.lean, 0, 0], () => {
    cabin.face(lozenge(0.335, 0.18, -0.004).slice(1), RUBBER)
    const hood = [
      lozenge(0.33, 0.175, -0.004),
      lozenge(0.335, 0.18, 0.02),
      lozenge(0.355, 0.198, 0.018),
      lozenge(0.33, 0.15, -0.14),
    ]
    cabin.sheet(hood, LEATHER)
  })
  for (const name of ['speed', 'revs'] as const) {
    cabin.cursor.within(DIALS[name], [-DIALS.lean, 0, 0], () => {
      dials.decal(name, [0, 0, 0], 2 * DIALS.radius, 2 * DIALS.radius, BACKLIT)
      cabin.tube(circle(DIALS.radius, 0.003), 0.0035, 3, CHROME)
    })
  }
}

function addFrame(cabin: Builder): void {
  const [, waist, scuttle] = WINDSCREEN.base
  const [, roof, header] = HEADER
  for (const side of [-1, 1]) {
    // A flat trim, wide at its foot and sweeping into the roof: x, y, z and half its depth.
    const pillar = [
      [0.76, waist - 0.06, scuttle + 0.02, 0.13],
      [0.755, waist + 0.03, scuttle + 0.045, 0.06],
      [0.745, waist + 0.12, scuttle + 0.1, 0.04],
      [0.7, roof - 0.11, header - 0.075, 0.036],
      [0.675, roof - 0.04, header - 0.01, 0.05],
      [0.64, roof + 0.05, header + 0.07, 0.11],
    ].reverse()
    const trim = pillar.map(([x, y, z, half]) =>
      circle(1, 0, 12).map(
        ([across, along]): Point => [side * x + across * 0.028, y, z - along * half],
      ),
    )
    cabin.sheet(trim, PILLAR)
    cabin.tube(
      [
        [side * 0.69, roof, header + 0.05],
        [side * 0.69, roof, 1.4],
      ],
      0.035,
      8,
      LINING,
    )
    cabin.tube(
      [
        [side * 0.78, waist, 0.55],
        [side * 0.7, roof, 0.55],
      ],
      0.045,
      6,
      LINING,
    )
    cabin.tube(
      [
        [side * 0.79, DOOR_TOP.y - 0.09, scuttle],
        [side * 0.79, DOOR_TOP.y - 0.035, scuttle + 0.16],
        [side * 0.79, DOOR_TOP.y - 0.035, 1.7],
      ],
      0.04,
      8,
      LEATHER,
    )
    cabin.box([side * 0.8, 0.63, 0.4], [0.04, 0.66, 2.6], HIDE)
    cabin.box([side * 0.76, 0.8, -0.2], [0.03, 0.02, 0.13], CHROME)
    cabin.box([side * 0.36, 0.72, 0.55], [0.52, 0.66, 0.14], HIDE)
    cabin.box([side * 0.36, 0.45, 0.25], [0.52, 0.16, 0.55], HIDE)
  }
  cabin.tube(
    steps(-0.7, 0.7, 8).map((x): Point => [x, roof + 0.032 - 0.07 * x * x, header + 0.12 * x ** 4]),
    0.03,
    8,
    PILLAR,
  )
  cabin.box([0, roof + 0.045, header + 0.95], [1.44, 0.02, 1.9], LINING)
  cabin.box([0, 0.3, 0.4], [1.6, 0.02, 2.6], RUBBER)
  cabin.box([0, 0.62, 1.5], [1.6, 0.64, 0.4], HIDE)
}

/** The inside of the car, but for what moves. */
export function addCockpit(cabin: Builder, dials: Builder, mirror: Builder): void {
  addDashboard(cabin, dials)
  addFrame(cabin)
  const { middle, yaw, width, height } = MIRROR
  cabin.cursor.within(middle, [6, yaw, 0], () => {
    const glass = lozenge(width, height, 0)
    const uvs = glass.map(([x, y]) => [x / width + 0.5, y / height + 0.5])
    mirror.face(glass.slice(1), RUBBER, uvs.slice(1))
    cabin.tube(glass, 0.005, 4, RUBBER)
    cabin.tube(
      [
        [0, 0.02, -0.01],
        [0, 0.06, -0.01],
        [0, 0.11, 0.02],
      ],
      0.007,
      6,
      RUBBER,
    )
  })
}
