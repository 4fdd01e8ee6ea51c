import type { Command, RunCommand } from '../app/commands'
import type { Device } from './intent'

/** By `KeyboardEvent.code`, which names the key's place on the board, whatever the layout. */
const HELD = {
  throttle: ['KeyW', 'ArrowUp'],
  brake: ['KeyS', 'ArrowDown'],
  left: ['KeyA'],
  right: ['KeyD'],
  turnLeft: ['ArrowLeft'],
  turnRight: ['ArrowRight'],
  up: ['KeyE'],
  down: ['KeyQ'],
  action: ['Space'],
  hurry: ['ShiftLeft', 'ShiftRight'],
} as const
const HELD_CODES: readonly string[] = Object.values(HELD).flat()

const COMMANDS: Readonly<Record<string, Command | undefined>> = {
  KeyR: 'precipitation',
  KeyP: 'precipitation',
  KeyF: 'fog',
  KeyL: 'shape',
  Equal: 'larger',
  NumpadAdd: 'larger',
  KeyN: 'larger',
  Minus: 'smaller',
  NumpadSubtract: 'smaller',
  KeyM: 'smaller',
  KeyZ: 'slower',
  KeyX: 'faster',
  Digit1: 'natural',
  Digit2: 'blue',
  Digit3: 'amber',
  Digit4: 'pink',
  KeyV: 'view',
  KeyC: 'view',
  KeyT: 'autopilot',
  KeyB: 'reset',
  Backspace: 'reset',
  KeyH: 'headlights',
  KeyI: 'wipers',
  KeyU: 'mute',
  KeyO: 'overlay',
  KeyG: 'panel',
  Escape: 'pause',
}
const REPEATING: readonly Command[] = ['larger', 'smaller', 'faster', 'slower']

const FIELDS = 'input:not([type=checkbox]), textarea, select, [contenteditable]'

/** Whether the focused element has its own use for a key. */
function isForPage({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement) || code === 'Escape') return false
  if (target.matches(FIELDS) || target.closest('dialog[open]')) return true
  if (code === 'Space') return target.matches('button, input, summary')
  return code.startsWith('Arrow') && target.matches('#panel [tabindex]')
}

/** Listens to the keyboard. Keys are let go when the window loses focus or a field takes it. */
export function createKeyboard(run: RunCommand): Device {
  const down = new Set<string>()
  /** A tap that began and ended between two frames still counts for one. */
  const tapped = new Set<string>()
  const releaseAll = (): void => {
    down.clear()
    tapped.clear()
  }

  window.addEventListener('keydown', (event) => {
    const { code, target } = event
    if (event.ctrlKey || event.metaKey || event.altKey || isForPage(event)) return
    const command = COMMANDS[code]
    if (code === 'Escape' && target instanceof HTMLElement && target.matches(FIELDS)) {
      target.blur()
    } else if (command) {
      if (!event.repeat || REPEATING.includes(command)) run(command)
    } else if (HELD_CODES.includes(code)) {
      down.add(code)
      tapped.add(code)
    } else {
      return
    }
    event.preventDefault()
  })
  window.addEventListener('keyup', ({ code }) => {
    // macOS sends no keyup for a key that is let go while Command is down.
    if (code.startsWith('Meta')) releaseAll()
    down.delete(code)
  })
  window.addEventListener('blur', releaseAll)
  document.addEventListener('visibilitychange', releaseAll)
  document.addEventListener('focusin', ({ target }) => {
    if (target instanceof HTMLElement && target.matches(FIELDS)) releaseAll()
  })

  const isPressed = (code: string): boolean => down.has(code) || tapped.has(code)
  const level = (control: keyof typeof HELD): number => Number(HELD[control].some(isPressed))
  return (intent) => {
    const strafe = level('left') - level('right')
    const turn = level('turnLeft') - level('turnRight')
    intent.throttle += level('throttle')
    intent.brake += level('brake')
    intent.steer += strafe + turn
    intent.strafe += strafe
    intent.turn += turn
    intent.climb += level('up') - level('down')
    intent.action ||= level('action') > 0
    intent.hurry ||= level('hurry') > 0
    tapped.clear()
  }
}
