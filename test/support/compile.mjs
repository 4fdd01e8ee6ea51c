import { join } from 'node:path'
import ts from 'typescript'

/** Renderers, whose own declarations have errors under a new TypeScript and are slow to check. */
const RENDERER = /node_modules\/(pixi\.js|@pixi|three|@types|@webgpu)\//

/**
 * Gives a function that compiles a file of a game as strictly as a user might, the declarations
 * of the package and its dependencies included, and lists the errors. TypeScript's own library
 * is parsed once for all games.
 */
export function createCompiler() {
  const library = new Map()
  return function compile(game, file, resolution = 'nodenext') {
    const module = resolution === 'bundler' ? 'esnext' : resolution
    const flags = `--strict --target es2022 --module ${module} --moduleResolution ${resolution}`
    const { options } = ts.parseCommandLine(flags.split(' '))
    const host = ts.createCompilerHost(options)
    const { getSourceFile } = host
    host.getCurrentDirectory = () => game
    host.getSourceFile = (path, ...rest) => {
      if (!path.startsWith(host.getDefaultLibLocation())) return getSourceFile(path, ...rest)
      if (!library.has(path)) library.set(path, getSourceFile(path, ...rest))
      return library.get(path)
    }
    const program = ts.createProgram([join(game, file)], options, host)
    const checked = program
      .getSourceFiles()
      .filter(({ fileName }) => !library.has(fileName) && !RENDERER.test(fileName))
    const problems = [
      ...program.getOptionsDiagnostics(),
      ...program.getGlobalDiagnostics(),
      ...checked.flatMap((source) => [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ]),
    ]
    program.emit(program.getSourceFile(join(game, file)))
    return problems.map((problem) => ts.formatDiagnostic(problem, host))
  }
}
