// In the car's own frame: see world/car-shape.ts.

import { DEGREE, ease, mix } from '../../measures'
import { CAR, type Point, WINDSCREEN } from '../../world'
import { Switch } from '../render/switches'
import type { Builder } from './builder'
import type { Glows } from './glows'
import { CHROME, paint, RUBBER, rgb } from './paint'

/** The car's colour. */
export const BODYWORK = paint(0xc03420, { gloss: 1 })
/** The roof and the wheels. */
export const CREAM = paint(0xf0e8d4, { gloss: 0.8 })
const ARCH_RADIUS_M = 0.39
const WAIST_M = WINDSCREEN.base[1]
const SCUTTLE_Z = WINDSCREEN.base[2]

/** The middle of the windscreen's top edge. */
export const HEADER: Point = [
  0,
  WAIST_M + WINDSCREEN.height * Math.cos(WINDSCREEN.rake * DEGREE),
  SCUTTLE_Z + WINDSCREEN.height * Math.sin(WINDSCREEN.rake * DEGREE),
]

/** `count` + 1 numbers, evenly from `from` to `to`. */
export function steps(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, i) => mix(from, to, i / count))
}

/** A cut across the body, from the left sill over the top to the right one. */
function section(z: number): Point[] {
  const end = Math.abs(z) / (CAR.length / 2)
  const closing = (1 - Math.min(end, 1) ** 14) ** 0.4
  const half = (CAR.width / 2) * (1 - 0.09 * end ** 3) * mix(0.8, 1, closing)
  const bonnet = Math.max(0, SCUTTLE_Z - z)
  const top = mix(0.62, WAIST_M - 0.012 - 0.03 * bonnet - 0.045 * bonnet ** 2, closing)
  const fromAxle = Math.abs(Math.abs(z) - CAR.wheelbase / 2)
  const arch =
    fromAxle < ARCH_RADIUS_M ? CAR.wheelRadius + Math.sqrt(ARCH_RADIUS_M ** 2 - fromAxle ** 2) : 0
  const sill = Math.max(mix(0.36, 0.24, closing), arch)
  const wing = 0.03 * ease(0, 0.5, bonnet) * closing
  const right: Point[] = [
    [half * 0.3, top, z],
    [half * 0.55, top - 0.012, z],
    [half * 0.72, top - 0.012 + wing, z],
    [half * 0.88, top - 0.025 + wing * 0.6, z],
    [half * 0.97, top - 0.08, z],
    [half, Math.max(top - 0.2, sill + 0.01), z],
    [half, Math.max(0.42, sill + 0.005), z],
    [half * (arch ? 1 : 0.95), sill, z],
  ]
  return [...right.map(([x, y]): Point => [-x, y, z]).reverse(), ...right]
}

function addEnd(body: Builder, end: -1 | 1): void {
  const z = (end * CAR.length) / 2
  body.face(end < 0 ? section(z) : section(z).reverse(), BODYWORK)
  const bumper = [
    [-0.8, 0.3],
    [-0.76, 0.06],
    [-0.58, -0.05],
    [0, -0.07],
    [0.58, -0.05],
    [0.76, 0.06],
    [0.8, 0.3],
  ]
  body.tube(
    bumper.map(([x, back]): Point => [x, 0.4, z - end * back]),
    0.045,
    6,
    CHROME,
  )
}

/** A round lamp that faces along Z, in a bright rim. */
function addLamp(body: Builder, at: Point, radius: number, hex: number, lit: number): void {
  body.cursor.within(at, [at[2] < 0 ? -90 : 90, 0, 0], () => {
    const glass = paint(hex, { gloss: 0.5, glow: 6, switch: lit })
    body.lathe(
      [0, 0, 0],
      [
        [0, 0.05],
        [radius * 0.7, 0.04],
        [radius, 0.02],
      ],
      12,
      glass,
    )
    body.lathe(
      [0, 0, 0],
      [
        [radius, 0.03],
        [radius + 0.018, 0.02],
        [radius + 0.018, -0.16],
      ],
      12,
      CHROME,
    )
  })
}

