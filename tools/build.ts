// Builds the package into dist.
import { readFileSync, rmSync } from 'node:fs'
import typescript from '@rollup/plugin-typescript'
import { type RollupOptions, rollup } from 'rollup'
import { writeEffectSchema } from './effect-schema.ts'
import { entries } from './entries.ts'
import { linkDeclarations } from './link-declarations.ts'
import { minifyShaders } from './minify-glsl.ts'

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const packages = Object.keys({ ...dependencies, ...peerDependencies })

const options = {
  input: Object.fromEntries(entries.map(({ file, source }) => [file, source])),
  external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
  output: {
    dir: 'dist',
    sourcemap: true,
    // Files stay apart, so that a game's bundler drops the unused ones whole, schemas and all.
    preserveModules: true,
    preserveModulesRoot: 'packages',
  },
  plugins: [
    { name: 'clean', renderStart: () => rmSync('dist', { recursive: true, force: true }) },
    // It only emits. `npm run typecheck` checks.
    typescript({ tsconfig: 'tools/tsconfig.build.json', filterRoot: 'packages' }),
    minifyShaders(),
    linkDeclarations(entries),
    { name: 'effect-schema', writeBundle: () => writeEffectSchema('dist') },
  ],
  onwarn(warning, warn) {
    // An import that is neither ours nor a declared dependency would fail only for users.
    if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message)
    warn(warning)
  },
} satisfies RollupOptions

const bundle = await rollup(options)
await bundle.write(options.output)
await bundle.close()
