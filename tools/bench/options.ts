import { parseArgs } from 'node:util'
import { engines } from './engines/index.ts'
import { allCases, scenarios } from './scenarios.ts'

/** A quick run leaves out larger cases, unless --count asks for them. */
const LARGEST_QUICK_COUNT = 100_000

const USAGE = `Usage: npm run bench -- [options]

  --quick          Few frames, and at most ${LARGEST_QUICK_COUNT} particles
  --scenario a,b   ${Object.keys(scenarios).join(', ')}
  --engine a,b     ${Object.keys(engines).join(', ')}
  --count n,m      Only the cases with these particle counts
  --profile        Write a CPU profile of each Node case to out/bench
  --serve          Serve the browser cases, to run them on your own GPU

Results and charts go to out/bench. A run with no options also rewrites docs/performance.md.`

const FILTERS = ['scenario', 'engine', 'count'] as const

function refuse(reason: string): never {
  console.error(`${reason}\n\n${USAGE}`)
  process.exit(2)
}

function parse() {
  const options = {
    scenario: { type: 'string' },
    engine: { type: 'string' },
    count: { type: 'string' },
    quick: { type: 'boolean' },
    profile: { type: 'boolean' },
    serve: { type: 'boolean' },
    help: { type: 'boolean' },
  } as const
  try {
    return parseArgs({ options }).values
  } catch (error) {
    return refuse((error as Error).message)
  }
}

/** The command line's flags and the cases it picks. Exits with the usage if it is wrong. */
export function readOptions() {
  const values = parse()
  if (values.help) {
    console.log(USAGE)
    process.exit(0)
  }
  let cases = allCases
  for (const key of FILTERS) {
    const wanted = values[key]?.split(',')
    if (!wanted) continue
    const unknown = wanted.find((word) => !allCases.some((work) => String(work[key]) === word))
    if (unknown !== undefined) refuse(`No case has the ${key} "${unknown}".`)
    cases = cases.filter((work) => wanted.includes(String(work[key])))
  }
  if (values.quick && !values.count) {
    cases = cases.filter(({ count = 0 }) => count <= LARGEST_QUICK_COUNT)
  }
  if (cases.length === 0) refuse('No case fits all of these options.')
  return { ...values, cases, isWhole: Object.keys(values).length === 0 }
}
