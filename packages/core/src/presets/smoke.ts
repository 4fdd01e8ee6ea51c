import type { Effect } from '../effect/effect'

/** A grey plume that billows up about 6 m and leans with the air. */
export const smokePreset: Effect = {
  rate: 28,
  lifetime: [4.5, 6],
  shape: { type: 'disc', radius: 0.15 },
  offset: [0, 0.15, 0],
  speed: [1.2, 1.7],
  spread: 18,
  wind: [0.35, 0, 0],
  gravity: [0, 0.45, 0],
  drag: 0.55,
  turbulence: { strength: 0.45, scale: 1.4, frequency: 0.3 },
  size: [0.9, 1.4],
  angle: [0, 360],
  spin: [-25, 25],
  colour: ['#b4b4b8', '#f0f0f0'],
  look: {
    texture: 'smoke',
    lit: true,
    cloudShading: 0.65,
    softness: 0.4,
    alphaOverLife: [
      [0, 0],
      [0.04, 0.9],
      [0.5, 0.65],
      [1, 0],
    ],
    sizeOverLife: [
      [0, 0.3],
      [0.3, 1],
      [1, 2.2],
    ],
  },
}
