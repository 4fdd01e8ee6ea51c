import { Group, SpotLight } from 'three'
import { Builder } from './builder'
import { type Materials, toMeshes } from './materials'
import { PAINT } from './palette'
import { onRoad, ROAD_LENGTH } from './streets'

const SPEED = 3 // m/s
const WHEELBASE = 2.1

/** A small lorry that faces +Z. */
function buildVan(b: Builder): void {
  // Side views, which are turned so that their X is the van's Z.
  b.at([0, 0, 0], -Math.PI / 2, () => {
    b.prism(
      PAINT.red,
      [
        [-1.75, 0.4],
        [1.7, 0.4],
        [1.7, 0.95],
        [1.5, 1.1],
        [-0.3, 1.15],
        [-0.3, 0.75],
        [-1.75, 0.75],
      ],
      1.45,
    )
    b.prism(
      PAINT.cream,
      [
        [-0.3, 1.15],
        [0.9, 1.1],
        [0.65, 1.78],
        [-0.25, 1.82],
      ],
      1.36,
    )
    b.prism(
      PAINT.pane,
      [
        [-0.15, 1.22],
        [0.74, 1.2],
        [0.57, 1.66],
        [-0.13, 1.68],
      ],
      1.39,
    )
    b.prism(
      PAINT.pane,
      [
        [-0.31, 1.25],
        [0.89, 1.2],
        [0.71, 1.68],
        [-0.28, 1.68],
      ],
      1.16,
    )
  })
  for (const side of [-1, 1]) {
    b.box(PAINT.plank, [0.06, 0.42, 1.4], [side * 0.7, 0.75, -1.03])
    b.box([PAINT.white, 'lamp'], [0.22, 0.2, 0.1], [side * 0.5, 0.7, 1.7])
    b.box(PAINT.paleStone, [1.5, 0.12, 0.12], [0, 0.38, side * 1.78])
    for (const z of [-WHEELBASE / 2, WHEELBASE / 2]) {
      b.box(PAINT.red, [0.3, 0.1, 0.9], [side * 0.72, 0.72, z])
      b.at([side * 0.6, 0.34, z], [0, 0, (-side * Math.PI) / 2], () => {
        b.taper(PAINT.iron, [0.35, 0.35, 0.24], [0, 0, 0], 12)
        b.taper(PAINT.cream, [0.19, 0.15, 0.28], [0, 0, 0])
      })
    }
  }
  b.box(PAINT.iron, [0.6, 0.36, 0.06], [0, 0.55, 1.7])
  b.box(PAINT.plank, [0.7, 0.65, 0.7], [-0.25, 0.75, -0.8], 0.2)
  b.box(PAINT.ochre, [0.6, 0.45, 0.5], [0.25, 0.75, -1.45])
}

/** The van that drives round the hamlet, over both bridges. */
export class Van extends Group {
  readonly headlight = new SpotLight(0xffe2b0, 90, 26, 0.55, 0.7)
  #travelled = 4

  constructor(materials: Materials) {
    super()
    const builder = new Builder()
    buildVan(builder)
    this.headlight.position.set(0, 0.85, 1.8)
    this.headlight.target.position.set(0, 0, 9)
    this.add(toMeshes(builder, materials), this.headlight, this.headlight.target)
    this.drive(0)
  }

  drive(dt: number): void {
    this.#travelled = (this.#travelled + SPEED * dt) % ROAD_LENGTH
    const front = onRoad(this.#travelled + WHEELBASE / 2)
    this.position.lerpVectors(onRoad(this.#travelled - WHEELBASE / 2), front, 0.5)
    this.lookAt(front)
  }
}
