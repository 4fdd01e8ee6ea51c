import { fileURLToPath } from 'node:url'
import { Application, Converter, type DeclarationReflection, ReflectionKind } from 'typedoc'
import { entries } from './entries.ts'

const pathOf = (path: string) =>
  fileURLToPath(new URL(`../${path}`, import.meta.url)).replaceAll('\\', '/')

/** Writes the API reference into a folder. */
export async function buildReference(folder: string, { emptyFolder }: { emptyFolder: boolean }) {
  const typedoc = await Application.bootstrap({
    name: 'Mizzle API reference',
    entryPoints: entries.map(({ source }) => source.replaceAll('\\', '/')),
    tsconfig: pathOf('tools/tsconfig.build.json'),
    readme: 'none',
    navigation: { includeFolders: false },

    cleanOutputDir: emptyFolder,
    sortEntryPoints: false,
    // `npm run typecheck` checks the types.
    skipErrorChecking: true,
    excludeInternal: true,
    excludeProtected: true,
    // Leaves out the hundreds of members that our classes inherit from Pixi and three.js.
    excludeExternals: true,
    disableSources: true,
    validation: { notExported: false },
    logLevel: 'Warn',
  })
  // A module takes the name that a game imports it by, in place of its source path.
  typedoc.converter.on(
    Converter.EVENT_CREATE_DECLARATION,
    (context, module: DeclarationReflection) => {
      if (!module.kindOf(ReflectionKind.Module)) return
      const source = context.getSymbolFromReflection(module)?.valueDeclaration?.getSourceFile()
      const entry = entries.find((each) => source?.fileName.endsWith(`/${each.module}.ts`))
      if (entry) module.name = entry.name
    },
  )
  const project = await typedoc.convert()
  if (!project) throw new Error('TypeDoc could not read the declarations')
  await typedoc.generateDocs(project, folder)
}
