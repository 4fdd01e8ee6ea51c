import { describeCase, report } from '../report.mjs'
import { allCases } from '../scenarios.mjs'
import { start } from './measure.mjs'

const [button, status, output, stage] = ['run', 'status', 'output', 'stage'].map((id) =>
  document.getElementById(id),
)

async function measure(work) {
  const { turns, turn, finish } = await start(work, stage)
  for (let i = 0; i < turns; i++) await turn()
  return finish()
}

async function runAll() {
  const cases = allCases.filter(({ runsIn }) => runsIn === 'browser')
  const results = []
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
