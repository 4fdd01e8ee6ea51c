import { DEFAULTS, type Settings, VIEWS, withinBounds } from './settings'

/** One press multiplies or divides the size or the speed by this. */
const NOTCH = Math.SQRT2

/** Works out a change from the settings as they stand. */
export type Shortcut = (settings: Readonly<Settings>) => Partial<Settings>

function scale(key: 'size' | 'fallSpeed', factor: number): Shortcut {
  return (settings) => {
    // Counting whole notches lets a press each way come back to exactly where it began.
    const notches = Math.round(Math.log(settings[key] * factor) / Math.log(NOTCH))
    return { [key]: withinBounds(key, NOTCH ** notches) }
  }
}

function toggle(
  key: 'fog' | 'autopilot' | 'headlights' | 'wipers' | 'muted' | 'overlay',
): Shortcut {
  return (settings) => ({ [key]: !settings[key] })
}

/** The changes that a key or a button makes. Each stays within the bounds. */
export const SHORTCUTS = {
  precipitation: ({ precipitation, rain, drizzle, snow, hail, temperature }) => {
    if (rain + drizzle + snow + hail > 0) return { precipitation: !precipitation }
    const fall = temperature < 0 ? { snow: 2 } : { rain: DEFAULTS.rain }
    return { precipitation: true, cloud: DEFAULTS.cloud, ...fall }
  },
  fog: toggle('fog'),
  shape: ({ shape }) => ({ shape: shape === 'streaks' ? 'points' : 'streaks' }),
  larger: scale('size', NOTCH),
  smaller: scale('size', 1 / NOTCH),
  faster: scale('fallSpeed', NOTCH),
  slower: scale('fallSpeed', 1 / NOTCH),
  natural: () => ({ colour: 'auto' }),
  blue: () => ({ colour: '#4aa8ff' }),
  amber: () => ({ colour: '#ffb02e' }),
  pink: () => ({ colour: '#ff5cc0' }),
  view: ({ view }) => ({ view: VIEWS[(VIEWS.indexOf(view) + 1) % VIEWS.length] }),
  autopilot: toggle('autopilot'),
  headlights: toggle('headlights'),
  wipers: toggle('wipers'),
  mute: toggle('muted'),
  overlay: toggle('overlay'),
} satisfies Record<string, Shortcut>

/** The name of a shortcut. */
export type ShortcutName = keyof typeof SHORTCUTS
