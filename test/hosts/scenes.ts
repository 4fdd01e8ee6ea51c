const spray = (look, layer) => [
  {
    rate: 40,
    speed: [20, 60],
    spread: 180,
    size: [3, 9],
    colour: ['#ff8833', '#3399ffaa'],
    ...layer,
    look,
  },
  [48, 48, 0],
]
export const EVERY_LOOK = {
  steps: 20,
  emitters: [
    spray({ texture: 'quadrants' }),
    spray({ texture: 'grey' }),
    spray({ type: 'point' }, { size: [2, 5] }),
    spray({ type: 'streak', blend: 'additive', exposure: 0.1 }, { size: 1.5 }),
    spray({ type: 'ribbon' }, { rate: 8, size: 3, gravity: [0, 80, 0] }),
  ],
}
const EYE = { position: [0, 1.6, 5], target: [0, 1.2, 0] }
export const STORM = { eye: EYE, weather: { rain: 20, snow: 2, visibility: 200 }, steps: 3 }

/** For a scene's `emitters`: one square particle that stays where it is put. */
export const square = (position, { look, ...layer } = {}, instance = {}) => [
  { bursts: [{ count: 1 }], size: 20, ...layer, look: { texture: 'square', ...look } },
  position,
  instance,
]
