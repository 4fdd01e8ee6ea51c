/** An array of at least `length` that starts with the same values: this one, if it is long enough. */
export function grown<T extends Int32Array | Float32Array>(array: T, length: number): T {
  if (array.length >= length) return array
  const longer = new (array.constructor as new (length: number) => T)(Math.max(16, 2 * length))
  longer.set(array)
  return longer
}

/** An empty list, which every list of rows may share until it first grows. */
export const NO_ROWS: Int32Array = /* @__PURE__ */ new Int32Array(0)

/** Where `row` is in the first `count` entries of a sorted list, or −1. */
export function findRow(rows: Int32Array, count: number, row: number): number {
  let low = 0
  let high = count
  while (low < high) {
    const middle = (low + high) >> 1
    if (rows[middle] < row) low = middle + 1
    else high = middle
  }
  return low < count && rows[low] === row ? low : -1
}

/** Whether a value is a list of exactly `length` finite numbers. */
export function isFiniteList(list: unknown, length: number): list is ArrayLike<number> {
  const numbers = list as ArrayLike<number> | undefined
  if (numbers?.length !== length) return false
  for (let i = 0; i < length; i++) if (!Number.isFinite(numbers[i])) return false
  return true
}
