import { grown, NO_ROWS } from '../base/lists'
import type { Contacts } from './batch'

const NO_VALUES: Float32Array = /* @__PURE__ */ new Float32Array(0)
const FLOAT_KEYS = [
  'x',
  'y',
  'z',
  'normalX',
  'normalY',
  'normalZ',
  'velocityX',
  'velocityY',
  'velocityZ',
  'speed',
  'ago',
] as const

export class ContactList implements Contacts {
  count = 0
  x = NO_VALUES
  y = NO_VALUES
  z = NO_VALUES
  normalX = NO_VALUES
  normalY = NO_VALUES
  normalZ = NO_VALUES
  velocityX = NO_VALUES
  velocityY = NO_VALUES
  velocityZ = NO_VALUES
  speed = NO_VALUES
  ago = NO_VALUES
  collider = NO_ROWS
  row = NO_ROWS

  /** Returns the index of a new entry. */
  add(): number {
    if (this.count === this.row.length) {
      for (const key of FLOAT_KEYS) this[key] = grown(this[key], this.count + 1)
      this.collider = grown(this.collider, this.count + 1)
      this.row = grown(this.row, this.count + 1)
    }
    return this.count++
  }
}
