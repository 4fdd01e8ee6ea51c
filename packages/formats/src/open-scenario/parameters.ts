import { MizzleError } from 'mizzle'
import { evaluate } from './expression'
import { oneOfMany } from './names'
import { childOf, type Element } from './xml'

/** How many parameters may stand between an attribute and its value. A cycle passes it. */
const LONGEST_CHAIN = 16
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/

/** The parameters that one element declares. Each is resolved when first used, and once. */
type Declared = Map<string, (field: string, depth: number) => string>
/** What is in sight of an element, the nearest first. */
export type Scope = readonly Declared[]

/** A parameter's text, with the scope in which any `$name` in that text is looked up. */
export interface Assignment {
  text: string
  scope: Scope
}

/** An XML Schema double, or NaN. */
export function toNumber(text: string): number {
  if (/^inf(inity)?$/i.test(text)) return Number.POSITIVE_INFINITY
  return NUMBER.test(text) ? Number(text) : Number.NaN
}

/** Replaces a `$parameter` or an `${expression}` by its value. Other text is kept. */
export function resolve({ text, scope }: Assignment, field: string, depth = 0): string {
  if (!text.startsWith('$')) return text
  if (depth > LONGEST_CHAIN) {
    throw new MizzleError(field, text, `a value within ${LONGEST_CHAIN} parameters, with no cycle`)
  }
  const lookUp = (name: string): string => {
    const value = scope.find((declared) => declared.has(name))?.get(name)
    if (value) return value(field, depth + 1)
    const known = oneOfMany(
      scope.flatMap((declared) => [...declared.keys()]),
      name,
    )
    throw new MizzleError(field, `$${name}`, `a declared parameter: ${known}`)
  }
  if (!text.startsWith('${') || !text.endsWith('}')) return lookUp(text.slice(1))
  const value = evaluate(text.slice(2, -1), (name) => toNumber(lookUp(name)))
  if (Number.isNaN(value)) throw new MizzleError(field, text, 'arithmetic that gives a number')
  return String(value)
}

/** The name that a declaration or assignment gives. Files of version 1.0 may put `$` before it. */
export function parameterName(element: Element, attribute: string): string {
  return (element.attributes.get(attribute) ?? '').replace(/^\$/, '').slice(0, 256)
}

/** What the element and its ancestors declare, the nearest winning, and `assigned` over all. */
export function scopeOf(
  element: Element | undefined,
  assigned: ReadonlyMap<string, Assignment>,
): Scope {
  if (!element) return []
  const outer = scopeOf(element.parent, assigned)
  const declarations = childOf(element, 'ParameterDeclarations')?.children ?? []
  if (declarations.length === 0) return outer
  const declared: Declared = new Map()
  const scope = [declared, ...outer]
  for (const declaration of declarations) {
    const name = parameterName(declaration, 'name')
    const text = declaration.attributes.get('value') ?? ''
    // `name="Rain" value="$Rain"` hands down the outer one.
    const source = assigned.get(name) ?? { text, scope: text === `$${name}` ? outer : scope }
    let value: string | undefined
    declared.set(name, (field, depth) => {
      value ??= resolve(source, field, depth)
      return value
    })
  }
  return scope
}
