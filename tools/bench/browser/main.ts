import { describeCase, report } from '../report.ts'
import { allCases } from '../scenarios.ts'
import type { DrawnWork, Result } from '../types.ts'
import { start } from './measure.ts'

declare global {
  interface Window {
    start(work: DrawnWork): ReturnType<typeof start>
  }
}

const button = document.getElementById('run') as HTMLButtonElement
const [status, output, stage] = ['status', 'output', 'stage'].map(
  (id) => document.getElementById(id) as HTMLElement,
)

async function measure(work: DrawnWork) {
  const { turns, turn, finish } = await start(work, stage)
  for (let i = 0; i < turns; i++) await turn()
  return finish()
}

async function runAll() {
  const cases = allCases.filter((work): work is DrawnWork => work.runsIn === 'browser')
  const results: Result[] = []
  button.disabled = true
  for (const work of cases) {
    status.textContent = `${results.length + 1} of ${cases.length}: ${describeCase(work)}`
    const result = await measure(work).catch((error) => ({ error: error.message }))
    results.push({ ...work, ...result })
    output.textContent = report(results, navigator.userAgent)
  }
  stage.replaceChildren()
  status.textContent = 'Done.'
  button.disabled = false
}

button.addEventListener('click', runAll)
/** For the command-line runner. */
window.start = (work) => start(work, stage)
