import type { Effect } from '../effect/effect'

/** Light that rises from a ring 3 m wide and meets at a point 4 m up. */
export const reversedConePreset: Effect = {
  rate: 2000,
  lifetime: 2,
  shape: { type: 'ring', radius: 1.5, innerRadius: 1.35 },
  target: { position: [0, 4, 0] },
  speed: [1.95, 2.12],
  size: [0.025, 0.065],
  look: {
    facing: 'velocity',
    stretch: 0.12,
    blend: 'additive',
    colourOverLife: [
      [0, '#28e6a0'],
      [0.6, '#46c85a'],
      [1, '#e6ff96'],
    ],
    alphaOverLife: [
      [0, 0],
      [0.04, 0.8],
      [0.6, 0.55],
      [1, 0.25],
    ],
    sizeOverLife: [
      [0, 1],
      [1, 0.5],
    ],
  },
}
