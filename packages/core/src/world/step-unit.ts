import type { ParticleState } from './state'

/** Seconds. A frame's milliseconds are at least this on any display up to 500 Hz. */
const LONG_STEP = 2
/** One long step is a pause, and a few are a fast-forward. This many in a row are a wrong unit. */
const SUSPECT_RUN = 30

/** Warns, once for a world, if `dt` seems to be in milliseconds. Long steps are valid, so it goes on. */
export function watchStepUnit(state: ParticleState, dt: number): void {
  const { longSteps = 0 } = state
  if (longSteps === SUSPECT_RUN) return
  state.longSteps = dt >= LONG_STEP ? longSteps + 1 : 0
  if (state.longSteps < SUSPECT_RUN) return
  console.warn(
    `Mizzle: dt is ${dt} seconds, and has been ${LONG_STEP} or more for ${SUSPECT_RUN} steps. ` +
      'If it is in milliseconds, divide it by 1000.',
  )
}
