import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const IMPORT = /^(?:import|export)( type)?\b[^'=]*?(?:from )?'([^']+)'$/gm
const RENDERER = /^(pixi\.js|@pixi\/|three|mizzle\/(pixi|three))/

/** What a package's sources import from outside themselves. */
function importsOf(name: string) {
  const src = fileURLToPath(new URL(`../packages/${name}/src`, import.meta.url))
  const files = readdirSync(src, { recursive: true, encoding: 'utf8' })
  const found = files
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      [...readFileSync(join(src, file), 'utf8').matchAll(IMPORT)].flatMap(([, type = '', path]) => {
        const isRelative = path.startsWith('.')
        const leaves = relative(src, join(src, dirname(file), path)).startsWith('..')
        return isRelative && !leaves ? [] : `${path}${type}`
      }),
    )
  return [...new Set(found)].sort()
}

test.each([
  ['core', []],
  ['weather', ['mizzle']],
  ['formats', ['mizzle', 'mizzle/weather type']],
  ['render', ['mizzle', 'mizzle/weather']],
])('%s takes from the other packages only the public entries %j', (name, entries) => {
  const ours = importsOf(name).filter((path) => /^(\.|@?mizzle)/.test(path))
  expect(ours.filter((path) => !entries.includes(path.replace(/ type$/, '')))).toEqual(
    entries.filter((path) => path.endsWith(' type')),
  )
  expect(ours).toEqual(expect.arrayContaining(entries))
})

test.each(['core', 'weather', 'formats'])('%s imports no renderer', (name) => {
  expect(importsOf(name).filter((path) => RENDERER.test(path))).toEqual([])
})
