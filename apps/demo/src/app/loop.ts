import type { Sound } from '../audio/sound'
import type { Game } from '../game/game'
import type { Intent } from '../input/intent'
import type { Menu } from '../ui/menu'
import type { Overlay } from '../ui/overlay'
import type { Display } from './display'

/** The parts that a frame runs through. */
export interface Parts {
  game: Game
  display: Display
  sound: Sound
  overlay: Overlay
  menu: Menu
  readInput: () => Intent
}

/** Reads the controls and, unless paused, simulates `dt` seconds. */
export function advance({ game, sound, overlay, menu, readInput }: Parts, dt: number): void {
  const intent = readInput()
  if (menu.isOpen) return
  const start = performance.now()
  game.step(intent, dt)
  overlay.record(dt * 1000, performance.now() - start)
  sound.update()
}

/** Runs a frame at each refresh of the screen. A pause draws only if the picture goes stale. */
export function startLoop(parts: Parts): void {
  const { display, overlay, menu } = parts
  let last: number | undefined
  function onFrame(now: number): void {
    const frameTime = Math.max(0, now - (last ?? now))
    last = now
    advance(parts, frameTime / 1000)
    if (!menu.isOpen) display.record(frameTime)
    if (!menu.isOpen || display.isStale()) display.draw()
    overlay.update()
    requestAnimationFrame(onFrame)
  }
  // The time for which the tab was hidden is no frame's time.
  document.addEventListener('visibilitychange', () => {
    last = undefined
  })
  requestAnimationFrame(onFrame)
}
