import type { Effect } from '../effect/effect'

/** A spray of light that opens upwards from a point, 4 m tall. */
export const conePreset: Effect = {
  rate: 1400,
  lifetime: [1.5, 1.9],
  speed: [2, 2.4],
  spread: 22,
  size: [0.04, 0.11],
  look: {
    facing: 'velocity',
    stretch: 0.05,
    blend: 'additive',
    colourOverLife: [
      [0, '#fff2c8'],
      [0.35, '#ffa23c'],
      [1, '#ff3c6e'],
    ],
    alphaOverLife: [
      [0, 0.2],
      [0.2, 1],
      [0.8, 1],
      [1, 0],
    ],
  },
}
