import type { Effect } from '../effect/effect'

/** A column of light that rises from a ring, 2 m wide and 4 m tall. */
export const cylinderPreset: Effect = {
  rate: 1300,
  lifetime: [1.9, 2.1],
  shape: { type: 'ring', radius: 1, innerRadius: 0.94 },
  speed: [1.8, 2.1],
  size: [0.04, 0.1],
  look: {
    facing: 'velocity',
    stretch: 0.1,
    blend: 'additive',
    colourOverLife: [
      [0, '#d8fbff'],
      [0.25, '#3cc8ff'],
      [1, '#5a50ff'],
    ],
    alphaOverLife: [
      [0.8, 1],
      [1, 0],
    ],
  },
}
