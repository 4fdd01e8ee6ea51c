import { grown, NO_ROWS } from '../base/lists'
import type { Contacts } from './batch'

const NO_VALUES: Float32Array = /* @__PURE__ */ new Float32Array(0)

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
      const columns = this as unknown as Record<string, Float32Array>
      for (const key in columns)
        if (key !== 'count') columns[key] = grown(columns[key], this.count + 1)
    }
    return this.count++
  }
}
