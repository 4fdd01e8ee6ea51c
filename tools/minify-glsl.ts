import MagicString from 'magic-string'
import ts from 'typescript'

const MARKER = '/* glsl */'
/** Stands for a template's `${…}`. No GLSL has this character. */
const HOLE = '$'
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g
/** White space between two words, or between signs that would join into another token. */
const NEEDED_SPACE = /^([\w.] [\w.]|\+ \+|- -|\/ [/*])$/

function dropComments(source: string) {
  return source.replace(COMMENT, (comment) => {
    if (comment.includes(HOLE)) throw new Error(`A GLSL comment holds an expression: ${comment}`)
    return ' '
  })
}

/** 0.5 as .5, and 2.0 as 2. */
function shortenNumbers(code: string) {
  return code.replace(/(?<![\w.$])(\d+\.)0(?![\w$])/g, '$1').replace(/(?<![\w.$])0(\.\d)/g, '$1')
}

/** White space stays at the ends and beside a hole, as what it will meet is not known. */
function squeeze(code: string) {
  return code.replace(/\s+/g, (space, at: number) => {
    const [before = HOLE, after = HOLE] = [code[at - 1], code[at + space.length]]
    if (before === HOLE || after === HOLE) return space.includes('\n') ? '\n' : ' '
    return NEEDED_SPACE.test(`${before} ${after}`) ? ' ' : ''
  })
}

/**
 * The same GLSL tokens with no comments and little white space. Every name is kept, as games and
 * hooks call into these shaders, and each directive keeps a line of its own.
 */
export function minifyGlsl(source: string) {
  return dropComments(source)
    .split(/^[ \t]*(#.*)$/m)
    .map((part, i) => (i % 2 ? part.trim().replace(/\s+/g, ' ') : squeeze(shortenNumbers(part))))
    .join('')
}

/** The stretches of text in each marked template literal, as `[start, end]`. */
function markedTemplates(code: string, id: string) {
  const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest)
  const found: [start: number, end: number][][] = []
  function visit(node: ts.Node) {
    if (ts.isTemplateLiteral(node) && code.slice(node.pos, node.getStart(file)).includes(MARKER)) {
      const spans = ts.isTemplateExpression(node)
        ? node.templateSpans.map(({ literal }) => literal)
        : []
      const parts = [ts.isTemplateExpression(node) ? node.head : node, ...spans]
      // A part opens with ` or }, and closes with ${, or with ` if it is the last.
      found.push(parts.map((part, i) => [part.getStart(file) + 1, part.end - (spans[i] ? 2 : 1)]))
    }
    ts.forEachChild(node, visit)
  }
  visit(file)
  return found
}

/** A plugin for Rollup or Vite that minifies the library's templates that are marked as GLSL. */
export function minifyShaders() {
  return {
    name: 'minify-shaders',
    enforce: 'pre' as const,
    transform(code: string, id: string) {
      if (!/[\\/]packages[\\/]/.test(id) || !code.includes(MARKER)) return null
      const edited = new MagicString(code)
      for (const stretches of markedTemplates(code, id)) {
        const source = stretches.map(([start, end]) => code.slice(start, end)).join(HOLE)
        const texts = minifyGlsl(source).split(HOLE)
        for (const [i, [start, end]] of stretches.entries()) {
          if (end > start) edited.overwrite(start, end, texts[i])
        }
      }
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) }
    },
  }
}
