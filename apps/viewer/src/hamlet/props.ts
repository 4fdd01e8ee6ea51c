import { IcosahedronGeometry, Matrix4 } from 'three'
import type { Builder, Outline, Triple } from './builder'
import { pitchedRoof } from './house'
import { PAINT } from './palette'

export function streetLamp(b: Builder): void {
  b.taper(PAINT.iron, [0.17, 0.09, 0.8], [0, 0, 0], 6)
  b.taper(PAINT.iron, [0.06, 0.045, 2.4], [0, 0.8, 0], 6)
  b.box(PAINT.iron, [0.6, 0.05, 0.05], [0, 2.9, 0])
  b.taper([PAINT.white, 'lamp'], [0.17, 0.3, 0.48], [0, 3.2, 0], 4)
  for (const x of [-1, 1])
    for (const z of [-1, 1])
      b.beam(PAINT.iron, [0.12 * x, 3.18, 0.12 * z], [0.215 * x, 3.7, 0.215 * z], 0.035)
  b.taper(PAINT.iron, [0.42, 0.04, 0.28], [0, 3.68, 0], 4)
  b.markLamp([0, 3.4, 0])
}

/** A post-and-rail fence through points on the ground. */
export function fence(
  b: Builder,
  corners: Outline,
  heightAt: (x: number, z: number) => number,
): void {
  let last: Triple | undefined
  corners.slice(1).forEach(([toX, toZ], side) => {
    const [fromX, fromZ] = corners[side]
    const spans = Math.ceil(Math.hypot(toX - fromX, toZ - fromZ) / 2)
    for (let i = last ? 1 : 0; i <= spans; i++) {
      const [x, z] = [fromX + ((toX - fromX) * i) / spans, fromZ + ((toZ - fromZ) * i) / spans]
      const y = heightAt(x, z)
      b.box(PAINT.plank, [0.16, 1.45, 0.16], [x, y - 0.3, z], 0.2)
      for (const rail of [0.42, 0.86])
        if (last) b.beam(PAINT.plank, [last[0], last[1] + rail, last[2]], [x, y + rail, z], 0.09)
      last = [x, y, z]
    }
  })
}

export function bench(b: Builder): void {
  b.box(PAINT.plank, [1.7, 0.07, 0.45], [0, 0.42, 0])
  b.box(PAINT.plank, [1.7, 0.28, 0.05], [0, 0.62, -0.24])
  for (const x of [-0.7, 0.7]) {
    b.box(PAINT.iron, [0.06, 0.42, 0.4], [x, 0, 0])
    b.box(PAINT.iron, [0.06, 0.85, 0.05], [x, 0, -0.28])
  }
}

/** A bus shelter of iron and glass, open towards +Z. */
export function glassShelter(b: Builder): void {
  const glass = [PAINT.sky, 'glass'] as const
  b.box(PAINT.paleStone, [4.4, 0.14, 2.6], [0, -0.1, 0.1])
  b.box(glass, [3.6, 2, 0.03], [0, 0.25, -0.9])
  for (const x of [-1.8, -0.6, 0.6, 1.8]) b.box(PAINT.teal, [0.09, 2.35, 0.09], [x, 0, -0.9])
  for (const x of [-1.8, 1.8]) {
    b.box(glass, [0.03, 2, 1.6], [x, 0.25, -0.1])
    b.box(PAINT.teal, [0.09, 2.5, 0.09], [x, 0, 0.7])
  }
  b.at([0, 2.42, 0], [-0.09, 0, 0], () => {
    b.box(glass, [4, 0.03, 2.3], [0, 0.04, 0])
    for (const x of [-2, -0.6, 0.6, 2]) b.box(PAINT.teal, [0.08, 0.1, 2.3], [x, 0, 0])
    for (const z of [-1.15, 1.15]) b.box(PAINT.teal, [4.1, 0.11, 0.08], [0, 0, z])
  })
  b.at([0, 0, -0.45], 0, () => bench(b))
}

export function barrel(b: Builder): void {
  b.taper(PAINT.plank, [0.32, 0.4, 0.45], [0, 0, 0])
  b.taper(PAINT.plank, [0.4, 0.32, 0.45], [0, 0.45, 0])
  for (const y of [0.2, 0.65]) b.taper(PAINT.iron, [0.38, 0.38, 0.05], [0, y, 0])
}

