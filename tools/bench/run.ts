// Runs the benchmark against the built package. `npm run bench -- --help` lists the options.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { fileURLToPath } from 'node:url'
import { charts } from './charts.ts'
import { figure } from './figures.ts'
import { measureInNode } from './in-node.ts'
import { readOptions } from './options.ts'
import { describeCase, report } from './report.ts'
import type { Case, Measurement, Result } from './types.ts'

type BenchPage = Awaited<ReturnType<typeof import('./page.ts').openPage>>

const pathOf = (path: string) => fileURLToPath(new URL(path, import.meta.url))
const OUT = pathOf('../../out/bench')
const RESULTS_HEADING = '## Results\n'

function describeMachine() {
  const version = (name: string) =>
    `${name} ${JSON.parse(readFileSync(pathOf(`node_modules/${name}/package.json`), 'utf8')).version}`
  const hardware = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`
  const peers = ['three.quarks', '@babylonjs/core'].map(version).join(', ')
  return `${hardware}; ${type()}, Node ${process.versions.node}; ${peers}`
}

/** Node or main-thread cases of one scenario and count are measured together, others alone. */
function groupsOf(cases: Case[]) {
  const groups = new Map<string | Case, Case[]>()
  for (const work of cases) {
    const key = work.runsIn === 'node' || work.mainThread ? `${work.scenario} ${work.count}` : work
    groups.set(key, [...(groups.get(key) ?? []), work])
  }
  return [...groups.values()]
}

async function measureAll({ cases, quick, profile }: ReturnType<typeof readOptions>) {
  const results: Result[] = []
  let page: BenchPage | undefined
  const runners: Record<Case['runsIn'], (group: Case[]) => Promise<Measurement[]>> = {
    node: (group) => measureInNode(group, profile ? OUT : undefined),
    bundler: async ([work]) => [await (await import('./bundles.ts')).measureBundle(work)],
    demo: async ([work]) => [await (await import('./demo.ts')).measureDemo(work)],
    async browser(group) {
      page ??= await (await import('./page.ts')).openPage()
      return page.measure(group)
    },
  }
  for (const group of groupsOf(cases.map((work) => ({ ...work, quick })))) {
    const measured = await runners[group[0].runsIn](group).catch((error: Error): Measurement[] =>
      group.map(() => ({ error: error.message })),
    )
    for (const [i, result] of measured.entries()) {
      const outcome = result.error
        ? 'failed'
        : result.median
          ? `${figure(result.median)} ms`
          : 'done'
      results.push({ ...group[i], ...result })
      console.error(`[${results.length}/${cases.length}] ${describeCase(group[i])}: ${outcome}`)
    }
  }
  await page?.close()
  return results
}

function writeCharts(results: Result[], folder: string) {
  mkdirSync(folder, { recursive: true })
  for (const [name, svg] of charts(results)) writeFileSync(`${folder}/${name}.svg`, svg)
}

/** Rewrites the results on the performance page, which are all that follows their heading. */
function publish(results: Result[], machine: string) {
  const page = pathOf('../../docs/performance.md')
  const [method] = readFileSync(page, 'utf8').split(RESULTS_HEADING)
  const charted = charts(results).map(([name]) => name)
  writeFileSync(page, `${method}${RESULTS_HEADING}\n${report(results, machine, charted)}\n`)
  writeCharts(results, pathOf('../../docs/charts'))
}

const options = readOptions()
if (options.serve) {
  const { url } = await (await import('./page.ts')).servePage()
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
