import { describeCase, report } from '../report.mjs'
import { allCases } from '../scenarios.mjs'
import { measure } from './measure.mjs'

const [button, status, output, stage] = ['run', 'status', 'output', 'stage'].map((id) =>
  document.getElementById(id),
)

async function runAll() {
  const cases = allCases.filter(({ runsIn }) => runsIn === 'browser')
  const results = []
  button.disabled = true
  for (const work of cases) {
    status.textContent = `${results.length + 1} of ${cases.length}: ${describeCase(work)}`
    const result = await measure(work, stage).catch((error) => ({ error: error.message }))
    results.push({ ...work, ...result })
    output.textContent = report(results, navigator.userAgent)
  }
  stage.replaceChildren()
  status.textContent = 'Done.'
  button.disabled = false
}

button.addEventListener('click', runAll)
/** For the command-line runner. */
window.measure = (work) => measure(work, stage)
