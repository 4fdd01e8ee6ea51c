import { join } from 'node:path'
import ts from 'typescript'

/** Renderers, whose own declarations have errors under a new TypeScript and are slow to check. */
const RENDERER = /node_modules\/(pixi\.js|@pixi|three|@types|@webgpu)\//
/** An error of pixi.js 8.7's own declarations, which any use of `app.canvas` brings out. */
const PIXI_CIRCLE = /TS2615: .* 'ExtractSystemTypes</
const DEPENDENCY = /node_modules\/(?!mizzle\/)/

/**
 * Gives a function that compiles a file of a game as strictly as a user might, the declarations
 * of the package and its dependencies included, and lists the errors. For all games together,
 * TypeScript's own library is parsed once, and each text of a dependency is checked once.
 */
export function createCompiler() {
  const library = new Map()
  const seen = new Set()
  function needsChecking({ fileName, text }) {
    if (library.has(fileName) || RENDERER.test(fileName) || seen.has(text)) return false
    if (DEPENDENCY.test(fileName)) seen.add(text)
    return true
  }

  return function compile(game, file, resolution = 'nodenext') {
    const module = resolution === 'nodenext' ? resolution : 'esnext'
    const flags = `--strict --target es2022 --module ${module} --moduleResolution ${resolution}`
    const { options } = ts.parseCommandLine(flags.split(' '))
    // TypeScript 6 wants to be told that `node10` is meant.
    options.ignoreDeprecations = '6.0'
    const host = ts.createCompilerHost(options)
    const { getSourceFile } = host
    host.getCurrentDirectory = () => game
    host.getSourceFile = (path, ...rest) => {
      if (!path.startsWith(host.getDefaultLibLocation())) return getSourceFile(path, ...rest)
      if (!library.has(path)) library.set(path, getSourceFile(path, ...rest))
      return library.get(path)
    }
    const program = ts.createProgram([join(game, file)], options, host)
    const checked = program.getSourceFiles().filter(needsChecking)
    const problems = [
      ...program.getOptionsDiagnostics(),
      ...program.getGlobalDiagnostics(),
      ...checked.flatMap((source) => [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ]),
    ]
    program.emit(program.getSourceFile(join(game, file)))
    return problems
      .map((problem) => ts.formatDiagnostic(problem, host))
      .filter((text) => !PIXI_CIRCLE.test(text))
  }
}
