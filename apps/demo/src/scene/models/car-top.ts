// In the car's own frame: see world/car-shape.ts.

import { mix } from '../../measures'
import { CAR, type Point, WINDSCREEN } from '../../world'
import type { Builder } from './builder'
import { BODYWORK, CREAM, HEADER } from './car-body'
import { CHROME, paint, RUBBER } from './paint'

const GLASS = paint(0x24343c, { gloss: 2.4 })
const SEAT = paint(0xb07444)

/** The seats, and a driver in a yellow raincoat and a cap. */
function addOccupants(body: Builder): void {
  const [x, y, z] = CAR.eye
  for (const side of [-1, 1]) body.box([side * x, 1, 0.55], [0.46, 0.18, 0.12], SEAT)
  body.box([0, 0.97, 1.35], [1.24, 0.1, 0.14], SEAT)
  const neck: Point = [x, y - 0.1, z + 0.1]
  body.lathe(
    neck,
    [
      [0.05, 0],
      [0.17, -0.05],
      [0.21, -0.2],
    ],
    10,
    paint(0xf0b820),
  )
  body.lathe(
    neck,
    [
      [0.1, 0.14],
      [0.1, 0.07],
      [0.05, -0.01],
    ],
    10,
    paint(0xc89070),
  )
  body.lathe(
    neck,
    [
      [0, 0.23],
      [0.1, 0.2],
      [0.125, 0.14],
      [0.1, 0.13],
    ],
    10,
    paint(0x4a5040),
  )
}

/** A ring round the cabin, from the waist (0) to the gutter (1), anticlockwise from above. */
function cabinRing(level: number, swell = 0): Point[] {
  const y = mix(WINDSCREEN.base[1] - 0.03, HEADER[1] - 0.04, level)
  const half = mix(0.77, 0.66, level) + swell
  const [front, back] = [
    mix(WINDSCREEN.base[2], HEADER[2], level) - swell,
    mix(1.72, 1.36, level) + swell,
  ]
  const side: Point[] = [
    [half - 0.14, y, back],
    [half, y, back - 0.18],
    [half, y, 0.56],
    [half, y, 0.48],
    [half, y, front + 0.1],
    [half - 0.05, y, front],
  ]
  return [...side, ...side.map(([x, , z]): Point => [-x, y, z]).reverse()]
}

/** The roof, pillars and windows, and what shows through them from outside. */
export function addTop(body: Builder, windows: Builder): void {
  const [waist, sill, gutter] = [cabinRing(0), cabinRing(0.1), cabinRing(1)]
  waist.forEach((corner, i) => {
    const next = (i + 1) % waist.length
    body.face([corner, waist[next], sill[next], sill[i]], BODYWORK)
    const panel = [sill[i], sill[next], gutter[next], gutter[i]]
    if (i % 2) {
      windows.face(panel, GLASS)
      body.tube([sill[i], gutter[i]], 0.012, 3, RUBBER)
      body.tube([sill[next], gutter[next]], 0.012, 3, RUBBER)
      return
    }
    body.face(panel, BODYWORK)
    body.face(panel.reverse(), RUBBER)
  })
  body.face(cabinRing(0.06), RUBBER)
  addOccupants(body)
  body.tube([...sill, sill[0]], 0.012, 4, CHROME)
  const dome = [
    [0, 0.1],
    [0.6, 0.095],
    [0.9, 0.07],
    [1, 0.025],
    [1, -0.01],
  ].map(([share, lift]) => {
    const ring = cabinRing(1, 0.025).map(
      ([x, y, z]): Point => [x * share, y + lift, mix(0.45, z, share)],
    )
    return [...ring, ring[0]]
  })
  body.sheet(dome, CREAM)
}
