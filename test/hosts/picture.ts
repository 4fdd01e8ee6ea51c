export const SIDE = 96

/** A frame from the page. Places are in pixels from the top left. */
export function toPicture({ pixels, ...facts }) {
  const bytes = Buffer.from(pixels, 'base64')
  const at = (x, y) => {
    const start = ((SIDE - 1 - y) * SIDE + x) * 4
    return [...bytes.subarray(start, start + 3)]
  }
  const lit = []
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) if (Math.max(...at(x, y)) > 60) lit.push([x, y])
  }
  const span = (axis) => lit.map((place) => place[axis])
  const [left, top] = [Math.min(...span(0)), Math.min(...span(1))]
  return {
    ...facts,
    bytes,
    at,
    /** The pixels that are over about a quarter bright. */
    lit,
    /** Left, top, width and height of those. */
    box: [left, top, Math.max(...span(0)) + 1 - left, Math.max(...span(1)) + 1 - top],
  }
}

/** How many pixels differ by more than `tolerance` in some colour. */
export function countDifferences(a, b, tolerance = 3) {
  let count = 0
  for (let at = 0; at < a.bytes.length; at += 4) {
    if ([0, 1, 2].some((i) => Math.abs(a.bytes[at + i] - b.bytes[at + i]) > tolerance)) count++
  }
  return count
}
