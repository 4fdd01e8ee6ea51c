import { readFileSync } from 'node:fs'

const BLOCK = /^( *)```(?:ts|typescript)[ \t]*\r?\n([\s\S]*?)^\1```/gm

/** The TypeScript blocks of a Markdown file, each with the line on which its code starts. */
export function codeBlocks(file: string | URL) {
  const text = readFileSync(file, 'utf8')
  return [...text.matchAll(BLOCK)].map((match) => ({
    code: match[2],
    line: text.slice(0, match.index).split('\n').length + 1,
  }))
}

/** The README's first example that runs in Node as it stands: core only, and nothing declared. */
export function readmeExample() {
  const runsAlone = ({ code }: { code: string }) =>
    code.includes("from 'mizzle'") && !/^declare |from '(?!(mizzle|bitecs)')/m.test(code)
  const example = codeBlocks(new URL('../README.md', import.meta.url)).find(runsAlone)
  if (!example) throw new Error('README.md has no ts block that imports only mizzle and bitecs')
  return example.code
}
