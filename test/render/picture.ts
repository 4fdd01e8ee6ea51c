import { expect } from 'vitest'

const SIDE = 64

/** A frame from the page. Places are in pixels from the centre, with y up, as in the world. */
export function toPicture({ pixels, ...facts }) {
  const bytes = Buffer.from(pixels, 'base64')
  const lit = []
  for (let i = 0; i < SIDE * SIDE; i++) {
    const value = Math.max(...bytes.subarray(i * 4, i * 4 + 3)) / 255
    if (value > 0) lit.push({ x: (i % SIDE) - 31.5, y: Math.floor(i / SIDE) - 31.5, value })
  }
  const total = lit.reduce((sum, { value }) => sum + value, 0)
  const mean = (axis) => lit.reduce((sum, pixel) => sum + pixel[axis] * pixel.value, 0) / total
  const extent = (axis) => {
    const places = lit.filter(({ value }) => value > 0.25).map((pixel) => pixel[axis])
    return Math.max(...places) - Math.min(...places) + 1
  }
  return {
    ...facts,
    bytes,
    /** Light in all, in full pixels. */
    total,
    centre: [mean('x'), mean('y')],
    /** Width and height of what is over a quarter bright. */
    size: [extent('x'), extent('y')],
    /** The pixel whose lower left corner is here. */
    at(x, y) {
      const start = ((y + SIDE / 2) * SIDE + x + SIDE / 2) * 4
      return [...bytes.subarray(start, start + 3)]
    },
  }
}

/** Numbers, or lists of them, agree to within `tolerance`. */
export function expectNear(actual, expected, tolerance = 2) {
  const wanted = [expected].flat()
  const rounded = [actual]
    .flat()
    .map((value, i) => (Math.abs(value - wanted[i]) <= tolerance ? wanted[i] : value))
  expect(rounded).toEqual(wanted)
}

/** The greatest difference between two pictures in any channel. */
export function difference(a, b) {
  return a.bytes.reduce((most, value, i) => Math.max(most, Math.abs(value - b.bytes[i])), 0)
}
