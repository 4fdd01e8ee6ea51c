import type { Effect } from '../effect/effect'

/** A shower of hot metal, as from a cutting wheel. The sparks bounce off colliders, and some split. */
export const sparksPreset: Effect = {
  rate: 420,
  rateVariance: 0.5,
  lifetime: [0.5, 1.5],
  offset: [0, 0.6, 0],
  direction: [0.35, 1, 0],
  spread: 42,
  speed: [2, 7],
  gravity: [0, -9.81, 0],
  drag: [0.4, 1.2],
  size: [0.007, 0.018],
  collision: { response: 'bounce', restitution: 0.4, friction: 0.25 },
  subEmitters: [
    { on: 'death', layer: 'splinters', count: [3, 5], chance: 0.12, inherit: { velocity: 0.4 } },
  ],
  look: {
    type: 'streak',
    exposure: 0.045,
    blend: 'additive',
    colourOverLife: [
      [0, [2, 1.8, 1.3]],
      [0.35, [2, 1.1, 0.3]],
      [1, [1.4, 0.25, 0.03]],
    ],
    alphaOverLife: [
      [0.7, 1],
      [1, 0],
    ],
  },
  layers: {
    splinters: {
      lifetime: [0.08, 0.2],
      speed: [1, 2.5],
      spread: 180,
      size: 0.007,
      colour: [2, 1.4, 0.6],
      look: {
        type: 'streak',
        exposure: 0.04,
        blend: 'additive',
        alphaOverLife: [
          [0.4, 1],
          [1, 0],
        ],
      },
    },
    flare: {
      rate: 40,
      lifetime: [0.05, 0.12],
      offset: [0, 0.6, 0],
      size: [0.5, 1.1],
      angle: [0, 90],
      colour: '#ffc88296',
      look: {
        texture: 'star',
        blend: 'additive',
        alphaOverLife: [
          [0, 1],
          [1, 0],
        ],
      },
    },
  },
}
