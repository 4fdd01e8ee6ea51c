export { readPoint } from '../forms/point'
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
  rgb,
  type Schema,
  string,
  tuple,
  variant,
  vec3,
} from './fields'
export { parse } from './parse'
export { oneOf } from './suggest'
