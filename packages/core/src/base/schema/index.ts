export { decodeText, type TextInput } from './decode-text'
export {
  anything,
  boolean,
  check,
  choice,
  colour,
  direction,
  either,
  type Input,
  integer,
  list,
  map,
  name,
  number,
  type Output,
  object,
  optional,
  range,
  record,
  type Schema,
  string,
  tuple,
  variant,
  vec3,
} from './fields'
export { parse } from './parse'
export { oneOf } from './suggest'
