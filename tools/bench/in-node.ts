// Runs the Node cases, each in a process of its own.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { describeCase } from './report.ts'
import type { Case, Measurement } from './types.ts'

/** `npm run bench` compiles this first, so that no TypeScript loader shares the measured process. */
const MEASURE = fileURLToPath(new URL('dist/measure.js', import.meta.url))
/** The peers need more than Node's default heap for a million particles. */
const NODE_FLAGS = ['--expose-gc', '--max-old-space-size=6144']
const ROUNDS = { full: 25, quick: 8 }

/** Starts a case. `ask` sends it a request, and gives its answer or throws what it printed. */
function start(work: Case, profileFolder?: string) {
  const name = `${describeCase(work).replace(/\W+/g, '-')}.cpuprofile`
  const profiling = ['--cpu-prof', `--cpu-prof-dir=${profileFolder}`, `--cpu-prof-name=${name}`]
  const child = fork(MEASURE, [JSON.stringify(work)], {
    execArgv: profileFolder ? [...NODE_FLAGS, ...profiling] : NODE_FLAGS,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  let printed = ''
  child.stderr?.on('data', (text) => {
    printed += text
  })
  const closed = once(child, 'close').then(([code, signal]) => ({
    error: printed.trim() || `It ended with ${signal ?? code}.`,
  }))
  const answer = (): Promise<Measurement> =>
    Promise.race([once(child, 'message').then(([reply]) => reply), closed])
  return {
    ready: answer(),
    closed,
    ask(request: 'turn' | 'finish') {
      if (!child.connected) return closed
      child.send(request)
      return answer()
    },
  }
}

/**
 * Measures cases that are to be compared. They take short turns, one at a time, so that a machine
 * whose speed drifts treats all alike.
 */
export async function measureInNode(group: Case[], profileFolder?: string) {
  const cases = []
  for (const work of group) {
    const started = start(work, profileFolder)
    cases.push(started)
    await started.ready
  }
  for (let round = 0; round < (group[0].quick ? ROUNDS.quick : ROUNDS.full); round++) {
    for (const { ask } of cases) await ask('turn')
  }
  const results = []
  for (const { ask, closed } of cases) {
    results.push(await ask('finish'))
    await closed
  }
  return results
}
