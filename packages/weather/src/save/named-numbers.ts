import { schema as s } from 'mizzle'

// A save holds sets of numbers by name, and leaves out the zeros. So a name that is added later
// needs no new version: an older save has zero there, and a newer one that does not use it still
// loads in an older release.

export type NamedNumbers = Readonly<Record<string, number | undefined>>

/** Far more than any run adds up to, and too little for a sum or a product to overflow. */
export const LARGEST_TOTAL = 1e18
export const amount = /* @__PURE__ */ s.number({ min: 0, max: LARGEST_TOTAL })
export const signedAmount = /* @__PURE__ */ s.number({ min: -LARGEST_TOTAL, max: LARGEST_TOTAL })

export function namedNumbers(
  names: readonly string[],
  each: s.Schema<number>,
): s.Schema<NamedNumbers> {
  return s.object(Object.fromEntries(names.map((name) => [name, s.optional(each)])))
}

/** The fields of an object of numbers that are not zero. */
export function withoutZeros(numbers: object): NamedNumbers {
  return Object.fromEntries(Object.entries(numbers).filter(([, value]) => value !== 0))
}
