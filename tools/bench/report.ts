import { figure, labelOf, nanosEach, softwareMark } from './figures.ts'
import { scenarios } from './scenarios.ts'
import { judge } from './targets.ts'
import type { Case, Result } from './types.ts'

/** A scenario's table has those columns for which it has figures. */
const COLUMNS: Record<string, (result: Result) => number | undefined> = {
  Live: (result) => result.live,
  'Median ms': (result) => result.median,
  'p99 ms': (result) => result.p99,
  'Usual frame ms': (result) => result.usual,
  'ns a particle': (result) => (result.usual ? undefined : nanosEach(result)),
  Frames: (result) => result.frames,
  'Process MB': ({ memory = NaN }) => memory / 1e6,
  // Below this count, fixed costs and spare room distort it.
  'Bytes a particle': ({ count = 0, bytesEach }) => (count >= 1_000_000 ? bytesEach : undefined),
  'Canvas covered %': ({ covered = NaN }) => 100 * covered,
  Collections: (result) => result.collections,
  'Garbage, bytes a frame': (result) => result.garbageBytes,
  kB: ({ gzipped = NaN }) => gzipped / 1000,
}

/** A Markdown table that also reads well in a terminal. */
function table(heading: string[], rows: string[][]) {
  const widths = heading.map((_, i) =>
    Math.max(3, ...[heading, ...rows].map((row) => row[i].length)),
  )
  const pad = (cell: string, i: number) =>
    i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i])
  const rule = widths.map((width, i) => (i === 0 ? '-' : ':').padStart(width, '-'))
  return [heading, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n')
}

function section(name: string, results: Result[], hasChart: boolean) {
  const { title, note } = scenarios[name]
  const columns = Object.entries(COLUMNS).filter(([, read]) =>
    results.some((result) => Number.isFinite(read(result))),
  )
  const cell = (value = NaN) => (Number.isFinite(value) ? figure(value) : '')
  const rows = results.map((result) => [
    labelOf(result),
    ...columns.map(([, read]) => cell(read(result))),
  ])
  const heading = `### ${title}${softwareMark(results[0].renderer)}`
  const chart = hasChart && `![A chart of the table below](charts/${name}.svg)`
  return [heading, note, chart, table(['', ...columns.map(([label]) => label)], rows)]
}

/** A case in a few words. */
export function describeCase(work: Case) {
  return [work.scenario, labelOf(work), work.count && figure(work.count)].filter(Boolean).join(', ')
}

/** The results as Markdown: the machine, the targets, a table for each scenario and any failures. */
export function report(results: Result[], machine: string, charted: string[] = []) {
  const measured = results.filter(({ error }) => !error)
  const failures = results.filter(({ error }) => error)
  const names = [...new Set(measured.map(({ scenario }) => scenario))]
  const renderer = measured.find((result) => result.renderer)?.renderer
  const verdicts = judge(measured)
  return [
    machine,
    renderer && `WebGL: ${renderer}`,
    verdicts.length > 0 && `### Targets\n\n${table(['', 'Measured', 'Target', ''], verdicts)}`,
    ...names.flatMap((name) =>
      section(
        name,
        measured.filter(({ scenario }) => scenario === name),
        charted.includes(name),
      ),
    ),

    ...failures.map((failure) => `FAILED: ${describeCase(failure)}: ${failure.error}`),
  ]
    .filter(Boolean)
    .join('\n\n')
}
