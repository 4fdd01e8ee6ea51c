import type { Effect } from '../effect/effect'

/** A jet of water 3.5 m tall inside a crown, with splashes and mist. It lands at its own level. */
export const fountainPreset: Effect = {
  rate: 1800,
  lifetime: [1.55, 1.65],
  shape: { type: 'disc', radius: 0.04 },
  speed: [7.6, 8.6],
  spread: 5,
  gravity: [0, -9.81, 0],
  drag: 0.12,
  size: [0.012, 0.035],
  colour: '#d2ebffb4',
  look: {
    type: 'streak',
    exposure: 0.025,
    lit: true,
    alphaOverLife: [
      [0.9, 1],
      [1, 0],
    ],
  },
  layers: {
    crown: {
      rate: 2200,
      lifetime: 1,
      shape: { type: 'ring', radius: 0.1, innerRadius: 0.098 },
      target: { position: [0, -0.28, 0] },
      speed: [-5.3, -5],
      gravity: [0, -9.81, 0],
      size: [0.008, 0.022],
      colour: '#b4dcffa0',
      subEmitters: [{ on: 'death', layer: 'splash', count: 1, chance: 0.6 }],
      look: { type: 'streak', exposure: 0.03, lit: true },
    },
    splash: {
      lifetime: [0.15, 0.35],
      speed: [0.8, 1.8],
      spread: 45,
      gravity: [0, -9.81, 0],
      size: [0.02, 0.05],
      colour: '#e6f5ffc8',
      look: {
        lit: true,
        alphaOverLife: [
          [0.5, 1],
          [1, 0],
        ],
      },
    },
    mist: {
      rate: 14,
      lifetime: [1.5, 2.5],
      shape: { type: 'disc', radius: 1.2 },
      offset: [0, 0.25, 0],
      speed: [0.15, 0.4],
      spread: 60,
      size: [0.9, 1.4],
      angle: [0, 360],
      colour: '#dcefff',
      look: {
        texture: 'smoke',
        lit: true,
        softness: 0.3,
        sort: 'none',
        alphaOverLife: [
          [0, 0],
          [0.3, 0.1],
          [1, 0],
        ],
        sizeOverLife: [
          [0, 0.6],
          [1, 1.3],
        ],
      },
    },
  },
}
