import { MizzleError } from 'mizzle'
import type { Conditions } from 'mizzle/weather'
import { attributesOf } from './attributes'
import { readEnvironment } from './environment'
import { oneOfMany } from './names'
import { type Assignment, parameterName, scopeOf } from './parameters'
import { childOf, type Element, findAll, parseXml } from './xml'

/** Which environment to read, and what it needs from outside its file. */
export interface OpenScenarioOptions {
  /** The name of the environment or catalogue entry. The default is the first in the file. */
  name?: string
  /** The catalogue, as text or bytes, for a scenario that refers to an entry of one. */
  catalog?: string | ArrayBuffer | ArrayBufferView
  /** Values in place of those that the file declares for its parameters. */
  parameters?: Readonly<Record<string, number | string>>
}

type Assignments = ReadonlyMap<string, Assignment>
const OPTIONS = ['name', 'catalog', 'parameters']

const isEnvironment = ({ name }: Element): boolean => name === 'Environment'
const isReference = ({ name, parent }: Element): boolean =>
  name === 'CatalogReference' && parent?.name === 'EnvironmentAction'
const nameOf = (element: Element): string =>
  element.attributes.get(isEnvironment(element) ? 'name' : 'entryName') ?? ''

function checkObject(value: unknown, field: string): void {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value)
  if (!isObject) throw new MizzleError(field, value, 'an object')
}

function refuseName(field: string, name: unknown, known: readonly string[]): never {
  throw new MizzleError(field, name, oneOfMany(known, name))
}

function pick(candidates: readonly Element[], name: string | undefined, field: string): Element {
  const found = candidates.find((element) => name === undefined || nameOf(element) === name)
  return found ?? refuseName(field, name, candidates.map(nameOf))
}

function readOverrides(document: Element, parameters: object): Assignments {
  checkObject(parameters, 'options.parameters')
  const declarations = findAll(document, ({ name }) => name === 'ParameterDeclaration')
  const declared = declarations.map((declaration) => parameterName(declaration, 'name'))
  const overrides = new Map<string, Assignment>()
  for (const [name, value] of Object.entries(parameters)) {
    if (!declared.includes(name)) refuseName('options.parameters', name, declared)
    if (typeof value !== 'string' && !Number.isFinite(value)) {
      throw new MizzleError(`options.parameters.${name}`, value, 'a number or text')
    }
    overrides.set(name, { text: String(value), scope: [] })
  }
  return overrides
}

/** A catalogue entry sees its own parameters and what the reference assigns to them, no others. */
function readReference(
  reference: Element,
  overrides: Assignments,
  catalog: OpenScenarioOptions['catalog'],
): Conditions {
  const scope = scopeOf(reference, overrides)
  const name = attributesOf(reference, scope).text('entryName') ?? ''
  const entries =
    catalog === undefined ? [] : findAll(parseXml(catalog, 'options.catalog'), isEnvironment)
  if (entries.length === 0) {
    const allowed = `the catalogue that holds the environment ${JSON.stringify(name.slice(0, 80))}`
    throw new MizzleError('options.catalog', catalog, allowed)
  }
  const entry = pick(entries, name, 'CatalogReference.entryName')
  const assigned = new Map<string, Assignment>()
  for (const assignment of childOf(reference, 'ParameterAssignments')?.children ?? []) {
    const text = assignment.attributes.get('value') ?? ''
    assigned.set(parameterName(assignment, 'parameterRef'), { text, scope })
  }
  return readEnvironment(entry, scopeOf(entry, assigned))
}

/**
 * Reads OpenSCENARIO XML 1.0 to 1.3, as text or bytes, into conditions for `setWeather`. It takes
 * an `<Environment>`, a catalogue or a whole scenario. What the environment leaves out is left out.
 */
export function fromOpenScenario(
  xml: string | ArrayBuffer | ArrayBufferView,
  options: OpenScenarioOptions = {},
): Conditions {
  checkObject(options, 'options')
  const unknownKey = Object.keys(options).find((key) => !OPTIONS.includes(key))
  if (unknownKey !== undefined) refuseName('options', unknownKey, OPTIONS)

  const document = parseXml(xml, 'scenario')
  const candidates = findAll(document, (element) => isEnvironment(element) || isReference(element))
  if (candidates.length === 0) {
    const root = `<${document.children[0]?.name ?? ''}>`
    throw new MizzleError('scenario', root, 'OpenSCENARIO XML with an <Environment> in it')
  }
  const chosen = pick(candidates, options.name, 'options.name')
  const overrides = readOverrides(document, options.parameters ?? {})
  if (isReference(chosen)) return readReference(chosen, overrides, options.catalog)
  return readEnvironment(chosen, scopeOf(chosen, overrides))
}
