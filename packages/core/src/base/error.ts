import { hostName } from './hosts'

const LONGEST_QUOTE = 80

function describe(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LONGEST_QUOTE))
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return `${value.byteLength} bytes`
  const host = hostName(value)
  if (host) return host
  if (depth > 1) return '…'
  if (Array.isArray(value)) {
    if (value.length > 6) return `a list of ${value.length}`
    return `[${value.map((item) => describe(item, depth + 1)).join(', ')}]`
  }
  const entries = Object.entries(value).slice(0, 4)
  const shown = entries.map(([key, item]) => `${key.slice(0, 20)}: ${describe(item, depth + 1)}`)
  return `{${shown.join(', ')}}`
}

function messageOf(field: string, value: unknown, allowed: string): string {
  // Where a key is at fault, the value is the key itself, and not what was written after it.
  if (typeof value === 'string' && field.endsWith(`.${value}`)) {
    return `${field} is refused: ${describe(value)} must be ${allowed}`
  }
  return `${field} is ${value === undefined ? 'missing' : describe(value)}, but must be ${allowed}`
}

/** The one error that Mizzle throws for bad input. The call that threw it changed nothing. */
export class MizzleError extends Error {
  override readonly name = 'MizzleError'
  /** The path of the bad value, such as `effect.shape.size[1]`. */
  readonly field: string
  /** The value that was refused. */
  readonly value: unknown
  /** What the field takes, in words that follow "must be". */
  readonly allowed: string

  constructor(field: string, value: unknown, allowed: string) {
    super(messageOf(field, value, allowed))
    this.field = field
    this.value = value
    this.allowed = allowed
  }
}