export function well(b: Builder): void {
  b.taper(PAINT.paleStone, [1.8, 1.8, 0.15], [0, 0, 0])
  b.taper(PAINT.stone, [1.1, 1.05, 0.95], [0, 0, 0])
  b.taper(PAINT.iron, [0.8, 0.8, 0.96], [0, 0, 0])
  for (const z of [-0.9, 0.9]) b.box(PAINT.timber, [0.15, 2.4, 0.15], [0, 0, z])
  b.beam(PAINT.plank, [0, 1.7, -1.1], [0, 1.7, 1.1], 0.16)
  const canopy = { width: 1.4, depth: 2, wall: PAINT.plank, roof: PAINT.oldTile }
  b.at([0, 2.4, 0], 0, () => pitchedRoof(b, canopy, 0.3))
}

export function woodpile(b: Builder): void {
  for (let row = 0; row < 3; row++) {
    for (let i = row; i < 5; i++) {
      b.at(
        [0.36 * (i - 2 - row / 2), 0.1 + 0.3 * row, 0.2 * b.random()],
        [Math.PI / 2, 0, 0],
        () => {
          b.taper(PAINT.timber, [0.19, 0.19, 1.6], [0, -0.8, 0], 7)
          b.taper(PAINT.ochre, [0.15, 0.15, 1.62], [0, -0.81, 0], 7)
        },
      )
    }
  }
}

/** A market stall with a striped awning. */
export function stall(b: Builder, stripe: number): void {
  b.box(PAINT.plank, [2.6, 0.85, 1], [0, 0, 0.3])
  for (const [i, fruit] of [PAINT.red, PAINT.ochre, PAINT.meadow].entries())
    b.box(fruit, [0.65, 0.16, 0.7], [0.8 * (i - 1), 0.85, 0.3])
  for (const x of [-1.35, 1.35])
    for (const z of [-0.8, 0.8]) b.box(PAINT.timber, [0.08, 2.35 - 0.3 * z, 0.08], [x, 0, z])
  b.at([0, 2.35, 0], [0.3, 0, 0], () => {
    for (let i = 0; i < 7; i++) {
      const paint = i % 2 ? PAINT.white : stripe
      b.box(paint, [0.44, 0.04, 2.3], [0.44 * (i - 3), 0, 0])
      b.box(paint, [0.44, 0.24, 0.03], [0.44 * (i - 3), -0.22, 1.15])
    }
  })
}

/** A rowing boat that floats at y = 0. */
export function boat(b: Builder): void {
  const hull: Outline = [
    [-0.5, -1.7],
    [0.5, -1.7],
    [0.72, -0.4],
    [0.6, 0.9],
    [0, 2],
    [-0.6, 0.9],
    [-0.72, -0.4],
  ]
  b.at([0, 0, 0], [Math.PI / 2, 0, 0], () => b.prism(PAINT.plank, hull, 0.2))
  hull.forEach(([x, z], i) => {
    const [nextX, nextZ] = hull[(i + 1) % hull.length]
    for (const [y, paint] of [PAINT.red, PAINT.red, PAINT.white].entries()) {
      const flare = 1 + 0.06 * y
      const height = 0.06 + 0.13 * y
      b.beam(paint, [x * flare, height, z * flare], [nextX * flare, height, nextZ * flare], 0.13)
    }
  })
  for (const z of [-0.8, 0.5]) b.box(PAINT.plank, [1.3, 0.05, 0.3], [0, 0.26, z])
}

/** A mill wheel that turns about X. */
export function millWheel(b: Builder): void {
  const [RADIUS, PADDLES] = [2.2, 14]
  b.beam(PAINT.iron, [-2, 0, 0], [0.7, 0, 0], 0.3)
  for (let i = 0; i < PADDLES; i++) {
    b.at([0, 0, 0], [(2 * Math.PI * i) / PADDLES, 0, 0], () => {
      b.box(PAINT.plank, [1.1, 0.55, 0.07], [0, RADIUS - 0.4, 0], 0.2)
      for (const x of [-0.5, 0.5]) {
        b.box(PAINT.timber, [0.1, 0.26, 0.96], [x, RADIUS - 0.35, 0])
        if (i % 2) b.box(PAINT.timber, [0.09, RADIUS - 0.3, 0.13], [x, 0, 0])
      }
    })
  }
}

/** A boulder or a bush. */
export function lump(b: Builder, paint: number, size: number): void {
  const squash = new Matrix4().makeScale(1, 0.6 + 0.2 * b.random(), 0.7 + 0.4 * b.random())
  b.add(paint, new IcosahedronGeometry(size).rotateX(6 * b.random()), squash, 0.25)
}
