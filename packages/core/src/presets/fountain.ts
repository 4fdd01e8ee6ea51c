import type { Effect } from '../effect/effect'

/** A jet of water 3.5 m tall inside a crown, with splashes and mist. It lands at its own level. */
export const fountainPreset: Effect = {
  rate: 2600,
  lifetime: [1.55, 1.65],
  shape: { type: 'disc', radius: 0.04 },
  speed: [7.6, 8.6],
  spread: 4.5,
  gravity: [0, -9.81, 0],
  drag: 0.12,
  size: [0.005, 0.02],
  colour: ['#a0cdf596', '#ffffffff'],
  look: {
    type: 'streak',
    exposure: 0.025,
    sort: 'none',
    lit: true,
    alphaOverLife: [
      [0.9, 1],
      [1, 0],
    ],
  },
  layers: {
    crown: {
      rate: 3400,
      lifetime: [0.98, 1.02],
      shape: { type: 'ring', radius: 0.1, innerRadius: 0.098 },
      // Flying away from a point below the ring gives a hollow cone.
      target: { position: [0, -0.28, 0] },
      speed: [-5.3, -5],
      gravity: [0, -9.81, 0],
      size: [0.004, 0.016],
      colour: ['#96c8f58c', '#ffffffe6'],
      subEmitters: [{ on: 'death', layer: 'splash', count: 1, chance: 0.8 }],
      look: { type: 'streak', exposure: 0.03, sort: 'none', lit: true },
    },
    splash: {
      lifetime: [0.2, 0.4],
      speed: [1, 2.2],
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
        groundFade: 0.2,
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
