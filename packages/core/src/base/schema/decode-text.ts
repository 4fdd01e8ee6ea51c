import { MizzleError } from '../error'

/** The contents of a text file: decoded already, or its bytes in UTF-8 or UTF-16. */
export type TextInput = string | ArrayBuffer | ArrayBufferView

/** Without a byte-order mark, UTF-16 shows as a zero byte in the first character, which is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be'
  return 'utf-8'
}

/** Reads text or bytes, of at most `limit` characters or bytes, and drops a byte-order mark. */
export function decodeText(input: TextInput, field: string, limit: number): string {
  const isText = typeof input === 'string'
  if (!isText && !ArrayBuffer.isView(input) && !(input instanceof ArrayBuffer)) {
    throw new MizzleError(field, input, 'text, or the bytes of a text file')
  }
  const length = isText ? input.length : input.byteLength
  if (length > limit) throw new MizzleError(`${field}.length`, length, `at most ${limit}`)
  if (isText) return input.replace(/^\uFEFF/, '')
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input)
  return new TextDecoder(encodingOf(bytes)).decode(bytes)
}
