import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { codeBlocks } from '../tools/code-blocks.ts'

const root = fileURLToPath(new URL('../', import.meta.url)).replaceAll('\\', '/')
const docs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
const pages = ['README.md', ...docs.filter((n) => n.endsWith('.md')).map((n) => `docs/${n}`)]
const blocks = pages.flatMap((page) =>
  codeBlocks(join(root, page)).map((block) => ({
    ...block,
    page,
    file: `${root}${page}.${block.line}.ts`,
  })),
)

/** One program in which each block is a module that lies beside its page. */
function compileBlocks() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    moduleDetection: ts.ModuleDetectionKind.Force,
    noUnusedLocals: false,
    noUnusedParameters: false,
  }
  const sources = new Map(blocks.map(({ file, code }) => [file, code]))
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file)
  return ts.createProgram([...sources.keys()], options, host)
}

describe('the example compiles', () => {
  let program: ts.Program
  beforeAll(() => {
    program = compileBlocks()
    program.getTypeChecker()
  })

  test.each(blocks)('$page:$line', ({ file, page, line }) => {
    const source = program.getSourceFile(file)
    const problems = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start, messageText }) => {
      const at = line + source.getLineAndCharacterOfPosition(start).line
      return `${page}:${at}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
    })
    expect(problems).toEqual([])
  })
})

test.each(pages)('the links in %s lead to files that exist', (page) => {
  const prose = readFileSync(join(root, page), 'utf8').replace(/```[\s\S]*?```|`[^`\n]*`/g, '')
  const targets = [...prose.matchAll(/\]\((?![a-z]+:)([^)#\s]+)/g)].map(([, target]) => target)
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([])
})
