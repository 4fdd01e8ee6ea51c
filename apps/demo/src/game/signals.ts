import type { Frame } from '../scene/frame'

/** Seconds of each phase. Both ways are red while the junction clears. */
const GREEN = 11
const AMBER = 3
const CLEARING = 1.5
const TURN = GREEN + AMBER + CLEARING

/** What the traffic lights show to each axis. */
export type Signals = Frame['signals']

function aspectAt(time: number): Signals['east-west'] {
  const phase = time % (2 * TURN)
  if (phase < GREEN) return 'green'
  return phase < GREEN + AMBER ? 'amber' : 'red'
}

/** Sets the lights for `time` seconds of play. */
export function updateSignals(signals: Signals, time: number): void {
  signals['east-west'] = aspectAt(time)
  signals['north-south'] = aspectAt(time + TURN)
}
