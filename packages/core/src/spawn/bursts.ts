import type { Emitter } from '../emitter/emitter'
import { substream } from '../maths/random'
import type { Pool } from '../pool/pool'
import { birth } from './birth'
import { followPath } from './follow-path'
import { countFrom, Stream } from './streams'

/** Seconds. Frame times add up with rounding; a burst due on a frame's edge goes to the later one. */
export const TIME_SLACK = 1e-7
/** Bounds the work of one very long step. */
const MOST_FIRINGS = 100_000

/** Fires the bursts that fall in a step. */
export function spawnBursts(emitter: Emitter, pool: Pool): void {
  const { bursts, lifetime } = pool.settings
  const { duration, loop } = emitter.program
  const { source } = pool.state
  const now = emitter.time
  const oldest =
    lifetime[1] === Infinity ? emitter.timeBefore : Math.max(emitter.timeBefore, now - pool.step)
  const from = oldest - TIME_SLACK
  const until = now - TIME_SLACK
  const lastCycle = loop ? Math.floor(until / duration) : 0
  for (let index = 0; index < bursts.length; index++) {
    const { time, count, interval = 0, repeat = interval > 0 ? Infinity : 1 } = bursts[index]
    let cycle = loop ? Math.max(0, Math.floor(from / duration)) : 0
    for (let work = 0; cycle <= lastCycle && work < MOST_FIRINGS; cycle++, work++) {
      const start = (loop ? cycle * duration : 0) + time
      let firing = interval > 0 ? Math.max(0, Math.floor((from - start) / interval)) : 0
      for (; firing < repeat && work < MOST_FIRINGS; firing++, work++) {
        const due = start + firing * interval
        if (due >= until || time + firing * interval >= duration - TIME_SLACK) break
        if (due < from) continue
        followPath(emitter, pool)
        source.ago = Math.min(now - due, pool.step)
        source.spacing = 0
        source.stream = substream(
          substream(substream(pool.stream, Stream.FirstBurst + index), cycle),
          firing,
        )
        source.serial = 0
        birth(pool, source, countFrom(count, source.stream))
      }
    }
  }
}
