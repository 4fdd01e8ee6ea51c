/** Hot code passes numbers in these, because V8 would box a fractional argument. */
export type Vector = number[]

/** Three or more zeros, in an array that holds doubles from the start and so never changes its kind. */
export function vector(length = 3): Vector {
  const values: Vector = [0.5, 0.5, 0.5]
  values[0] = values[1] = values[2] = 0
  while (values.length < length) values.push(0)
  return values
}

export function copy(out: Vector, from: Vector): void {
  out[0] = from[0]
  out[1] = from[1]
  out[2] = from[2]
}

/** For any other list. If `copy` saw those too, V8 would turn each `Vector` it reads into boxed numbers. */
export function copyList(out: Vector, from: Readonly<ArrayLike<number>>): void {
  for (let k = 0; k < 3; k++) out[k] = from[k]
}

export function add(out: Vector, offset: Vector): void {
  for (let k = 0; k < 3; k++) out[k] += offset[k]
}

/** Moves a box that is given as its least and then its greatest corner. */
export function shiftBox(box: Vector, offset: Vector): void {
  for (let k = 0; k < 6; k++) box[k] += offset[k % 3]
}

export function distance(a: Vector, b: Vector): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2)
}

/** Scales the vector at `v[at]` to length 1. One of no length becomes up. */
export function normalise(v: Vector, at = 0): void {
  const length = Math.sqrt(v[at] * v[at] + v[at + 1] * v[at + 1] + v[at + 2] * v[at + 2])
  const scale = length > 0 ? 1 / length : 0
  v[at] *= scale
  v[at + 1] = length > 0 ? v[at + 1] * scale : 1
  v[at + 2] *= scale
}

/** Writes two unit vectors, square to each other and to the unit vector `n`, into six places. */
export function tangents(out: Vector, n: Vector): void {
  const isSteep = Math.abs(n[1]) > 0.9
  out[0] = isSteep ? n[1] : n[2]
  out[1] = isSteep ? -n[0] : 0
  out[2] = isSteep ? 0 : -n[0]
  normalise(out)
  out[3] = n[1] * out[2] - n[2] * out[1]
  out[4] = n[2] * out[0] - n[0] * out[2]
  out[5] = n[0] * out[1] - n[1] * out[0]
}

/** Whether two boxes touch. Each is given as its least and then its greatest corner. */
export function overlap(a: Vector, b: Vector): boolean {
  return (
    a[1] <= b[4] && a[4] >= b[1] && a[0] <= b[3] && a[3] >= b[0] && a[2] <= b[5] && a[5] >= b[2]
  )
}
