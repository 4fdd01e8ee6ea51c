// Runs the benchmark against the built package. `npm run bench -- --help` lists the options.
import { execFile } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { charts } from './charts.mjs'
import { figure } from './figures.mjs'
import { readOptions } from './options.mjs'
import { describeCase, report } from './report.mjs'

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url))
const OUT = pathOf('../../out/bench')
const RESULTS_HEADING = '## Results\n'
/** The peers need more than Node's default heap for a million particles. */
const NODE_FLAGS = ['--expose-gc', '--max-old-space-size=6144']

function describeMachine() {
  const version = (name) =>
    `${name} ${JSON.parse(readFileSync(pathOf(`node_modules/${name}/package.json`))).version}`
  const hardware = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`
  const peers = ['three.quarks', '@babylonjs/core'].map(version).join(', ')
  return `${hardware}; ${type()}, Node ${process.versions.node}; ${peers}`
}

async function measureInNode(work, profile) {
  const name = describeCase(work).replace(/\W+/g, '-')
  const profiling = ['--cpu-prof', `--cpu-prof-dir=${OUT}`, `--cpu-prof-name=${name}.cpuprofile`]
  const flags = profile ? [...NODE_FLAGS, ...profiling] : NODE_FLAGS
  const args = [...flags, pathOf('measure.mjs'), JSON.stringify(work)]
  const { stdout } = await promisify(execFile)(process.execPath, args)
  return JSON.parse(stdout.trim().split('\n').at(-1))
}

async function measureAll({ cases, quick, profile }) {
  const results = []
  let page
  const runners = {
    node: (work) => measureInNode(work, profile),
    bundler: async (work) => (await import('./bundles.mjs')).measureBundle(work),
    demo: async (work) => (await import('./demo.mjs')).measureDemo(work),
    async browser(work) {
      page ??= await (await import('./page.mjs')).openPage()
      return page.measure(work)
    },
  }
  for (const work of cases) {
    process.stderr.write(`[${results.length + 1}/${cases.length}] ${describeCase(work)} … `)
    const start = performance.now()
    const result = await runners[work.runsIn]({ ...work, quick }).catch((error) => ({
      error: error.stderr?.trim() || error.message,
    }))
    const outcome = result.error ? 'failed' : result.median ? `${figure(result.median)} ms` : 'done'
    process.stderr.write(`${outcome} (took ${Math.round((performance.now() - start) / 1000)} s)\n`)
    results.push({ ...work, ...result })
  }
  await page?.close()
  return results
}

function writeCharts(results, folder) {
  mkdirSync(folder, { recursive: true })
  for (const [name, svg] of charts(results)) writeFileSync(`${folder}/${name}.svg`, svg)
}

/** Rewrites the results on the performance page, which are all that follows their heading. */
function publish(results, machine) {
  const page = pathOf('../../docs/performance.md')
  const [method] = readFileSync(page, 'utf8').split(RESULTS_HEADING)
  const charted = charts(results).map(([name]) => name)
  writeFileSync(page, `${method}${RESULTS_HEADING}\n${report(results, machine, charted)}\n`)
  writeCharts(results, pathOf('../../docs/charts'))
}

const options = readOptions()
if (options.serve) {
  const { url } = await (await import('./page.mjs')).servePage()
  console.log(`Open ${url} and press Run.`)
} else {
  mkdirSync(OUT, { recursive: true })
  const results = await measureAll(options)
  const machine = describeMachine()
  const markdown = report(results, machine)
  const failed = results.some(({ error }) => error)
  console.log(`\n${markdown}`)
  writeFileSync(`${OUT}/results.md`, `${markdown}\n`)
  writeFileSync(`${OUT}/results.json`, JSON.stringify({ machine, results }, null, 2))
  writeCharts(results, OUT)
  if (options.isWhole && !failed) publish(results, machine)
  process.exitCode = failed ? 1 : 0
}
