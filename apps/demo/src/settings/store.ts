import { changeSettings, type Settings } from './settings'

/** Told of the settings after each change, and of what they were before. */
export type Listener = (now: Readonly<Settings>, before: Readonly<Settings>) => void

/** The one place where the settings live. */
export interface Store {
  /** Replaced by each change, never edited. */
  readonly settings: Readonly<Settings>
  /** Throws a `MizzleError` for a bad value, and then changes nothing. */
  set(change: Partial<Settings>): void
  subscribe(listener: Listener): void
}

/** A store that starts with `initial`. */
export function createStore(initial: Readonly<Settings>): Store {
  const listeners: Listener[] = []
  let settings = initial
  return {
    get settings() {
      return settings
    },
    set(change) {
      const before = settings
      settings = changeSettings(before, change)
      for (const listener of listeners) listener(settings, before)
    },
    subscribe(listener) {
      listeners.push(listener)
    },
  }
}
