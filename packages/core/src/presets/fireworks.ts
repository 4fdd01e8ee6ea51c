import type { Effect } from '../effect/effect'

/** Rockets that climb about 6 m, at the scale of a garden, and burst in many colours. */
export const fireworksPreset: Effect = {
  rate: 1.3,
  bursts: [{ time: 0, count: 1 }],
  lifetime: [0.9, 1.15],
  shape: { type: 'line', length: 3 },
  speed: [8.5, 10.5],
  spread: 11,
  gravity: [0, -7, 0],
  size: 0.05,
  colour: [
    [1, 0.15, 0.2],
    [0.15, 0.5, 1],
  ],
  subEmitters: [
    { on: 'death', layer: 'stars', count: [130, 170], inherit: { colour: true, velocity: 0.15 } },
    { on: 'death', layer: 'glitter', count: 90 },
    { on: 'death', layer: 'flash', count: 1, inherit: { colour: true } },
  ],
  look: {
    type: 'ribbon',
    texture: 'disc',
    duration: 0.3,
    blend: 'additive',
    colourOverLife: [[0, [3, 1.6, 0.6]]],
  },
  layers: {
    golden: {
      rate: 0.9,
      lifetime: [0.8, 1.1],
      shape: { type: 'line', length: 5 },
      speed: [8, 10],
      spread: 11,
      gravity: [0, -7, 0],
      size: 0.05,
      colour: [
        [1, 0.6, 0.1],
        [0.2, 1, 0.35],
      ],
      subEmitters: [
        {
          on: 'death',
          layer: 'stars',
          count: [90, 120],
          inherit: { colour: true, velocity: 0.15 },
        },
        { on: 'death', layer: 'flash', count: 1, inherit: { colour: true } },
      ],
      look: { type: 'ribbon', texture: 'disc', duration: 0.3, blend: 'additive' },
    },
    stars: {
      lifetime: [1.2, 1.7],
      speed: [5.6, 6.6],
      spread: 180,
      gravity: [0, -1.3, 0],
      drag: 2,
      size: 0.055,
      look: {
        type: 'ribbon',
        texture: 'disc',
        duration: 0.55,
        blend: 'additive',
        colourOverLife: [
          [0, [2, 2, 2]],
          [0.25, [1.5, 1.5, 1.5]],
          [1, '#ffffff'],
        ],
        alphaOverLife: [
          [0.55, 1],
          [1, 0],
        ],
      },
    },
    glitter: {
      lifetime: [1.2, 2.2],
      speed: [2, 6],
      spread: 180,
      gravity: [0, -1.1, 0],
      drag: 2.2,
      size: [0.1, 0.22],
      colour: [3, 2, 0.8],
      look: {
        texture: 'star',
        blend: 'additive',
        alphaOverLife: [
          [0, 0.3],
          [0.4, 0.3],
          [0.47, 1],
          [0.54, 0.1],
          [0.62, 1],
          [0.7, 0.1],
          [0.78, 0.9],
          [0.86, 0.1],
          [0.93, 0.6],
          [1, 0],
        ],
      },
    },
    flash: {
      lifetime: 0.45,
      size: 5,
      look: {
        blend: 'additive',
        alphaOverLife: [
          [0, 0.6],
          [0.25, 0.2],
          [1, 0],
        ],
      },
    },
  },
}
