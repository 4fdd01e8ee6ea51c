import * as v from 'valibot'
import { MizzleError } from '../error'
import type { Schema } from './fields'

const DEEPEST_NESTING = 16
/** A longer list of numbers is bulk data, and its reader checks each item. */
const LONGEST_SEARCHED = 1024

/** Schemas skip keys such as `__proto__` in silence, and a cycle would never end: refuse both. */
function checkStructure(value: unknown, field: string, depth: number): void {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return
  if (depth > DEEPEST_NESTING) {
    throw new MizzleError(field, value, `nested at most ${DEEPEST_NESTING} deep`)
  }
  if (Array.isArray(value)) {
    if (value.length > LONGEST_SEARCHED && typeof value[0] !== 'object') return
    value.forEach((item, i) => {
      if (typeof item === 'object') checkStructure(item, `${field}[${i}]`, depth + 1)
    })
    return
  }
  for (const [key, item] of Object.entries(value)) {
    if (key in Object.prototype || key === 'prototype') {
      throw new MizzleError(`${field}.${key}`, key, 'a key that JavaScript does not reserve')
    }
    checkStructure(item, `${field}.${key}`, depth + 1)
  }
}

/** Checks `value` and returns it resolved, or throws a `MizzleError` whose path starts at `field`. */
export function parse<In, Out>(schema: Schema<In, Out>, value: unknown, field: string): Out {
  checkStructure(value, field, 0)
  if (Array.isArray(value) && 'entries' in schema) throw new MizzleError(field, value, 'an object')
  const result = v.safeParse(schema, value, { abortPipeEarly: true })
  if (result.success) return result.output
  // A misspelt key also leaves the right one missing; the misspelling is the cause.
  const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0]
  const steps = (issue.path ?? []).map(({ key }) =>
    typeof key === 'number' ? `[${key}]` : `.${String(key).slice(0, 64)}`,
  )
  throw new MizzleError(field + steps.join(''), issue.input, issue.message)
}
