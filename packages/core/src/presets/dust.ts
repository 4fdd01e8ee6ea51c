import type { Effect } from '../effect/effect'

/** Dust blown low over 7 m of dry ground, with grit in it. */
export const dustPreset: Effect = {
  rate: 34,
  lifetime: [2.8, 4.2],
  shape: { type: 'rectangle', size: [2.5, 2.2] },
  offset: [-2.2, 0.35, 0],
  speed: [0.2, 0.9],
  spread: 50,
  wind: [1.7, 0.12, 0],
  drag: [0.8, 1.6],
  turbulence: { strength: 0.9, scale: 1.5, frequency: 0.4 },
  size: [1, 1.7],
  angle: [0, 360],
  spin: [-50, -10],
  colour: ['#e6c391', '#ffe6b9'],
  look: {
    texture: 'smoke',
    lit: true,
    cloudShading: 0.25,
    softness: 0.5,
    groundFade: 0.3,
    alphaOverLife: [
      [0, 0],
      [0.2, 0.45],
      [1, 0],
    ],
    sizeOverLife: [
      [0, 0.35],
      [1, 1.7],
    ],
  },
  layers: {
    grit: {
      rate: 260,
      lifetime: [1.5, 3],
      shape: { type: 'rectangle', size: [3, 2.5] },
      offset: [-2.2, 0.05, 0],
      speed: [0.5, 2],
      spread: 40,
      wind: [2.4, 0, 0],
      gravity: [0, -0.4, 0],
      drag: [0.8, 2.2],
      turbulence: { strength: 2.5, scale: 0.8, frequency: 0.6 },
      size: [0.003, 0.01],
      colour: '#f0dcb4',
      look: {
        type: 'streak',
        lit: true,
        alphaOverLife: [
          [0, 0],
          [0.1, 1],
          [0.7, 0.8],
          [1, 0],
        ],
      },
    },
  },
}