/** As much of the nose as the driver sees. */
export function addBonnet(body: Builder): void {
  const cuts = steps(0.1 - CAR.length / 2, SCUTTLE_Z + 0.04, 9).map(section)
  body.sheet(
    cuts.map((cut) => cut.slice(3, -3)),
    BODYWORK,
  )
}

/** The bonnet and all before it. */
export function addNose(body: Builder, glows: Glows): void {
  const front = -CAR.length / 2
  body.sheet(
    [...steps(front, front + 0.3, 8), ...steps(front + 0.34, SCUTTLE_Z + 0.04, 18)].map(section),
    BODYWORK,
  )
  addEnd(body, -1)
  body.box([0, 0.57, front], [0.78, 0.2, 0.05], RUBBER)
  for (const y of steps(0.49, 0.66, 4)) body.box([0, y, front - 0.02], [0.8, 0.016, 0.04], CHROME)
  for (const side of [-1, 1]) {
    const [x, y, z] = CAR.headlight
    addLamp(body, [side * x, y, z], 0.105, 0xfff2d8, Switch.headlights)
    const glow = { colour: rgb(0xffedc8), size: 1.3, switch: Switch.headlights }
    glows.add([side * x, y, z - 0.05], { ...glow, facing: [0, 0, -1] })
  }
}

/** The rest of the body, which is seen only from outside. */
export function addTail(body: Builder, plates: Builder, glows: Glows): void {
  const back = CAR.length / 2
  body.sheet(
    [
      ...steps(SCUTTLE_Z + 0.04, 0.8, 8),
      ...steps(0.84, back - 0.34, 14),
      ...steps(back - 0.3, back, 8),
    ].map(section),
    BODYWORK,
  )
  body.box([0, 0.46, 0], [CAR.track - CAR.tyreWidth - 0.04, 0.5, CAR.length - 0.3], RUBBER)
  addEnd(body, 1)
  body.box([0, 0.7, back - 0.005], [0.4, 0.035, 0.05], CHROME)
  body.tube(
    [
      [0.42, 0.24, back - 0.3],
      [0.42, 0.24, back + 0.08],
    ],
    0.03,
    6,
    CHROME,
  )
  plates.decal(
    'plate',
    [0, 0.56, back + 0.012],
    0.52,
    0.13,
    paint(0xffffff, { glow: 0.5, switch: Switch.headlights }),
  )
  for (const side of [-1, 1]) {
    const [x, y, z] = CAR.tailLight
    addLamp(body, [side * x, y - 0.03, z - 0.02], 0.07, 0xd01408, Switch.tail)
    addLamp(body, [side * (x - 0.17), y - 0.18, z - 0.01], 0.035, 0xe8e4dc, Switch.reverse)
    const red = { colour: rgb(0xff2814), size: 0.55, switch: Switch.tail }
    glows.add([side * x, y - 0.03, z + 0.03], { ...red, facing: [0, 0, 1] })
    const seam = (z: number): Point[] =>
      section(z)
        .slice(-5)
        .map(([out, y]) => [side * out, y, z])
    for (const z of [-0.72, 0.52]) body.tube(seam(z), 0.005, 3, RUBBER)
    body.box([side * 0.84, 0.27, 0], [0.04, 0.06, 1.62], RUBBER)
    body.box([side * 0.85, 0.8, 0.34], [0.03, 0.025, 0.14], CHROME)
    body.tube(
      [
        [side * 0.78, 0.93, -0.6],
        [side * 0.9, 1.02, -0.6],
      ],
      0.012,
      4,
      CHROME,
    )
    body.cursor.within([side * 0.92, 1.04, -0.6], [-90, 0, 0], () =>
      body.lathe(
        [0, 0, 0],
        [
          [0, 0.06],
          [0.05, 0.04],
          [0.068, 0],
          [0, 0],
        ],
        10,
        CREAM,
      ),
    )
  }
}
