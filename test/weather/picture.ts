export const SIDE = 96
const MIDDLE = SIDE / 2

/** A frame from the page, in grey from 0 to 255. Places are pixels from the centre, with y up. */
export function toPicture(pixels) {
  const bytes = Buffer.from(pixels, 'base64')
  const rgb = (x, y) => {
    const start = ((y + MIDDLE) * SIDE + x + MIDDLE) * 4
    return [...bytes.subarray(start, start + 3)]
  }
  const at = (x, y) => rgb(x, y)[1]
  return { rgb, at, mean: (where = undefined) => meanOf(at, where) }
}

/** The mean of a value over the pixels that pass `where`, a few in from the edge. */
export function meanOf(value, where = (_x, _y) => true) {
  let sum = 0
  let count = 0
  for (let y = 3 - MIDDLE; y < MIDDLE - 3; y++) {
    for (let x = 3 - MIDDLE; x < MIDDLE - 3; x++) {
      if (!where(x, y)) continue
      sum += value(x, y)
      count++
    }
  }
  return sum / count
}

/** How far two pictures differ, with the second moved back by some pixels. */
export function difference(a, b, [right, up] = [0, 0]) {
  return meanOf((x, y) => Math.abs(a.at(x, y) - b.at(x + right, y + up)))
}

/** Over 1 where marks are taller than they are wide. */
export function uprightness(picture) {
  return difference(picture, picture, [1, 0]) / difference(picture, picture, [0, 1])
}
