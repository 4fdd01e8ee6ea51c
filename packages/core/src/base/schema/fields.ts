import * as v from 'valibot'
import { plainColour, plainRgb } from '../forms/colour'
import { plainPoint } from '../forms/point'
import { plainTurn } from '../forms/turn'
import { loose } from './plain'
import { oneOf } from './suggest'

/** Checks a value of type `In` and resolves it, with defaults filled in, to an `Out`. */
export type Schema<In, Out = In> = v.GenericSchema<In, Out>
/** A schema for a key that may be left out. */
export type Optional<In, Out> = Schema<In | undefined, Out> & { readonly type: 'optional' }
/** What a user may write for a schema. */
export type Input<S> = S extends Schema<infer In, infer _> ? In : never
/** What a schema resolves to. */
export type Output<S> = S extends Schema<infer _, infer Out> ? Out : never

/** x, y, z. Y is up, north is −Z, east is +X. */
export type Vec3 = readonly [number, number, number]
/** A number that may vary: `n`, or `[min, max]` for a uniform random value. */
export type Range = number | readonly [number, number]
/** sRGB, as `'#rrggbb'`, `'#rrggbbaa'` or `[r, g, b, a?]` with 1 as full. */
export type ColourValue = string | Vec3 | Rgba
/** sRGB red, green, blue and straight alpha, with 1 as full. */
export type Rgba = readonly [number, number, number, number]

/** Bounds of a number. Left out, they are ±1e9. */
export interface Bounds {
  min?: number
  max?: number
  unit?: string
}

export type Entries = Record<string, Schema<unknown>>
type OptionalKeys<E> = { [K in keyof E]: E[K] extends { type: 'optional' } ? K : never }[keyof E]
type Flat<T> = { [K in keyof T]: T[K] } & {}
export type ObjectInput<E> = Flat<
  { [K in keyof E as Exclude<K, OptionalKeys<E>>]: Input<E[K]> } & {
    [K in keyof E as Extract<K, OptionalKeys<E>>]?: Input<E[K]>
  }
>
export type ObjectOutput<E> = { readonly [K in keyof E]: Output<E[K]> } & {}
/** A schema for an object with known keys. */
export type ObjectSchema<E> = Schema<ObjectInput<E>, ObjectOutput<E>> & { readonly entries: E }

export const LARGEST = 1e9

function words({ min = -LARGEST, max = LARGEST, unit }: Bounds): string {
  return `from ${min} to ${max}${unit ? ` (${unit})` : ''}`
}

function bounded(bounds: Bounds, message: string): Schema<number> {
  const { min = -LARGEST, max = LARGEST, unit } = bounds
  return v.pipe(
    v.number(message),
    v.minValue(min, message),
    v.maxValue(max, message),
    v.metadata(unit ? { unit } : {}),
  )
}

/** A finite number within bounds. */
export function number(bounds: Bounds = {}): Schema<number> {
  return bounded(bounds, `a number ${words(bounds)}`)
}

/** A whole number within bounds. */
export function integer(bounds: Bounds = {}): Schema<number> {
  const message = `a whole number ${words(bounds)}`
  return v.pipe(bounded(bounds, message), v.integer(message))
}

/** `n` or `[min, max]`, resolved to `[min, max]`. */
export function range(bounds: Bounds = {}): Schema<Range, readonly [number, number]> {
  const message = `a number or [min, max], ${words(bounds)}`
  const end = bounded(bounds, message)
  const pair = v.pipe(
    tuple([end, end], message),
    v.check(([min, max]) => min <= max, '[min, max], with min no more than max'),
  )
  return v.pipe(
    either([end, pair], message),
    v.metadata({ control: 'range' }),
    v.transform((value) => (typeof value === 'number' ? ([value, value] as const) : value)),
  )
}

/** A list with one schema for each place. */
export function tuple<const T extends readonly Schema<unknown>[]>(
  items: T,
  allowed: string,
): Schema<{ readonly [K in keyof T]: Input<T[K]> }, { readonly [K in keyof T]: Output<T[K]> }> {
  return v.strictTuple(items, allowed) as never
}

/** `[x, y, z]`, or any other `PointLike`. */
export function vec3(bounds: Bounds = {}): Schema<Vec3> {
  const part = number(bounds)
  const allowed = `[x, y, z] or { x, y, z }, each ${words(bounds)}`
  return loose(tuple([part, part, part], allowed), plainPoint)
}

/** Degrees about X, Y and Z, or any other `RotationLike`. */
export function rotation(): Schema<Vec3> {
  const part = number({ unit: '°' })
  const allowed = '[x, y, z] in degrees, a quaternion that is not zero, or a three.js Euler'
  return loose(tuple([part, part, part], allowed), plainTurn)
}

/** `[x, y, z]` of any length but zero, resolved to length 1. */
export function direction(): Schema<Vec3> {
  return v.pipe(
    vec3(),
    v.check((value) => Math.hypot(...value) > 0, 'a direction that is not zero'),
    v.transform(([x, y, z]): Vec3 => {
      const length = Math.hypot(x, y, z)
      return [x / length, y / length, z / length]
    }),
  )
}

function toRgba(value: ColourValue): Rgba {
  if (typeof value !== 'string') return [value[0], value[1], value[2], value[3] ?? 1]
  const byte = (at: number): number => Number.parseInt(value.slice(at, at + 2) || 'ff', 16) / 255
  return [byte(1), byte(3), byte(5), byte(7)]
}

