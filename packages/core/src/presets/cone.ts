import type { Effect } from '../effect/effect'

/** A spray of light that opens upwards from a point, 4 m tall. */
export const conePreset: Effect = {
  rate: 2400,
  lifetime: [1.5, 1.9],
  speed: [2, 2.4],
  spread: 22,
  size: [0.02, 0.06],
  look: {
    facing: 'velocity',
    stretch: 0.09,
    blend: 'additive',
    colourOverLife: [
      [0, '#ffd27d'],
      [0.35, '#ff8c28'],
      [1, '#ff3c6e'],
    ],
    alphaOverLife: [
      [0, 0.1],
      [0.4, 0.8],
      [0.8, 1],
      [1, 0],
    ],
  },
}
