import type { Effect } from '../effect/effect'

/** A round patch of grass 4 m wide and knee high, swaying. It stays until it is removed. */
export const grassPreset: Effect = {
  bursts: [{ time: 0, count: 6000 }],
  lifetime: 'forever',
  shape: { type: 'disc', radius: 2 },
  speed: [0.55, 1.15],
  spread: 26,
  gravity: [0, -0.75, 0],
  size: [0.016, 0.03],
  colour: ['#4b9632', '#b4d25a'],
  look: {
    type: 'strand',
    sway: 0.07,
    blend: 'opaque',
    lit: true,
    colourOverLife: [
      [0, '#32412d'],
      [0.5, '#b4c8a0'],
      [1, '#ffffe1'],
    ],
    sizeOverLife: [
      [0, 1],
      [0.55, 0.8],
      [1, 0.05],
    ],
  },
}