/** Any `ColourLike`, resolved to `[r, g, b, a]`. Channels may pass 1, to glow. */
export function colour(): Schema<ColourValue, Rgba> {
  const message = `'#rgb', '#rrggbb', '#rrggbbaa', 0xrrggbb, a Color or [r, g, b, a?], with r, g, b from 0 to 64, a from 0 to 1`
  const channel = bounded({ min: 0, max: 64 }, message)
  const alpha = bounded({ min: 0, max: 1 }, message)
  const forms = [
    string(/^#[0-9a-fA-F]{6}([0-9a-fA-F]{2})?$/, message),
    tuple([channel, channel, channel], message),
    tuple([channel, channel, channel, alpha], message),
  ]
  const anyForm = loose(either(forms, message), plainColour)
  return v.pipe(anyForm, v.metadata({ control: 'colour' }), v.transform(toRgba))
}

/** A colour with no alpha. A list is taken to be in `space`, and any other form is converted to it. */
export function rgb(space: 'linear' | 'srgb'): Schema<Vec3> {
  const part = number({ min: 0, max: 1e6 })
  const allowed = `[r, g, b], '#rgb', '#rrggbb', 0xrrggbb or a Color, with no alpha`
  return loose(tuple([part, part, part], allowed), (value) => plainRgb(value, space))
}

/** Any value, for a later check to judge. */
export function anything(): Schema<unknown> {
  return v.unknown()
}

/** `true` or `false`. */
export function boolean(): Schema<boolean> {
  return v.boolean('true or false')
}

/** Text that matches a pattern. */
export function string(pattern: RegExp, allowed: string): Schema<string> {
  return v.pipe(v.string(allowed), v.regex(pattern, allowed))
}

/** A name that is safe as a key and as an identifier. */
export function name(): Schema<string> {
  return string(/^[A-Za-z][A-Za-z0-9_]{0,63}$/, 'a letter, then up to 63 letters, digits or _')
}

/** One of some words. */
export function choice<const T extends string>(options: readonly T[]): Schema<T> {
  // A variant tries each of its types on good input too, and must not pay for a suggestion each time.
  if (options.length === 1) return v.picklist(options, oneOf(options, undefined))
  return v.picklist(options, (issue) => oneOf(options, issue.input))
}

/** The first of several forms that fits. */
export function either<S extends Schema<unknown>>(
  forms: readonly S[],
  allowed: string,
): Schema<Input<S>, Output<S>> {
  return v.union(forms, allowed) as never
}

/** A list of `min` to `max` items. */
export function list<In, Out>(
  item: Schema<In, Out>,
  { min = 0, max }: { min?: number; max: number },
): Schema<readonly In[], readonly Out[]> {
  const message = `a list of ${min} to ${max} items`
  return v.pipe(v.array(item, message), v.minLength(min, message), v.maxLength(max, message))
}

/** An object of at most `max` values under names of the user's choice. */
export function record<In, Out>(
  item: Schema<In, Out>,
  { max }: { max: number },
): Schema<Readonly<Record<string, In>>, Readonly<Record<string, Out>>> {
  const message = `an object of at most ${max} named items`
  return v.pipe(v.record(name(), item, message), v.maxEntries(max, message))
}

/** Lets a key be left out. It then takes `fallback`, if there is one. */
export function optional<In, Out>(inner: Schema<In, Out>): Optional<In, Out | undefined>
export function optional<In, Out>(inner: Schema<In, Out>, fallback: NoInfer<In>): Optional<In, Out>
export function optional(inner: Schema<unknown>, fallback?: unknown): Optional<unknown, unknown> {
  return v.optional(inner, fallback)
}

/** An object with these keys and no others. */
export function object<E extends Entries>(entries: E): ObjectSchema<E> {
  const keys = Object.keys(entries)
  return v.strictObject(entries, (issue) => {
    if (issue.expected === 'never') return oneOf(keys, issue.input)
    if (issue.expected === 'Object') return `an object with keys among ${keys.join(', ')}`
    // A required key is missing: its own schema knows best what belongs there.
    const missing = entries[String(issue.expected).slice(1, -1)]
    return v.safeParse(missing, undefined).issues?.[0].message ?? 'given'
  }) as never
}

/** One of several objects, told apart by their `type`. */
export function variant<S extends Schema<unknown> & { entries: { type: Schema<unknown> } }>(
  forms: readonly S[],
): Schema<Input<S>, Output<S>> {
  return v.variant('type', forms as never, (issue) => {
    const types = forms.flatMap(({ entries: { type } }) => {
      const { options } = ('wrapped' in type ? type.wrapped : type) as { options: string[] }
      return options
    })
    return issue.path ? oneOf(types, issue.input) : `an object whose type is ${oneOf(types, 0)}`
  }) as never
}

/** Adds a rule to a schema. */
export function check<In, Out>(
  inner: Schema<In, Out>,
  holds: (value: Out) => boolean,
  allowed: string,
): Schema<In, Out> {
  return v.pipe(inner, v.check(holds, allowed))
}

/** Turns what a schema resolves to into something else. */
export function map<In, Out, To>(
  inner: Schema<In, Out>,
  convert: (value: Out) => To,
): Schema<In, To> {
  return v.pipe(inner, v.transform(convert))
}
