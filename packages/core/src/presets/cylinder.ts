import type { Effect } from '../effect/effect'

/** A column of light that rises from a ring, 2 m wide and 4 m tall. */
export const cylinderPreset: Effect = {
  rate: 2000,
  lifetime: [1.9, 2.1],
  shape: { type: 'ring', radius: 1, innerRadius: 0.94 },
  speed: [1.8, 2.1],
  size: [0.02, 0.055],
  look: {
    facing: 'velocity',
    stretch: 0.16,
    blend: 'additive',
    colourOverLife: [
      [0, '#96f0ff'],
      [0.25, '#28a0ff'],
      [1, '#5a50ff'],
    ],
    alphaOverLife: [
      [0, 0],
      [0.05, 0.6],
      [0.8, 0.7],
      [1, 0],
    ],
  },
}
