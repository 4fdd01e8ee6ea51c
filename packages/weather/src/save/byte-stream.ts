import { MizzleError } from 'mizzle'

// Whole numbers are zigzag varints: seven bits a byte, lowest first, with the sign in the lowest bit.
/** Seven bytes hold any number within ±2^48. */
const LONGEST_VARINT = 7

/** Appends to a list of bytes that grows. */
export class ByteWriter {
  private data = new Uint8Array(1 << 16)
  private length = 0

  get written(): Uint8Array {
    return this.data.subarray(0, this.length)
  }

  integer(value: number): void {
    this.reserve(LONGEST_VARINT + 1)
    let rest = value < 0 ? -2 * value - 1 : 2 * value
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.data[this.length++] = 128 + (rest % 128)
    this.data[this.length++] = rest
  }

  bytes(bytes: Uint8Array): void {
    this.reserve(bytes.length)
    this.data.set(bytes, this.length)
    this.length += bytes.length
  }

  private reserve(count: number): void {
    if (this.length + count <= this.data.length) return
    const grown = new Uint8Array(2 * (this.length + count))
    grown.set(this.data)
    this.data = grown
  }
}

/** Reads what a `ByteWriter` wrote. It throws for a number out of range, and at the end of the bytes. */
export class ByteReader {
  private at = 0

  constructor(private readonly data: Uint8Array) {}

  /** Reads a number, and adds it to `base`. The sum must be from `min` to `max`. */
  integer(field: string, min: number, max: number, base = 0): number {
    let zigzag = 0
    for (let count = 0, scale = 1; count < LONGEST_VARINT; count++, scale *= 128) {
      if (this.at === this.data.length) break
      const byte = this.data[this.at++]
      zigzag += (byte & 127) * scale
      if (byte >= 128) continue
      const value = base + (zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2)
      if (value >= min && value <= max) return value
      throw new MizzleError(field, value, `a whole number from ${min} to ${max}`)
    }
    throw new MizzleError(field, undefined, `a whole number from ${min} to ${max}`)
  }

  bytes(field: string, count: number): Uint8Array {
    const bytes = this.data.subarray(this.at, this.at + count)
    if (bytes.length < count) throw new MizzleError(field, bytes, `${count} bytes`)
    this.at += count
    return bytes
  }

  end(field: string): void {
    if (this.at < this.data.length) throw new MizzleError(field, this.data, `${this.at} bytes`)
  }
}
