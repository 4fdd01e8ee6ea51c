import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { entries } from './entries.ts'

const root = fileURLToPath(new URL('../', import.meta.url))
const FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope
const { Class, Interface, TypeAlias, Module, Alias, Optional } = ts.SymbolFlags

const isOurs = (symbol: ts.Symbol) =>
  symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'))

function isPublic({ name, valueDeclaration: node }: ts.Symbol) {
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected
  const isInternal =
    node && ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')
  return (
    !isInternal && !/^(#|__@)/.test(name) && !(node && ts.getCombinedModifierFlags(node) & hidden)
  )
}

function createDescriber(checker: ts.TypeChecker) {
  const text = (type: ts.Type) =>
    checker.typeToString(type, undefined, FORMAT).replace(/import\("[^"]*"\)\./g, '')

  /** One line for each field, down through options that have no name of their own. */
  function fields(type: ts.Type, path: string, named: Set<string>, depth = 0): string[] {
    const parts = type.isUnion() ? type.types : [type]
    const lines: string[] = []
    const plain: string[] = []
    for (const part of parts) {
      const name = part.aliasSymbol?.name ?? part.symbol?.name
      const isList = checker.isArrayType(part)
      const inner = isList ? checker.getTypeArguments(part as ts.TypeReference)[0] : part
      const members = inner.getProperties().filter((member) => isOurs(member) && isPublic(member))
      const values = inner.getStringIndexType()
      const isLeaf =
        depth > 6 ||
        (depth > 0 && named.has(name)) ||
        checker.isTupleType(inner) ||
        !(inner.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
      if (isLeaf || (members.length === 0 && !values)) {
        plain.push(text(part))
        continue
      }
      const tag = parts.length > 1 && inner.getProperty('type')
      const kind = tag ? `<${text(checker.getNonNullableType(checker.getTypeOfSymbol(tag)))}>` : ''
      const here = `${path}${isList ? '[]' : ''}${kind}`
      if (values) lines.push(...fields(values, `${here}[name]`, named, depth + 1))
      for (const member of members) {
        const mark = member.flags & Optional ? '?' : ''
        lines.push(
          ...fields(
            checker.getTypeOfSymbol(member),
            `${here}.${member.name}${mark}`,
            named,
            depth + 1,
          ),
        )
      }
    }
    const shown = plain.filter((each) => each !== 'undefined' || !path.endsWith('?')).sort()
    return shown.length > 0
      ? [`${path}: ${shown.join(' | ').replace('false | true', 'boolean')}`, ...lines]
      : lines
  }

  return function describe(
    module: ts.Symbol,
    prefix: string,
    named: Set<string>,
    undocumented: string[],
  ): string[] {
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const symbol = exported.flags & Alias ? checker.getAliasedSymbol(exported) : exported
      const name = prefix + exported.name
      if (symbol.flags & Module) return describe(symbol, `${name}.`, named, undocumented)
      if (symbol.getDocumentationComment(checker).length === 0) undocumented.push(name)
      const type = checker.getTypeOfSymbol(symbol)
      if (!(symbol.flags & (Class | Interface | TypeAlias))) return [`${name}: ${text(type)}`]
      const makers = symbol.flags & Class ? type.getConstructSignatures() : []
      return [
        ...makers.map(
          (maker) => `${name}: new ${checker.signatureToString(maker, undefined, FORMAT)}`,
        ),
        ...fields(checker.getDeclaredTypeOfSymbol(symbol), name, named),
      ]
    })
  }
}

/** Each public entry's exports as sorted lines of text, and the names that have no doc comment. */
export function publicSurface() {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const program = ts.createProgram(
    entries.map(({ source }) => source),
    options,
  )
  const checker = program.getTypeChecker()
  const modules = entries.map(({ source }) => {
    const file = program.getSourceFile(source)
    const module = file && checker.getSymbolAtLocation(file)
    if (!module) throw new Error(`The entry ${source} is missing, or is not a module`)
    return module
  })
  const named = new Set(
    modules.flatMap((module) => checker.getExportsOfModule(module).map(({ name }) => name)),
  )
  const describe = createDescriber(checker)
  return entries.map(({ file }, i) => {
    const undocumented: string[] = []
    const lines = [...new Set(describe(modules[i], '', named, undocumented))].sort()
    return { file, text: `${lines.join('\n')}\n`, undocumented }
  })
}
