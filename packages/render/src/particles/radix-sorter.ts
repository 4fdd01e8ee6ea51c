const WIDE_DIGIT_BITS = 11
const NARROW_DIGIT_BITS = 8

/** A stable sort of row numbers by 32-bit float keys, greatest first, in time linear in the rows. */
export class RadixSorter {
  /** One key for each row. Fill it before each `sort`, which overwrites it. */
  keys = new Float32Array(0)
  /** The rows, in order. */
  order = new Int32Array(0)
  #bits = new Int32Array(0)
  #spare = new Int32Array(0)
  #count = 0
  readonly #starts = new Int32Array(1 << WIDE_DIGIT_BITS)

  /** Starts again with rows 0 to `count` − 1. */
  begin(count: number): void {
    if (this.keys.length < count) {
      this.keys = new Float32Array(count * 2)
      this.#bits = new Int32Array(this.keys.buffer)
      this.order = new Int32Array(count * 2)
      this.#spare = new Int32Array(count * 2)
    }
    this.#count = count
    for (let row = 0; row < count; row++) this.order[row] = row
  }

  /** Rows with equal keys keep their order, so sort by the key that matters least first. */
  sort(): void {
    const bits = this.#bits
    const count = this.#count
    let differing = 0
    for (let row = 0; row < count; row++) {
      // As unsigned integers these run opposite to the floats, negative ones included.
      bits[row] ^= ~(bits[row] >> 31) & 0x7fffffff
      differing |= bits[row] ^ bits[0]
    }
    const digitBits = count > this.#starts.length ? WIDE_DIGIT_BITS : NARROW_DIGIT_BITS
    const mask = (1 << digitBits) - 1
    for (let shift = 0; shift < 32; shift += digitBits) {
      if ((differing >>> shift) & mask) this.#sortByDigit(shift, mask)
    }
  }

  #sortByDigit(shift: number, mask: number): void {
    const bits = this.#bits
    const count = this.#count
    const starts = this.#starts.fill(0, 0, mask + 1)
    const from = this.order
    const to = this.#spare
    for (let row = 0; row < count; row++) starts[(bits[row] >>> shift) & mask]++
    for (let digit = 0, total = 0; digit <= mask; digit++) {
      const rows = starts[digit]
      starts[digit] = total
      total += rows
    }
    for (let i = 0; i < count; i++) {
      const row = from[i]
      to[starts[(bits[row] >>> shift) & mask]++] = row
    }
    this.order = to
    this.#spare = from
  }
}
