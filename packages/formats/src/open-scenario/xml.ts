import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { MizzleError, schema } from 'mizzle'

/** Characters or bytes. */
const LARGEST_FILE = 4_000_000
const DEEPEST_NESTING = 64
/** Tags and attributes together. Each takes some hundreds of bytes once it is parsed. */
const MAX_PARTS = 400_000
const WESTERN_ENCODING = /^<\?xml[^>]*encoding=["'](?:iso-8859-1|latin1|windows-1252)["']/i

/** An XML element. OpenSCENARIO keeps all its values in attributes, so text is dropped. */
export interface Element {
  name: string
  attributes: Map<string, string>
  children: Element[]
  parent?: Element
}

/** The parser's form: the tag's name holds the children, and `:@` the attributes. */
type ParsedNode = Record<string, unknown>
const ATTRIBUTES = ':@'
const ATTRIBUTE_PREFIX = '@'

function appendChildren(parent: Element, nodes: readonly ParsedNode[]): Element {
  for (const node of nodes) {
    const [name, content] = Object.entries(node).find(([key]) => key !== ATTRIBUTES) ?? []
    if (name === undefined || !Array.isArray(content)) continue
    const attributes = new Map<string, string>()
    for (const [key, value] of Object.entries(node[ATTRIBUTES] ?? {})) {
      attributes.set(key.slice(ATTRIBUTE_PREFIX.length), String(value).trim())
    }
    parent.children.push(appendChildren({ name, attributes, children: [], parent }, content))
  }
  return parent
}

function parseNodes(text: string): ParsedNode[] {
  const verdict = XMLValidator.validate(text)
  if (verdict !== true) throw new Error(`line ${verdict.err.line}: ${verdict.err.msg}`)
  return new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: ATTRIBUTE_PREFIX,
    parseTagValue: false,
    // Without this, references such as &#233; are left as they are written.
    htmlEntities: true,
    removeNSPrefix: true,
    ignoreDeclaration: true,
    ignorePiTags: true,
    maxNestedTags: DEEPEST_NESTING,
  }).parse(text)
}

/** Bytes that are not UTF-8 are read again if the file declares the code page that Windows uses. */
function decode(input: schema.TextInput, field: string): string {
  const text = schema.decodeText(input, field, LARGEST_FILE).trim()
  if (typeof input === 'string' || !text.includes('\uFFFD') || !WESTERN_ENCODING.test(text)) {
    return text
  }
  return new TextDecoder('windows-1252').decode(input).trim()
}

function countParts(text: string): number {
  let parts = 0
  for (let i = 0; i < text.length; i++) if (text[i] === '<' || text[i] === '=') parts++
  return parts
}

/** Parses text or bytes into a nameless element that holds the document. */
export function parseXml(input: schema.TextInput, field: string): Element {
  const text = decode(input, field)
  if (countParts(text) > MAX_PARTS) {
    throw new MizzleError(field, text, `XML with at most ${MAX_PARTS} tags and attributes`)
  }
  if (text.includes('<!ENTITY')) {
    throw new MizzleError(field, text, 'XML that declares no entities of its own')
  }
  try {
    return appendChildren({ name: '', attributes: new Map(), children: [] }, parseNodes(text))
  } catch (error) {
    const reason = error instanceof Error ? error.message.slice(0, 160) : 'unreadable'
    throw new MizzleError(field, text, `well-formed OpenSCENARIO XML (${reason})`)
  }
}

/** The first child of that name. */
export function childOf(element: Element | undefined, name: string): Element | undefined {
  return element?.children.find((child) => child.name === name)
}

/** The elements below this one that pass the test, in the order of the document. */
export function findAll(element: Element, test: (found: Element) => boolean): Element[] {
  return element.children.flatMap((child) => (test(child) ? child : findAll(child, test)))
}
