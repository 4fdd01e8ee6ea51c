import { expect, it } from 'vitest'
import { EFFECT } from '../src/schema/effect-fields'
import { HELP, helpAt } from '../src/schema/help'

/** The path of every option within a field, as the controls would give it. */
function pathsIn(field, path = []) {
  if (field.kind === 'list') return pathsIn(field.item, [...path, 0])
  if (field.kind === 'variant') return Object.values(field.forms).flatMap((f) => pathsIn(f, path))
  if (field.kind !== 'object') return []
  return Object.entries(field.entries).flatMap(([key, entry]) => [
    [...path, key],
    ...pathsIn(entry, [...path, key]),
  ])
}

const PATHS = pathsIn(EFFECT).filter(([first]) => first !== 'layers')

it('has help for every option, and none for an option that is gone', () => {
  expect(PATHS.filter((path) => !helpAt(path))).toEqual([])
  expect(new Set(PATHS.map(helpAt))).toEqual(new Set(Object.values(HELP)))
})

it('gives a layer the same help, and none to an item or a name that the user chose', () => {
  expect(helpAt(['layers', 'rate', 'bursts', 2, 'count'])).toBe(HELP['bursts.count'])
  expect(helpAt(['bursts', 0])).toBeUndefined()
  expect(helpAt(['components', 'size'])).toBeUndefined()
  expect(helpAt(['components', 'constructor'])).toBeUndefined()
})
