import { deflateSync, Inflate } from 'fflate'
import { MizzleError } from 'mizzle'

// A save is a header of five little-endian 32-bit words, and then its body as raw DEFLATE.
const MAGIC = 0
const VERSION = 4
/** Bytes of the whole save. */
const LENGTH = 8
/** The CRC-32 of all that follows it. */
const CHECKSUM = 12
/** Bytes of the body once it is inflated. */
const BODY_LENGTH = 16
const HEADER = 20

/** "MZLW". */
const SIGNATURE = 0x574c_5a4d
const CURRENT_VERSION = 1
/** The most bytes of a save, and of its inflated body. */
const LARGEST_SAVE = 16 * 2 ** 20
const LARGEST_BODY = 64 * 2 ** 20

function crc32(bytes: Uint8Array): number {
  let crc = -1
  for (let i = 0; i < bytes.length; i++) {
    crc ^= bytes[i]
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb8_8320 & -(crc & 1))
  }
  return ~crc >>> 0
}

export function checkLimit(field: string, count: number, most: number): void {
  if (count > most) throw new MizzleError(field, count, `at most ${most}`)
}

/** Compresses a body, and puts the header before it. */
export function pack(body: Uint8Array): Uint8Array<ArrayBuffer> {
  checkLimit('save.inflatedLength', body.length, LARGEST_BODY)
  const deflated = deflateSync(body, { level: 4 })
  const save = new Uint8Array(HEADER + deflated.length)
  checkLimit('save.length', save.length, LARGEST_SAVE)
  save.set(deflated, HEADER)
  const header = new DataView(save.buffer)
  header.setUint32(MAGIC, SIGNATURE, true)
  header.setUint32(VERSION, CURRENT_VERSION, true)
  header.setUint32(LENGTH, save.length, true)
  header.setUint32(BODY_LENGTH, body.length, true)
  header.setUint32(CHECKSUM, crc32(save.subarray(BODY_LENGTH)), true)
  return save
}

function bytesOf(save: unknown): Uint8Array {
  if (ArrayBuffer.isView(save)) return new Uint8Array(save.buffer, save.byteOffset, save.byteLength)
  // Not `instanceof`, which fails for a buffer from another frame.
  const isBuffer = Object.prototype.toString.call(save) === '[object ArrayBuffer]'
  if (isBuffer) return new Uint8Array(save as ArrayBuffer)
  throw new MizzleError(
    'save',
    save,
    'the bytes from saveWeather, as a Uint8Array or an ArrayBuffer',
  )
}

/** Checks that a save is whole, and returns its body. */
export function unpack(given: unknown): Uint8Array {
  const save = bytesOf(given)
  checkLimit('save.length', save.length, LARGEST_SAVE)
  const header = new DataView(save.buffer, save.byteOffset, save.length)
  const word = (at: number): number => header.getUint32(at, true)
  if (save.length < HEADER || word(MAGIC) !== SIGNATURE) {
    const allowed = `the bytes from saveWeather, which start with "MZLW" and are over ${HEADER} long`
    throw new MizzleError('save', save, allowed)
  }
  if (word(VERSION) !== CURRENT_VERSION) {
    const cause = word(VERSION) > CURRENT_VERSION ? 'needs a newer Mizzle' : 'is damaged'
    throw new MizzleError('save.version', word(VERSION), `${CURRENT_VERSION}: this save ${cause}`)
  }
  if (word(LENGTH) !== save.length) {
    const isCut = word(LENGTH) > save.length && word(LENGTH) <= LARGEST_SAVE
    const cause = isCut ? 'has been cut short' : 'is damaged, as when it is stored as text'
    throw new MizzleError('save.length', save.length, `${word(LENGTH)}: this save ${cause}`)
  }
  const checksum = crc32(save.subarray(BODY_LENGTH))
  if (checksum !== word(CHECKSUM)) {
    throw new MizzleError('save.checksum', checksum, `${word(CHECKSUM)}: this save is damaged`)
  }
  checkLimit('save.inflatedLength', word(BODY_LENGTH), LARGEST_BODY)
  return inflate(save.subarray(HEADER), word(BODY_LENGTH))
}

/** Given all its input at once, the inflater would work through a bomb before it could be stopped. */
const INFLATED_AT_ONCE = 8192

function inflate(deflated: Uint8Array, length: number): Uint8Array {
  const body = new Uint8Array(length)
  let filled = 0
  const inflater = new Inflate((chunk) => {
    // This throws if the body is longer than the header says.
    body.set(chunk, filled)
    filled += chunk.length
  })
  try {
    for (let at = 0; at < deflated.length; at += INFLATED_AT_ONCE) {
      const end = at + INFLATED_AT_ONCE
      inflater.push(deflated.subarray(at, end), end >= deflated.length)
    }
  } catch {
    filled = -1
  }
  if (filled === length) return body
  throw new MizzleError('save.body', deflated, `DEFLATE data that holds ${length} bytes`)
}
