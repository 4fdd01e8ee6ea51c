import type { Effect } from '../effect/effect'

/** Autumn leaves that twirl down from 4.5 m, over a patch 5 m wide. */
export const fallingLeavesPreset: Effect = {
  rate: 32,
  lifetime: [5, 6],
  shape: { type: 'box', size: [5, 0.6, 4] },
  offset: [-0.5, 4.5, 0],
  gravity: [0, -2.6, 0],
  drag: [2.4, 3.2],
  wind: [0.25, 0, 0],
  turbulence: { strength: 1.8, scale: 1.6, frequency: 0.35 },
  size: [0.2, 0.32],
  angle: [0, 360],
  spin: [90, 260],
  colour: ['#e6411e', '#ffd23c'],
  collision: { response: 'die' },
  look: {
    facing: 'tumble',
    texture: 'leaf',
    blend: 'opaque',
    lit: true,
    sizeOverLife: [
      [0, 0],
      [0.06, 1],
      [0.92, 1],
      [1, 0],
    ],
  },
}
