import { posix } from 'node:path'
import type { Plugin } from 'rollup'

const RELATIVE_IMPORT = /(from |import\(?\s*)(['"])(\.[^'"]*)\2/g

/**
 * A Rollup plugin that gives each entry its declaration file, and spells out the paths between
 * declaration files, as Node's module resolution demands. They are not joined into one because
 * rollup-plugin-dts turns the types of an `export * as` namespace into values.
 */
export function linkDeclarations(entries: { file: string; module: string }[]): Plugin {
  return {
    name: 'link-declarations',
    generateBundle(_, bundle) {
      for (const asset of Object.values(bundle)) {
        if (asset.type !== 'asset' || !asset.fileName.endsWith('.d.ts')) continue
        asset.source = String(asset.source).replace(
          RELATIVE_IMPORT,
          (_match, keyword: string, _quote, path: string) => {
            const isFile = `${posix.join(asset.fileName, '..', path)}.d.ts` in bundle
            return `${keyword}'${path.replace(/\/$/, '')}${isFile ? '' : '/index'}.js'`
          },
        )
      }
      for (const { file, module } of entries) {
        const source = `export * from './${module}.js'\n`
        this.emitFile({ type: 'asset', fileName: `${file}.d.ts`, source })
      }
    },
  }
}
