import type { Quality } from '../scene/quality'

/** A tier, and the share of its usual resolution at which it is drawn. */
export interface Rung {
  quality: Quality
  scale: number
}

/** Cheapest first. `slow` is the frame time, in ms, past which a rung is given up. */
const LADDER = [
  { quality: 'low', scale: 0.5, slow: Number.POSITIVE_INFINITY },
  { quality: 'low', scale: 0.7, slow: 90 },
  { quality: 'low', scale: 1, slow: 70 },
  // A screen that is held to 30 Hz to save power takes 33 ms however little is drawn.
  { quality: 'medium', scale: 1, slow: 36 },
  { quality: 'high', scale: 1, slow: 24 },
] as const
/** ms and frames over which a median is taken. */
const WINDOW = 1000
const FEWEST_FRAMES = 3
/** Frames ignored after a change, which compile shaders and size buffers. */
const SETTLING_FRAMES = 3
/** The next rung is tried after this many windows within this share of its `slow`. */
const GOOD_WINDOWS = 2
const HEADROOM = { low: 0.45, medium: 0.55, high: 0.75 }
/** Windows before a rung that was too slow is tried again. It doubles each time. */
const FIRST_BAN = 30

/** Picks the quality from the frame time. */
export interface Governor {
  readonly rung: Rung
  /** Takes one frame's time in ms, and tells whether the rung changed. */
  record(frameTime: number): boolean
}

/** A governor that starts on a tier at its full resolution. */
export function createGovernor(start: Quality): Governor {
  let index = LADDER.findIndex(({ quality, scale }) => quality === start && scale === 1)
  const times: number[] = []
  let elapsed = 0
  let settling = SETTLING_FRAMES
  let good = 0
  let ban = 0
  let nextBan = FIRST_BAN

  function judge(median: number): number {
    if (median > LADDER[index].slow) {
      ban = nextBan
      nextBan *= 2
      return -1
    }
    ban--
    const next = LADDER.at(index + 1)
    good = next && median < next.slow * HEADROOM[next.quality] ? good + 1 : 0
    return good >= GOOD_WINDOWS && ban <= 0 ? 1 : 0
  }

  return {
    get rung() {
      return LADDER[index]
    },
    record(frameTime) {
      if (settling-- > 0) return false
      times.push(frameTime)
      elapsed += frameTime
      if (elapsed < WINDOW || times.length < FEWEST_FRAMES) return false
      const move = judge(times.sort((a, b) => a - b)[times.length >> 1])
      times.length = elapsed = 0
      if (move === 0) return false
      index += move
      good = 0
      settling = SETTLING_FRAMES
      return true
    },
  }
}
