import type { Field, FieldOf } from '../schema/field'
import type { Json, Path } from '../work/json'

/** What every control takes. Its value comes from a draft, so may be anything. */
export interface ControlProps<K extends Field['kind'] = Field['kind']> {
  field: FieldOf<K>
  value: Json
  path: Path
  /** Its name for a screen reader. */
  label: string
  /** `edited` is the path of the innermost value that changed. */
  onChange(value: Json, edited: Path): void
}
